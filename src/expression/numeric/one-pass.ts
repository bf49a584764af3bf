import type { Kernel } from '../../core/dispatch/dispatcher.js'
import { isNativeName } from '../../core/guard/access.js'
import * as real from '../../kernels/real/arithmetic.js'
import type { Names } from '../evaluation/names.js'
import { EXACT_DIGITS, POWERS_OF_TEN } from '../syntax/scanner.js'
import { numberKernel } from './kernels.js'
import { isPlainScope } from './load.js'

const [SPACE, OPEN, CLOSE, TIMES, PLUS, COMMA, MINUS, DOT, SLASH, ZERO, CARET] = Array.from(
  ' ()*+,-./0^',
  (c) => c.charCodeAt(0),
)

const OPERATORS = Object.entries({
  add: real.addNumbers,
  subtract: real.subtractNumbers,
  multiply: real.multiplyNumbers,
  divide: real.divideNumbers,
  pow: real.powNumbers,
  unaryMinus: real.negateNumber,
})

/** Words that the full grammar does not read as variables. */
const RESERVED = new Set(['true', 'false', 'null', 'undefined', 'NaN', 'Infinity', 'not'])

const isDigit = (code: number): boolean => code >= 48 && code <= 57
const isLetter = (code: number): boolean => ((code | 32) >= 97 && (code | 32) <= 122) || code === 95

/**
 * Computes plain arithmetic while reading it, for a text that may never come again; building a tree
 * would take three times as long. It knows `+ - * / ^`, brackets, short decimals, numeric variables
 * and kernels. Anything else, errors included, gives NaN, which sends the text to the full parser.
 */
export class OnePass {
  private readonly names: Names
  private readonly kernels = new Map<string, Kernel>()
  private text = ''
  private scope: Record<string, unknown> = {}
  private at = 0
  /** The character at `at`, or -1 at the end. */
  private code = -1
  /** Counts evaluations, to notice a getter in the scope that starts another. */
  private ticket = 0

  private constructor(names: Names) {
    this.names = names
  }

  /** Undefined where a program has replaced one of the operators. */
  static over(names: Names): OnePass | undefined {
    return OPERATORS.every(([name, kernel]) => numberKernel(names, name, kernel.length) === kernel)
      ? new OnePass(names)
      : undefined
  }

  evaluate(text: string, scope: { get?: unknown } = NO_VARIABLES): number {
    if (!isPlainScope(scope)) return Number.NaN
    const ticket = (this.ticket + 1) & 0xffff
    this.ticket = ticket
    this.text = text
    this.scope = scope
    this.moveTo(0)
    const value = this.sum()
    this.scope = NO_VARIABLES
    return this.code === -1 && this.ticket === ticket ? value : Number.NaN
  }

  private codeAt(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : -1
  }

  private moveTo(position: number): void {
    let at = position
    let code = this.codeAt(at)
    while (code === SPACE) code = this.codeAt(++at)
    this.at = at
    this.code = code
  }

  private sum(): number {
    let value = this.product()
    for (let op = this.code; (op === PLUS || op === MINUS) && value === value; op = this.code) {
      this.moveTo(this.at + 1)
      const term = this.product()
      value = op === PLUS ? value + term : value - term
    }
    return value
  }

  private product(): number {
    let value = this.factor()
    for (let op = this.code; (op === TIMES || op === SLASH) && value === value; op = this.code) {
      this.moveTo(this.at + 1)
      const factor = this.factor()
      value = op === TIMES ? value * factor : value / factor
    }
    return value
  }

  private factor(): number {
    const { code } = this
    let base: number
    if (isLetter(code)) base = this.named()
    else if (isDigit(code)) base = this.number()
    else if (code === OPEN || code === MINUS) {
      this.moveTo(this.at + 1)
      if (code === MINUS) return -this.factor()
      base = this.closed(this.sum())
    } else return Number.NaN
    if (this.code !== CARET || base !== base) return base
    this.moveTo(this.at + 1)
    return real.powNumbers(base, this.factor())
  }

  private closed(value: number): number {
    if (this.code !== CLOSE) return Number.NaN
    this.moveTo(this.at + 1)
    return value
  }

  private number(): number {
    const start = this.at
    let at = start
    let digits = 0
    let point = -1
    for (let code = this.code; ; code = this.codeAt(++at)) {
      if (isDigit(code)) digits = digits * 10 + (code - ZERO)
      else if (code === DOT && point < 0 && isDigit(this.codeAt(at + 1))) point = at
      else break
    }
    this.moveTo(at)
    if (at - start > EXACT_DIGITS) return Number(this.text.slice(start, at))
    return point < 0 ? digits : digits / POWERS_OF_TEN[at - point - 1]
  }

  private named(): number {
    const start = this.at
    let end = start + 1
    while (isLetter(this.codeAt(end)) || isDigit(this.codeAt(end))) end++
    const name = this.text.slice(start, end)
    this.moveTo(end)
    if (this.code === OPEN) return this.call(name)
    if (name.length > 2 && (RESERVED.has(name) || isNativeName(name))) return Number.NaN
    const value = this.scope[name]
    if (typeof value === 'number') return value
    const member = name in this.scope || this.names.isSoft(name) ? undefined : this.names.member(name)
    return typeof member === 'number' ? member : Number.NaN
  }

  private call(name: string): number {
    let kernel = this.kernels.get(name)
    if (!kernel) {
      kernel = RESERVED.has(name)
        ? undefined
        : (numberKernel(this.names, name, 1) ?? numberKernel(this.names, name, 2))
      if (!kernel) return Number.NaN
      this.kernels.set(name, kernel)
    }
    if (name in this.scope) return Number.NaN
    this.moveTo(this.at + 1)
    const x = this.sum()
    let y = x
    if (kernel.length === 2) {
      if (this.code !== COMMA) return Number.NaN
      this.moveTo(this.at + 1)
      y = this.sum()
    }
    return x === x && y === y ? this.closed(+kernel(x, y)) : Number.NaN
  }
}

const NO_VARIABLES = {}
