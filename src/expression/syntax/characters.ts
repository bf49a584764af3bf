import { TYPESET_SPACE } from './typeset.js'

/** Which characters make up names, numbers and space. Programs may replace these on `parse`. */
export interface CharacterRules {
  /** Whether `c` can be a letter of a name. Its neighbours are given for the sake of surrogate pairs. */
  isAlpha(c: string, previous: string, next: string): boolean
  isValidLatinOrGreek(c: string): boolean
  /** Whether a surrogate pair is one of Unicode's mathematical letters. */
  isValidMathSymbol(high: string, low: string): boolean
  /** A line break is space only inside brackets. */
  isWhitespace(c: string, nestingLevel: number): boolean
  /** Whether `c` is a decimal point, and not the start of `.*`, `./` or `.^`. */
  isDecimalMark(c: string, next: string): boolean
  isDigitDot(c: string): boolean
  isDigit(c: string): boolean
}

/** Code points in the mathematical alphabets that Unicode leaves unassigned. */
const GAPS =
  '\udc55\udc9d\udca0\udca1\udca3\udca4\udca7\udca8\udcad\udcba\udcbc\udcc4\udd06\udd0b\udd0c\udd15\udd1d\udd3a\udd3f\udd45\udd47\udd48\udd49\udd51\udea6\udea7\udfcc\udfcd'

/** Letters of any script, and the accents that follow them. `µ` starts a name of its own: see typeset.ts. */
function isOtherLetter(c: string, previous: string, next: string): boolean {
  if (!(c > '\u00b5')) return false
  const whole = /[\ud800-\udbff]/.test(c) ? c + next : /[\udc00-\udfff]/.test(c) ? previous + c : c
  return /^[\p{L}\p{M}]$/u.test(whole)
}

export function defaultRules(): CharacterRules {
  const rules: CharacterRules = {
    isAlpha: (c, previous, next) =>
      rules.isValidLatinOrGreek(c) ||
      rules.isValidMathSymbol(c, next) ||
      rules.isValidMathSymbol(previous, c) ||
      isOtherLetter(c, previous, next),
    isValidLatinOrGreek: (c) => /^[a-zA-Z_$\u00c0-\u02af\u0370-\u03ff\u2100-\u214f]$/.test(c),
    isValidMathSymbol: (high, low) =>
      high === '\ud835' && low >= '\udc00' && low <= '\udfff' && !GAPS.includes(low),
    isWhitespace: (c, nestingLevel) =>
      c === ' ' || c === '\t' || c === '\r' || c === '\u00a0' || (c === '\n' && nestingLevel > 0),
    isDecimalMark: (c, next) => c === '.' && next !== '*' && next !== '/' && next !== '^',
    isDigitDot: (c) => c === '.' || (c >= '0' && c <= '9'),
    isDigit: (c) => c >= '0' && c <= '9',
  }
  return rules
}

export const OTHER = 0
export const SPACE = 1
export const LETTER = 2
export const DIGIT = 3

/** The rules as the scanner asks them: from a table for ASCII, until a program replaces one. */
export class Characters {
  readonly rules: CharacterRules = defaultRules()
  private table: number[] = ASCII

  /** Makes the rules properties of `owner`. `onChange` is called when a program replaces one. */
  exposeOn<Owner extends object>(owner: Owner, onChange: () => void): Owner & CharacterRules {
    const exposed = Object.assign(owner, this.rules)
    for (const name of Object.keys(this.rules)) {
      Object.defineProperty(exposed, name, {
        get: () => Reflect.get(this.rules, name),
        set: (rule) => {
          Reflect.set(this.rules, name, rule)
          this.table = []
          onChange()
        },
      })
    }
    return exposed
  }

  get areDefault(): boolean {
    return this.table === ASCII
  }

  classify(text: string, at: number, nesting: number): number {
    if (at >= text.length) return OTHER
    const code = text.charCodeAt(at)
    return code < this.table.length && code !== 10
      ? this.table[code]
      : classify(this.rules, text, at, nesting)
  }
}

function classify(rules: CharacterRules, text: string, at: number, nesting: number): number {
  const c = text[at]
  if (rules.isWhitespace(c, nesting)) return SPACE
  if (rules.isDigit(c)) return DIGIT
  if (TYPESET_SPACE.test(c)) return SPACE
  // These two lie among the accented letters of Latin-1.
  if (c === '×' || c === '÷') return OTHER
  return rules.isAlpha(c, text.charAt(at - 1), text.charAt(at + 1)) ? LETTER : OTHER
}

const DEFAULT_RULES = defaultRules()
const ASCII = Array.from({ length: 128 }, (_, code) =>
  classify(DEFAULT_RULES, String.fromCharCode(code), 0, 0),
)
