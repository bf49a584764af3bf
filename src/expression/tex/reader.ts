/**
 * Reads LaTeX into terms.
 *
 *     formula  = product (infix product)*          by the levels in INFIX
 *     product  = signed scripted*                  side by side
 *     signed   = prefix* scripted
 *     scripted = atom (^ argument | _ argument | ! | \%)*
 *     atom     = number | name | function | brackets | { formula } | \frac | \sqrt | \binom | environment | sign
 *     sign     = (\sum | \prod | \int | \lim | \frac{d}{dx}) scripts, and a formula up to the next + or -
 *     function = name (_ argument | ^ argument)* (brackets | product up to the next function)
 *     argument = { formula } | one token
 */
import { checkLimit } from '../../kernels/budget.js'
import type { Dialect } from '../syntax/operand-parser.js'
import type { Term } from '../syntax/term.js'
import { CalculusReader, SIDE } from './calculus-signs.js'
import { array, at, call, constant, operator, over, power, symbol, times } from './terms.js'
import {
  BRACKETS,
  CONSTANTS,
  FONT,
  functionName,
  GREEK,
  INFIX,
  MARKS,
  OPERATOR_NAME,
  PREFIX,
  RELATION_LEVEL,
  TRIGONOMETRIC,
} from './vocabulary.js'

const WORD = /\p{L}(?:[\p{L}\d]|\\_){0,99}/uy
const BRACED_NAME = /\{\s*(\p{L}(?:[\p{L}\d]|\\_)*)\s*\}/uy
const NESTED_NAME = /\{\\mathrm\{(\p{L}+)\}\}/uy
const SUBSCRIPT =
  /_\s*(?:([\p{L}\d])|\{\s*([\p{L}\d]+|\\[a-z]+)\s*\}|\{\\(?:text|mathrm)\{([\p{L}\d]+)\}\}|\\(?:text|mathrm)\{([\p{L}\d]+)\}|(\\[a-z]+))/iuy
const DEGREES = /\^\s*(?:\\circ|\{\s*\\circ\s*\})|\u00b0|\\degree/y
const MARK = /\^\s*(?:\{\s*([*+]|\\[a-z]+)\s*\}|([*+H]|\\[a-z]+))/y
const TEMPERATURE =
  /(?:\^\s*(?:\\circ|\{\s*\\circ\s*\})|\u00b0|\\degree)(?:\s|\\[,!])*(?:\\(?:mathrm|text)\s*\{\s*([CF])\s*\}|([CF])(?![a-zA-Z_]))|\\(?:mathrm|text)\{\s*(?:\{\})?(?:\^\{?\\circ\}?|\u00b0)\s*([CF])\}/y
const NEXT_FUNCTION = /\\(?:(?:operatorname|mathrm|text)\s*\{\s*)?([a-z]+)/iy
const PRIMES = /('{1,4})(?=\s*(?:\\m?left)?\()|\^\{((?:\\prime\s*){1,4})\}/y
const CLOSING = /^([)\]},&]|\\(\\|\}|end|choose|r(brack|brace|[vV]ert|floor|ceil))|)$/

export class TexReader extends CalculusReader {
  /** The variables that the caller knows of. */
  private readonly names: ReadonlySet<string>
  /** The plain bar that is open at this level of brackets, which the next one closes. */
  private openBar: string | undefined = undefined
  private depth = 0

  constructor(text: string, dialect: Dialect, names: readonly string[], sign: '+' | '-') {
    checkLimit('maxLength', text.length)
    super(text, dialect, sign)
    this.names = new Set(names)
  }

  read(): Term {
    const term = this.formula()
    return this.token ? this.fail() : term
  }

  protected formula(floor = 0): Term {
    let left = this.product()
    for (;;) {
      if (floor === 0 && this.accept('\\choose')) return call('combinations', left, this.formula(1))
      const [text, ...meaning] = INFIX.get(this.token) ?? []
      const level = Number(text)
      if (!(level > floor)) return left
      const operands = [left]
      const relations: string[] = []
      do {
        relations.push(INFIX.get(this.next())?.[2] ?? '')
        operands.push(this.formula(level))
      } while (level === RELATION_LEVEL && INFIX.get(this.token)?.[0] === text)
      left =
        relations.length > 1
          ? { kind: 'relational', relations, operands, ...at }
          : operator(meaning, ...operands)
    }
  }

  private list(): Term[] {
    const items = [this.formula()]
    while (this.accept(',')) items.push(this.formula())
    return items
  }

  private isAtPause(): boolean {
    return (
      CLOSING.test(this.token) ||
      INFIX.has(this.token) ||
      this.token === this.openBar ||
      this.isAtDifferential() ||
      (this.isInLimit && !!this.peek(SIDE))
    )
  }

  private product(endsAtFunction = false, first?: Term): Term {
    let left = first ? this.scripted(first) : this.signed()
    while (!this.isAtPause()) {
      const name = endsAtFunction ? (this.peek(NEXT_FUNCTION)?.[1] ?? '') : ''
      if (
        OPERATOR_NAME.test(name) ||
        /^(sum|prod|int|lim)$/.test(name) ||
        (name && this.token === '\\operatorname')
      )
        break
      // TeX would set `1 2` as twelve.
      if (
        left.kind === 'constant' &&
        /^\d\s*[\d.]$/.test(this.text.slice(this.previousEnd - 1, this.start + 1))
      )
        this.fail()
      left = times(left, this.scripted())
    }
    return left
  }

  private signed(): Term {
    const prefix = PREFIX.get(this.token)
    return prefix && this.next() ? operator(prefix, this.signed()) : this.scripted()
  }

  private scripted(first: Term = this.atom()): Term {
    let term = first
    for (let isRaised = false; ; ) {
      if (this.isInLimit && this.peek(SIDE)) return term
      const scale = this.temperature()
      if (scale) return times(term, scale)
      const degrees = this.peek(DEGREES)
      const [mark = '', braced, bare] = this.peek(MARK) ?? []
      const isNumber = term.kind === 'constant' || (term.kind === 'symbol' && term.name === 'e')
      const marked = bare === 'H' && !isNumber ? 'ctranspose' : MARKS.get(braced ?? bare)?.[0]
      if (degrees || marked) {
        this.skip(degrees?.[0] ?? mark)
        term = marked ? call(marked, term) : times(term, symbol('deg'))
      } else if (this.token === '^' && !isRaised) {
        this.next()
        const exponent = this.argument()
        // The scripts may come in either order.
        term = power(term.kind === 'symbol' ? symbol(this.subscripted(term.name)) : term, exponent)
        isRaised = true
      } else if (this.token === '_' && !isRaised) {
        this.next()
        const dimensions = this.accept('{') ? this.enclosed('}') : [this.argument()]
        term = {
          kind: 'access',
          object: term,
          index: { kind: 'index', dimensions, dotNotation: false, ...at },
          optional: false,
          ...at,
        }
      } else if (this.accept('!'))
        term = this.accept('!') ? this.doubleFactorial(term) : operator(['!', 'factorial'], term)
      else if (this.accept('\\%')) term = over(term, this.literal('100'))
      else if (this.accept('.^\\wedge')) return operator(['.^', 'dotPow'], term, this.signed())
      else return term
    }
  }

  private temperature(): Term | undefined {
    const [written, upright, plain, inside] = this.peek(TEMPERATURE) ?? []
    if (!written || this.names.has(plain)) return undefined
    this.skip(written)
    return symbol(`deg${upright ?? plain ?? inside}`)
  }

  protected argument(): Term {
    if (/^\d/.test(this.token)) return this.literal(this.next())
    if (GREEK.test(this.token)) return symbol(this.next().slice(1))
    if (/^\p{L}/u.test(this.token)) return symbol(this.next())
    return /^[{\\]/.test(this.token) ? this.atom() : this.fail()
  }

  /** The formulas up to a closing bracket, which is passed. `\rceil` may close `\lfloor`, and is then left. */
  private enclosed(closing: string): Term[] {
    const outer = this.openBar
    this.openBar = closing.endsWith('|') ? closing : undefined
    const items = this.list()
    this.acceptDifferential()
    if (closing !== '\\rfloor' || this.token !== '\\rceil') this.expect(closing)
    this.openBar = outer
    return items
  }

  private only(closing: string): Term {
    const items = this.enclosed(closing)
    return items.length === 1 ? items[0] : this.fail('Unexpected list')
  }

  private atom(): Term {
    checkLimit('maxDepth', ++this.depth)
    const term =
      this.number(this.depth === 1) ??
      this.calculusSign() ??
      this.temperature() ??
      this.compoundUnit() ??
      this.brackets() ??
      this.construct() ??
      this.named()
    this.depth--
    return term
  }

  private brackets(): Term | undefined {
    if (this.accept('{')) return this.only('}')
    const [closing, fn] = BRACKETS.get(this.token) ?? []
    if (!closing) return undefined
    const isMultiset = this.peek(/\\left\((\\!)+\{?\\binom/y)
    this.next()
    const items = fn ? [this.only(closing)] : this.enclosed(closing)
    const [content] = items
    if (fn) return call(fn === 'floor' && this.accept('\\rceil') ? 'round' : fn, content)
    if (isMultiset && content.kind === 'call') return call('combinationsWithRep', ...content.args)
    return items.length > 1 ? array(items) : { kind: 'group', content, ...at }
  }

  private construct(): Term | undefined {
    const degrees = this.peek(DEGREES)
    if (degrees) {
      this.skip(degrees[0])
      return symbol('deg')
    }
    if (CONSTANTS.has(this.token)) return symbol(CONSTANTS.get(this.next())?.[0] ?? '')
    if (this.accept('\\infty')) return constant(this.dialect.nonFinite('Infinity'))
    if (this.accept('\\begin')) return this.environment()
    if (this.accept('\\sqrt')) {
      const degree = this.accept('[') && this.only(']')
      return degree ? call('nthRoot', this.argument(), degree) : call('sqrt', this.argument())
    }
    if (!/^\\[cdt]?(frac|binom)$/.test(this.token)) return undefined
    if (this.next().endsWith('binom')) return call('combinations', this.argument(), this.argument())
    return over(this.argument(), this.argument())
  }

  private bracedName(): string {
    const [whole, name] =
      this.peek(BRACED_NAME) ?? this.peek(NESTED_NAME) ?? this.fail('Expected a name in braces')
    this.skip(whole)
    return name.replace(/\\_/g, '_')
  }

  /** Letters side by side are a product, unless they are known as a name or can only be one. */
  private word(): string {
    const [run] = this.peek(WORD) ?? this.fail()
    const name = run.replace(/\\_/g, '_')
    const isCall = /^\s*(\(|\\left)/.test(this.text.substr(this.start + run.length, 9))
    const isWhole =
      this.names.has(name) ||
      name !== run ||
      /^(.\d+|true|false)$/.test(run) ||
      (isCall && (OPERATOR_NAME.test(run) || /^(sqrt|abs)$/.test(run)))
    if (!isWhole) return this.next()
    this.skip(run)
    return name
  }

  /** A plain subscript is part of the name, unless the name is known without it. */
  private subscripted(name: string): string {
    const [subscript, ...spellings] = this.peek(SUBSCRIPT) ?? []
    const joined = `${name}_${spellings.join('').replace('\\', '')}`
    const isCounter = this.counters.includes(spellings.join('').replace('\\', ''))
    if (!subscript || isCounter || (this.names.has(name) && !this.names.has(joined))) return name
    this.skip(subscript)
    return joined
  }

  private named(): Term {
    const isUpright = FONT.test(this.token) && !!this.next()
    const isCommand =
      !isUpright &&
      (GREEK.test(this.token) || (this.token[0] === '\\' && OPERATOR_NAME.test(this.token.slice(1))))
    let name = isUpright ? this.bracedName() : isCommand ? this.next().slice(1) : this.word()
    // `\mathrm{min}` alone is the minute.
    if (OPERATOR_NAME.test(name) && !this.names.has(name) && !(isUpright && this.isAtPause()))
      return this.application(name)
    if (/^([Tt]rue|[Ff]alse|NaN)$/.test(name))
      return constant(name === 'NaN' ? this.dialect.nonFinite(name) : /^t/i.test(name))
    if (isUpright && /^[BC]$/.test(name) && this.accept('_'))
      return call(name === 'B' ? 'bellNumbers' : 'catalan', this.argument())
    name = this.subscripted(name)
    const [primes, ticks, words] = this.peek(PRIMES) ?? []
    if (primes) return this.primed(name, primes, ticks?.length ?? words.split('\\').length - 1)
    const isAdjacent = this.token === '(' && !this.text.slice(this.previousEnd, this.start).trim()
    if (
      !isAdjacent ||
      !(isUpright || (/^([fgh](_.*)?|Gamma|zeta|sqrt|abs)$/.test(name) && !this.names.has(name)))
    )
      return symbol(name)
    this.next()
    return call(functionName(name), ...(this.accept(')') ? [] : this.enclosed(')')))
  }

  /** `f'(x)`. At any other point than a variable, the derivative is taken first. */
  private primed(name: string, written: string, order: number): Term {
    this.skip(written)
    this.expect('(')
    const point = this.only(')')
    const variable = point.kind === 'symbol' ? point : symbol('_t')
    const slope = call('derivativeAt', call(name, variable), variable, this.literal(String(order)))
    return variable === point ? slope : call('limitAt', slope, variable, point)
  }

  /** Braces do not show, so a bracket inside them ends the argument as any bracket does. */
  private operands(): Term[] {
    const [closing, fn] = BRACKETS.get(this.token) ?? []
    if (closing && !fn && this.next()) return this.enclosed(closing)
    if (!this.peek(/\{\s*(?:\\m?left\s*)?[([]/y)) return [this.product(true)]
    const first = this.atom()
    return first.kind === 'group'
      ? [first.content]
      : first.kind === 'array'
        ? first.items
        : [this.product(true, first)]
  }

  private application(written: string): Term {
    let name = functionName(written)
    const readBase = (): Term | false => name === 'log' && this.accept('_') && this.argument()
    let base = readBase()
    const inverse = TRIGONOMETRIC.test(name) && this.peek(/\^\s*\{\s*-\s*1\s*\}/y)
    if (inverse) {
      this.skip(inverse[0])
      name = `a${name}`
    }
    const exponent = this.accept('^') && this.argument()
    base ||= readBase()
    const args = this.operands()
    const radix = base && base.kind === 'constant' ? String(base.value) : ''
    const value = /^(2|10)$/.test(radix)
      ? call(name + radix, ...args)
      : call(name, ...args, ...(base ? [base] : []))
    return exponent ? power(value, exponent) : value
  }

  private environment(): Term {
    const name = this.bracedName()
    if (!/^([bBpv]?matrix|smallmatrix|array|cases)$/.test(name)) this.fail(`Unsupported environment ${name}`)
    if (name === 'array') this.skip(this.peek(/\{[lcr| ]*\}/y)?.[0] ?? '')
    const term = name === 'cases' ? this.cases() : this.matrix()
    this.expect('\\end')
    if (this.bracedName() !== name) this.fail(`Expected the end of ${name}`)
    return name === 'vmatrix' ? call('det', term) : term
  }

  /** One column is a vector. */
  private matrix(): Term {
    const rows: Term[][] = []
    while (this.token !== '\\end') {
      const row = [this.formula()]
      while (this.accept('&')) row.push(this.formula())
      if (row.length !== (rows[0] ?? row).length) this.fail('Rows of different lengths')
      rows.push(row)
      if (!this.accept('\\\\')) break
    }
    return array(rows.map((row) => (row.length > 1 ? array(row) : row[0])))
  }

  /** Where no case holds, the value is NaN. */
  private cases(): Term {
    const ifTrue = this.formula()
    this.accept(',')
    this.expect('&')
    const otherwise = this.peek(/(\{)?\\text\{\s*(?:otherwise|else)\s*\}/y)
    if (otherwise) {
      this.skip(otherwise[0])
      if (otherwise[1]) this.expect('}')
      this.accept('\\\\')
      return ifTrue
    }
    const [lead, brace] = this.peek(/(\{)?\\text\{\s*(?:if|for)\s*\}/y) ?? []
    if (lead) this.skip(lead)
    const condition = brace ? this.only('}') : this.formula()
    const ifFalse = this.accept('\\\\') && this.token !== '\\end' ? this.cases() : constant(NaN)
    return { kind: 'conditional', condition, ifTrue, ifFalse, ...at }
  }
}
