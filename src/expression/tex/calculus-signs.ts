/** The signs for sums, products, integrals, limits and derivatives, which become the functions of `syntax/binders.ts`. */
import type { Term } from '../syntax/term.js'
import { QuantityReader } from './quantities.js'
import { call, constant, minus, over, plus, symbol } from './terms.js'
import { GREEK, RELATION_LEVEL, SUM_LEVEL } from './vocabulary.js'

const D = String.raw`(?:d|\\(?:mathrm|text|operatorname)\s*\{\s*d\s*\}|\{\\rm\s+d\}|\\differentialD|\\partial)`
const ORDER = String.raw`(?:\s*\^\s*(?:(\d)|\{\s*(\d+)\s*\}))?`
const VARIABLE = String.raw`(?:\s|\\[,!])*([a-zA-Z]|\\[a-zA-Z]+)`

let patterns: Record<'differential' | 'fraction' | 'over' | 'ratio', RegExp> | undefined
function pattern(name: keyof NonNullable<typeof patterns>): RegExp {
  const below = String.raw`\s*${D}${VARIABLE}${ORDER}\s*\}`
  patterns ??= {
    differential: new RegExp(D + VARIABLE, 'y'),
    fraction: new RegExp(String.raw`\\[cdt]?frac\s*\{\s*${D}${ORDER}\s*\}\s*\{${below}`, 'y'),
    over: new RegExp(String.raw`\{\s*${D}${ORDER}\s*\\over${below}`, 'y'),
    ratio: new RegExp(
      String.raw`\\[cdt]?frac\s*\{\s*${D}${ORDER}\s*(?:\\?[a-zA-Z]*|[^{}]{0,200}\))\s*\}\s*\{\s*${D}\s*[a-zA-Z\\]`,
      'y',
    ),
  }
  return patterns[name]
}

export const SIDE: RegExp = /\^\s*(?:([+-])|\{\s*([+-])\s*\})(?=\s*\})/y

const nameOf = (letter: string): string | undefined =>
  letter[0] !== '\\' ? letter : GREEK.test(letter) ? letter.slice(1) : undefined

export abstract class CalculusReader extends QuantityReader {
  /** The variables of the sums and products that are open. */
  protected readonly counters: string[] = []
  /** Whether the point of a limit is being read, after which `^+` is a side. */
  protected isInLimit = false
  /** The integrals that are open, each with its variable once that has been met. */
  private readonly integrals: { variable?: string }[] = []

  protected abstract formula(floor?: number): Term
  protected abstract argument(): Term

  protected isAtDifferential(): boolean {
    return this.integrals.length > 0 && !!nameOf(this.peek(pattern('differential'))?.[1] ?? '\\')
  }

  /** Passes the `dx` of the innermost integral, if it is next. */
  protected acceptDifferential(): boolean {
    const open = this.integrals[this.integrals.length - 1]
    const [written, letter] =
      (this.isAtDifferential() && !open.variable && this.peek(pattern('differential'))) || []
    if (!written) return false
    open.variable = nameOf(letter)
    this.skip(written)
    return true
  }

  protected calculusSign(): Term | undefined {
    if (this.accept('\\sum')) return this.series('sumOver')
    if (this.accept('\\prod')) return this.series('productOver')
    if (this.accept('\\int')) return this.integral()
    if (this.accept('\\lim')) return this.limit()
    return this.acceptDifferential() ? this.literal('1') : this.derivative()
  }

  private variable(): string {
    const name = /^[\p{L}\\]/u.test(this.token) ? nameOf(this.token) : undefined
    return name && this.next() ? name : this.fail('Expected a variable')
  }

  /** The lower and the upper script, in either order. Editors write empty ones for none. */
  private scripts<Lower>(readLower: () => Lower): [Lower | undefined, Term | undefined] {
    let [lower, upper]: [Lower?, Term?] = []
    for (;;) {
      const [blank] = this.peek(/[_^]\s*\{\s*\}/y) ?? []
      if (blank) this.skip(blank)
      else if (!lower && this.accept('_')) lower = readLower()
      else if (!upper && this.accept('^')) upper = this.argument()
      else return [lower, upper]
    }
  }

  private series(name: string): Term {
    const [start, to] = this.scripts(() => {
      this.expect('{')
      const counter = this.variable()
      this.expect('=')
      const from = this.formula(RELATION_LEVEL)
      this.expect('}')
      return { counter, from }
    })
    if (!start || !to) this.fail('Expected both bounds')
    this.counters.push(start.counter)
    const body = this.formula(SUM_LEVEL)
    this.counters.pop()
    return call(name, body, symbol(start.counter), start.from, to)
  }

  private integral(): Term {
    const [from, to] = this.scripts(() => this.argument())
    if (!from !== !to) this.fail('Expected both bounds')
    const open: { variable?: string } = {}
    this.integrals.push(open)
    let body = this.formula(SUM_LEVEL)
    while (!open.variable && /^[+-]$/.test(this.token))
      body = (this.next() === '+' ? plus : minus)(body, this.formula(SUM_LEVEL))
    this.acceptDifferential()
    this.integrals.pop()
    return call(
      'integralOver',
      body,
      symbol(open.variable ?? this.fail('Expected a differential such as dx')),
      ...(from && to ? [from, to] : []),
    )
  }

  private limit(): Term {
    this.expect('_')
    this.expect('{')
    const name = this.variable()
    if (!/^(\\(to|(long)?rightarrow)|\u2192)$/.test(this.token)) this.fail('Expected \\to')
    this.next()
    this.isInLimit = true
    const point = this.formula(RELATION_LEVEL)
    this.isInLimit = false
    const [written, bare, braced] = this.peek(SIDE) ?? []
    if (written) this.skip(written)
    this.expect('}')
    const side = written ? [constant((bare ?? braced) === '+' ? 'right' : 'left')] : []
    return call('limitAt', this.formula(SUM_LEVEL), symbol(name), point, ...side)
  }

  private derivative(): Term | undefined {
    if (!/^(\{|\\[cdt]?frac)$/.test(this.token)) return undefined
    const [written, a, b, letter, c, d] = this.peek(pattern('fraction')) ?? this.peek(pattern('over')) ?? []
    if (!written)
      return this.peek(pattern('ratio'))
        ? this.fail('Unsupported derivative of an unknown function')
        : undefined
    const [order, name] = [a ?? b, nameOf(letter)]
    if (!name || order !== (c ?? d)) this.fail('Unsupported derivative')
    this.skip(written)
    return call(
      'derivativeAt',
      this.formula(SUM_LEVEL),
      symbol(name),
      ...(order ? [this.literal(order)] : []),
    )
  }

  /** `n (n - 2) (n - 4) …`, with a counter that no formula can name. */
  protected doubleFactorial(n: Term): Term {
    const [counter, two] = [symbol('_k'), this.literal('2')]
    return call(
      'productOver',
      minus(n, plus(counter, counter)),
      counter,
      this.literal('0'),
      call('floor', over(minus(n, this.literal('1')), two)),
    )
  }
}
