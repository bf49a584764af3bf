/** Forms at sample points, by which results are checked. */
import { hasOwn } from '../../core/has-own.js'
import { spend } from '../../kernels/budget.js'
import { modulus, multiply, type Point, point } from '../../kernels/complex/arithmetic.js'
import { exp, log, pow } from '../../kernels/complex/exponential.js'
import { attempt } from './attempt.js'
import { type Atom, atomOf, formOf, imaginaryUnit, type NormalForm, single } from './normal-form.js'
import type { SymbolicProblem } from './symbolic-problem.js'

/** `size` is the modulus times the condition number, to first order. Rounding errors are a small multiple of it. */
export interface Value extends Point {
  readonly size: number
}

export interface Sample {
  /** Chooses the values of the variables. In round 0 they are all between 1 and 2. */
  readonly round?: number
  readonly known?: readonly [name: string, value: Point]
  /** Values of several variables, with the errors that they bring. */
  readonly values?: ReadonlyMap<string, Value>
  /** Makes NaN of the roots and logarithms of negative numbers. */
  readonly isReal?: boolean
}

const UNDEFINED = point(Number.NaN, Number.NaN)

/** The relative change of an argument by which a function's sensitivity is measured. */
const NUDGE = 1e-13

const sized = (z: Point, inherited = 0): Value => ({ re: z.re, im: z.im, size: modulus(z) + inherited })

export const functionOf = (
  problem: SymbolicProblem,
  name: string,
): ((...args: number[]) => unknown) | undefined =>
  problem.host.lookUp(name) ?? (hasOwn(Math, name) ? Reflect.get(Math, name) : undefined)

function sampleOf(key: string, round: number): number {
  let hash = round + 1
  for (const character of key) hash = Math.imul(hash ^ (hash >>> 13) ^ character.charCodeAt(0), 0x5bd1e995)
  const fraction = (hash >>> 8) / 2 ** 24
  // Late rounds look near 0, where a solution may hold for only a short stretch of a parameter.
  if (round >= 60) return (fraction - 0.5) / 2
  return round ? (fraction + 0.1) * [1, 3, -1, 0.3, 10, -3, 300, 2][(hash >>> 4) & 7] : fraction + 1
}

export function evaluate(problem: SymbolicProblem, form: NormalForm, sample: Sample = {}): Value {
  const { round = 0, known, isReal } = sample

  function ofAtom({ kind, name, args, key }: Atom): Value {
    if (kind === 'decimal') return sized(point(Number(name), 0))
    const given = kind === 'symbol' && sample.values?.get(name)
    if (given) return given
    if (kind === 'symbol')
      return sized(name === known?.[0] ? known[1] : point(name === 'pi' ? Math.PI : sampleOf(key, round), 0))
    const values = args.map((arg) => evaluate(problem, arg, sample))
    const [u] = values
    if (kind === 'base') return vanishes(u, 4e-16) ? sized(point(0, 0)) : u
    if (name === 'log' && u && !isReal) return sized(log(u), u.size / modulus(u))
    const fn = functionOf(problem, name)
    if (!fn) return sized(point(sampleOf(key, round), 0))
    const [result, nudged] = [0, NUDGE].map((nudge) =>
      values.some(({ im }) => im)
        ? undefined
        : attempt(() =>
            fn(
              ...values.map(({ re, size }, i) =>
                args[i].ratio?.d === 1n && size < 2 ** 53 ? re : re - nudge * Math.sign(re) * size,
              ),
            ),
          ),
    )
    if (typeof result !== 'number') return sized(UNDEFINED)
    return sized(point(result, 0), (typeof nudged === 'number' && Math.abs(nudged - result) / NUDGE) || 0)
  }

  let [re, im, size] = [0, 0, 0]
  for (const { coefficient, factors } of form.terms) {
    spend(100 * factors.length)
    let term = point(coefficient.toNumber(), 0)
    let condition = 1
    for (const [atom, exponent] of factors) {
      const power = exponent.toNumber()
      const isExponential = atom.kind === 'call' && atom.name === 'exp'
      const z = isExponential ? evaluate(problem, atom.args[0], sample) : ofAtom(atom)
      let factor = UNDEFINED
      if (isExponential) factor = exp(point(z.re * power, z.im * power))
      else if (z.im === 0 && (z.re >= 0 || exponent.d === 1n)) factor = point(z.re ** power, 0)
      else if (!isReal) factor = pow(z, point(power, 0))
      condition += (Math.abs(power) * z.size) / ((!isExponential && modulus(z)) || 1)
      term = term.im === 0 && factor.im === 0 ? point(term.re * factor.re, 0) : multiply(term, factor)
    }
    re += term.re
    im += term.im
    size += modulus(term) * condition
  }
  return { re, im, size }
}

export const vanishes = (value: Value, tolerance: number): boolean =>
  value.size < Infinity && modulus(value) <= tolerance * value.size

export const hasParameters = (problem: SymbolicProblem, form: NormalForm, except?: string): boolean =>
  form
    .atoms()
    .some(({ kind, name }) =>
      kind === 'symbol' ? name !== 'pi' && name !== except : kind === 'call' && !functionOf(problem, name),
    )

/** An inexact number as a form. */
export function decimal({ re, im }: Point): NormalForm {
  const part = (x: number): NormalForm =>
    x ? single(atomOf('decimal', String(Math.abs(x)))).times(Math.sign(x)) : formOf(0)
  return part(re).plus(part(im).times(imaginaryUnit()))
}

export const isInexact = (form: NormalForm): boolean => form.atoms().some(({ kind }) => kind === 'decimal')
