/** Numbers and units as they are typeset. */
import type { Dialect } from '../syntax/operand-parser.js'
import type { Term } from '../syntax/term.js'
import { constant, operator, over, plus, power, symbol, times } from './terms.js'
import { Tokens } from './tokens.js'

const NUMBER =
  /((?:[1-9]\d{0,2}(?:(?:(?:\\[,;: ]|\\thinspace|[ ~\u2009\u202f]|\{,\}|,\\!) ?\d{3}(?!\d))+)|\d+(?:\\,\d{3}(?!\d))*)?)(?:(?:\.|\{,\}(?=\d))((?:\d{3}(?:\\[,;: ]|\\thinspace|[ \u2009\u202f]) ?(?=\d))*\d*))?/y
const WITH_COMMAS = /([1-9]\d{0,2}(?:,\d{3}(?!\d))+)(?:\.(\d+))?/y
const REPEATING =
  /\s*(?:\\(?:overline|bar)\s*(?:\{\s*(\d+)\s*\}|(\d))|\\dot\s*\{?(\d)\}?(?:(\d*)\\dot\s*\{?(\d)\}?)?)/y
const POWER_OF_TEN = /\\cdot10\^\{([+-]\d+)\}/y
const PROPER_FRACTION = /(?:\s|\\[,;:! ])*\\[cdt]?frac\s*(?:\{\s*(\d+)\s*\}|(\d))\s*(?:\{\s*(\d+)\s*\}|(\d))/y
const COMPOUND_UNIT =
  /\\(?:mathrm|text(?:rm)?)\s*\{(?:[\s~]|\\[,; ])*(?:\p{L}+(?:\s*[/^\u00b7]|\s*\\cdot|(?:~|\\[,; ])\s*\p{L})|\\frac)/uy
const UNIT_POWER = /\^\s*(?:\{\s*(-?)\s*(\d+)\s*\}|()(\d))/y

export class QuantityReader extends Tokens {
  protected readonly dialect: Dialect

  constructor(text: string, dialect: Dialect, sign: '+' | '-') {
    super(text, sign)
    this.dialect = dialect
  }

  protected literal(text: string): Term {
    return constant(this.dialect.integer(text))
  }

  /** Outside all brackets a comma cannot part a list, so there it groups digits. */
  protected number(isOutermost: boolean): Term | undefined {
    const [written = '', before = '', after] =
      (isOutermost && this.peek(WITH_COMMAS)) || this.peek(NUMBER) || []
    const [whole, decimals] = [before, after ?? ''].map((part) => part.replace(/\D/g, ''))
    const next = (pattern: RegExp): string[] => this.peek(pattern, written.length) ?? []
    const [period, ...digits] = after === undefined ? [] : next(REPEATING)
    if (period) {
      this.skip(written + period)
      const cycle = digits.join('')
      const numerator = BigInt(`0${whole}${decimals}${cycle}`) - BigInt(`0${whole}${decimals}`)
      return over(
        this.literal(String(numerator)),
        this.literal('9'.repeat(cycle.length) + '0'.repeat(decimals.length)),
      )
    }
    if (!whole && !decimals) return undefined
    const [fraction, ...parts] = after === undefined ? next(PROPER_FRACTION) : []
    const [above, below] = parts.filter(Boolean)
    if (fraction && Number(above) < Number(below)) {
      this.skip(written + fraction)
      return plus(this.literal(whole), over(this.literal(above), this.literal(below)))
    }
    // After a division sign, the power of ten is not part of the divisor.
    const isDivisor = /(\/|\u00f7|\\div)$/.test(
      this.text.slice(Math.max(0, this.previousEnd - 4), this.previousEnd),
    )
    const [scale = '', exponent] = isDivisor ? [] : next(POWER_OF_TEN)
    // A point without digits belongs to what follows, as in `2.\cdot`.
    this.skip(after === '' ? before : written + scale)
    return this.literal(
      whole + (decimals && `.${decimals}`) + (exponent && after !== '' ? `e${exponent}` : ''),
    )
  }

  /** `\mathrm{km/h}`. A power after the braces belongs to the last unit in them. */
  protected compoundUnit(): Term | undefined {
    if (!this.peek(COMPOUND_UNIT)) return undefined
    this.next()
    return this.units(true)
  }

  private units(isOutermost = false): Term {
    this.expect('{')
    const sides: Term[][] = [[]]
    for (let isClosed = false; !isClosed; ) {
      if (this.accept('/')) sides.push([])
      else if (!this.accept('\\cdot')) this.accept('\u00b7')
      let unit = this.accept('\\frac') ? over(this.units(), this.units()) : undefined
      if (!unit) {
        const [name] = this.peek(/\p{L}+/uy) ?? this.fail()
        this.skip(name)
        unit = symbol(name)
      }
      unit = this.raised(unit)
      isClosed = this.accept('}')
      sides[sides.length - 1].push(isClosed && isOutermost ? this.raised(unit) : unit)
    }
    return sides[0].length > 0
      ? sides.map((side) => side.reduce((a, b) => times(a, b))).reduce((a, b) => over(a, b))
      : this.fail()
  }

  private raised(unit: Term): Term {
    const [written, sign, braced, , bare] = this.peek(UNIT_POWER) ?? []
    if (!written) return unit
    this.skip(written)
    const exponent = this.literal(braced ?? bare)
    return power(unit, sign ? operator(['-', 'unaryMinus'], exponent) : exponent)
  }
}
