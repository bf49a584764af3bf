import { syntaxHint, withHint } from '../hints.js'
import { locate } from '../span.js'
import { type Characters, DIGIT, LETTER, SPACE } from './characters.js'
import { INFIX, Level, type Operator, POSTFIX, PREFIX } from './operators.js'
import { CLOSING_QUOTES, readSuperscript, SIGN_NAME, TYPESET_OPERATORS, withPlainMinus } from './typeset.js'

/** Punctuation or an operator, with the roles that it can have. */
export interface Delimiter {
  text: string
  infix: Operator | undefined
  prefix: Operator | undefined
  postfix: Operator | undefined
  /** Whether it takes the operand before it sooner than a sign does, as `^`, `!` and `??` do. */
  bindsTightly: boolean
  /** Spelled with letters, like `mod`: where no operator can stand, it is a name. */
  isWord: boolean
}

const delimiter = (text: string): Delimiter => ({
  text,
  infix: INFIX.get(text),
  prefix: PREFIX.get(text),
  postfix: POSTFIX.get(text),
  bindsTightly: POSTFIX.has(text) || (INFIX.get(text)?.level ?? 0) > Level.prefix,
  isWord: /^[a-z]/.test(text),
})

const NO_DELIMITER = delimiter('')
const DELIMITERS = [
  ...new Set([...INFIX.keys(), ...PREFIX.keys(), ...POSTFIX.keys(), ...',()[]{}";.=?\n', '?.', '=>']),
]
  .sort((a, b) => b.length - a.length)
  .map(delimiter)
const WORDS = new Map(DELIMITERS.filter(({ isWord }) => isWord).map((word) => [word.text, word]))
/** By their first character, longest first. */
const PUNCTUATION = Array.from({ length: 128 }, (): typeof DELIMITERS => [])
for (const each of DELIMITERS) if (!each.isWord) PUNCTUATION[each.text.charCodeAt(0)]?.push(each)

const ESCAPES = new Map(
  Object.entries({ '"': '"', "'": "'", '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }),
)

/** Up to this many digits, the digits and their power of ten are exact doubles, so one division rounds correctly. */
export const EXACT_DIGITS = 15
export const POWERS_OF_TEN: readonly number[] = Array.from({ length: EXACT_DIGITS + 1 }, (_, n) =>
  Number(`1e${n}`),
)

/** The token of a number whose text needs no translation. */
const AS_WRITTEN = '#'

const ZERO = 48
const DOT = 46
const HASH = 35

export type TokenKind = 'end' | 'delimiter' | 'number' | 'name' | 'superscript'

/** Reads the number at the scanner's `start`, if there is one, and gives it in plain digits with its end. */
export type LocalNumbers = (scanner: Scanner) => [literal: string, end: number] | undefined

/** What the scanner needs to know about an instance. */
export interface Spelling {
  readonly characters: Characters
  /** Present under `inputLocale`. */
  localNumbers?: LocalNumbers
  isUnit(name: string): boolean
}

/** A currency sign, with the letters of a country before it, as in `R$`. */
const CURRENCY = /[A-Z]{0,3}\p{Sc}(?![\p{L}_$])/uy

const mayBeLocal = (source: string, { localNumbers }: Spelling): boolean =>
  !!localNumbers || /[$\u0080-\uffff]/.test(source)

/** Reads source text one token at a time. Its fields describe the current token. */
export class Scanner {
  readonly source: string
  kind: TokenKind = 'end'
  /** The text of a name or delimiter, or the plain digits of a number that was written for a locale. */
  token = ''
  delimiter: Delimiter = NO_DELIMITER
  /** The value of a plain decimal number. NaN for others, which are to be read from their text. */
  quickValue = 0.5
  start = 0
  end = 0
  /** Where the token before this one ended. */
  previousEnd = 0
  /** The comment before this token. */
  comment = ''
  /** The number of open brackets. */
  nesting = 0
  /** Where the latest currency sign ended. */
  currencyEnd = -1
  private readonly characters: Characters
  private readonly spelling: Spelling
  /** Whether numbers or currency signs may need more than the usual rules. */
  private readonly isLocal: boolean

  constructor(source: string, spelling: Spelling, isLocal: boolean = mayBeLocal(source, spelling)) {
    this.source = source
    this.characters = spelling.characters
    this.spelling = spelling
    this.isLocal = isLocal
  }

  text(): string {
    return this.source.slice(this.start, this.end)
  }

  /** The current number as JavaScript writes it. */
  literal(): string {
    return this.token === AS_WRITTEN ? withPlainMinus(this.text()) : this.token
  }

  /** A SyntaxError at the current token, or at the character `at`. */
  error(message: string, at: number = this.start): SyntaxError {
    const error = Object.assign(new SyntaxError(`${message} (char ${at + 1})`), { char: at + 1 })
    locate(error, { start: at, end: Math.min(Math.max(this.end, at + 1), this.source.length) })
    return withHint(error, syntaxHint(this.source, at))
  }

  next(): void {
    const { source, characters, nesting } = this
    let at = this.end
    this.previousEnd = at
    this.comment = ''
    let type = characters.classify(source, at, nesting)
    while (type === SPACE || this.codeAt(at) === HASH) {
      at = type === SPACE ? at + 1 : this.skipComment(at)
      type = characters.classify(source, at, nesting)
    }
    this.start = at
    this.delimiter = NO_DELIMITER
    if (at >= source.length) this.finish('end', '', at)
    else if (this.isLocal && this.scanLocal()) return
    else if (type === LETTER && characters.areDefault) this.scanName()
    else if (type === DIGIT || (source.charCodeAt(at) === DOT && this.isDigitAt(at + 1))) this.scanNumber()
    else if (!this.scanPunctuation()) {
      if (type === LETTER) this.scanName()
      else if (!this.scanTypeset()) throw this.error(`Syntax error in part "${source.slice(at)}"`)
    }
  }

  /** Moves to the next token that is not a line break. */
  nextAcrossLines(): void {
    do this.next()
    while (this.token === '\n')
  }

  /** Reads the string that the current quote opens, and moves past it. */
  readString(): string {
    const { source, token: quote } = this
    const closing = CLOSING_QUOTES.get(source[this.start]) ?? quote
    let value = ''
    let at = this.end
    for (; !closing.includes(source[at]); at++) {
      if (at >= source.length) throw this.error(`End of string ${quote} expected`, source.length)
      if (source[at] !== '\\') value += source[at]
      else if (source[at + 1] === 'u') {
        const digits = source.slice(at + 2, at + 6)
        if (!/^[\da-f]{4}$/i.test(digits)) throw this.error(`Invalid unicode character \\u${digits}`, at)
        value += String.fromCharCode(Number.parseInt(digits, 16))
        at += 5
      } else {
        const escaped = ESCAPES.get(source[at + 1])
        if (!escaped) throw this.error(`Bad escape character \\${source.charAt(at + 1)}`, at)
        value += escaped
        at++
      }
    }
    this.end = at + 1
    this.next()
    return value
  }

  /** A copy that stands at the next token. */
  lookahead(): Scanner {
    const ahead = new Scanner(this.source, this.spelling, this.isLocal)
    ahead.end = this.end
    ahead.nesting = this.nesting
    ahead.nextAcrossLines()
    return ahead
  }

  /** Reading past the end would make V8 give up on its fast code. */
  private codeAt(at: number): number {
    return at < this.source.length ? this.source.charCodeAt(at) : 0
  }

  private isDigitAt(at: number): boolean {
    const code = this.codeAt(at)
    return code >= ZERO && code <= ZERO + 9
  }

  private isDecimalMarkAt(at: number): boolean {
    return this.codeAt(at) === DOT && this.characters.rules.isDecimalMark('.', this.source.charAt(at + 1))
  }

  private finish(kind: TokenKind, token: string, end: number): void {
    this.kind = kind
    this.token = token
    this.end = end
  }

  private skipComment(at: number): number {
    const lineEnd = this.source.indexOf('\n', at)
    const end = lineEnd < 0 ? this.source.length : lineEnd
    this.comment += this.source.slice(at, end)
    return end
  }

  private scanPunctuation(): boolean {
    const { source, start } = this
    const code = source.charCodeAt(start)
    if (code >= PUNCTUATION.length) return false
    const candidates = PUNCTUATION[code]
    for (let i = 0; i < candidates.length; i++) {
      const { text } = candidates[i]
      // In `a?.5:1` the dot belongs to the number.
      if (
        text.length > 1 &&
        (!source.startsWith(text, start) || (text === '?.' && this.isDigitAt(start + 2)))
      )
        continue
      this.delimiter = candidates[i]
      this.finish('delimiter', text, start + text.length)
      return true
    }
    return false
  }

  private scanLocal(): boolean {
    const { source, start, spelling } = this
    const number = spelling.localNumbers?.(this)
    if (number) {
      this.quickValue = Number.NaN
      this.finish('number', ...number)
      return true
    }
    CURRENCY.lastIndex = start
    const sign = CURRENCY.exec(source)?.[0]
    if (!sign || !spelling.isUnit(sign)) return false
    this.currencyEnd = start + sign.length
    this.finish('name', sign, this.currencyEnd)
    return true
  }

  /** The signs of print and of word processors, which stand for ordinary tokens. */
  private scanTypeset(): boolean {
    const { source, start } = this
    const operator = TYPESET_OPERATORS.get(source[start])
    const superscript = readSuperscript(source, start)
    SIGN_NAME.lastIndex = start
    const name = SIGN_NAME.exec(source)?.[0]
    if (operator) {
      this.delimiter = DELIMITERS.find(({ text }) => text === operator) ?? NO_DELIMITER
      this.finish('delimiter', operator, start + 1)
    } else if (superscript) this.finish('superscript', superscript, start + superscript.length)
    else if (name) this.finish('name', name === '∞' ? 'Infinity' : name, start + name.length)
    return !!(operator || superscript || name)
  }

  private scanName(): void {
    const { source, characters, start } = this
    let end = start + 1
    while (characters.classify(source, end, 0) >= LETTER) end++
    const name = source.slice(start, end)
    const word = name.length === 2 || name.length === 3 ? WORDS.get(name) : undefined
    if (word) this.delimiter = word
    this.finish(word ? 'delimiter' : 'name', word ? word.text : name, end)
  }

  private scanNumber(): void {
    const { source, start } = this
    let at = start
    this.quickValue = Number.NaN
    if (source.charCodeAt(at) === ZERO && this.codeAt(at + 1) > 96) {
      const radixLiteral = /0[box][\da-zA-Z]*(\.(?![*/^])[\da-zA-Z]*)?/y
      radixLiteral.lastIndex = at
      if (radixLiteral.test(source)) {
        this.finish('number', AS_WRITTEN, radixLiteral.lastIndex)
        return
      }
    }
    let digits = 0
    let decimals = 0
    for (; this.isDigitAt(at); at++) digits = digits * 10 + (source.charCodeAt(at) - ZERO)
    const wholeDigits = at - start
    if (this.isDecimalMarkAt(at)) {
      for (at++; this.isDigitAt(at); at++, decimals++) digits = digits * 10 + (source.charCodeAt(at) - ZERO)
    }
    const end = (this.codeAt(at) | 32) === 101 ? this.scanExponent(at) : at
    const isShort = end === at && wholeDigits + decimals <= EXACT_DIGITS
    this.quickValue = isShort ? digits / POWERS_OF_TEN[decimals] : Number(source.slice(start, end))
    this.finish('number', AS_WRITTEN, Math.max(end, start + 1))
  }

  /** The end of the exponent that starts at `mark`, or `mark` itself where the `e` is a name, as in `2e`. */
  private scanExponent(mark: number): number {
    const { source } = this
    const sign = source[mark + 1]
    const signed =
      sign === '+' || sign === '-' || (TYPESET_OPERATORS.get(sign) === '-' && this.isDigitAt(mark + 2))
    let at = mark + (signed ? 2 : 1)
    if (!signed && !this.isDigitAt(at)) {
      if (this.isDecimalMarkAt(at)) throw this.error('Digit expected, got "."', this.start + 1)
      return mark
    }
    const first = at
    while (this.isDigitAt(at)) at++
    if (at === first || this.isDecimalMarkAt(at))
      throw this.error(`Digit expected, got "${source.charAt(at)}"`)
    return at
  }
}
