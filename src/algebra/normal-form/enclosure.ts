/** Interval arithmetic: bounds on the real values that a form takes while its variables range over intervals. */
import { spend } from '../../kernels/budget.js'
import { knownOf } from './known-functions.js'
import type { Atom, Factor, NormalForm } from './normal-form.js'
import { functionOf } from './numeric.js'
import type { SymbolicProblem } from './symbolic-problem.js'

export type Bounds = readonly [low: number, high: number]

export const EVERYTHING: Bounds = [-Infinity, Infinity]

/** Covers the rounding of one step. */
const SLACK = 5e-16

function around(...values: number[]): Bounds {
  if (values.some(Number.isNaN)) return EVERYTHING
  const [low, high] = [Math.min(...values), Math.max(...values)]
  return [low * (low > 0 ? 1 - SLACK : 1 + SLACK), high * (high > 0 ? 1 + SLACK : 1 - SLACK)]
}

export const excludesZero = ([low, high]: Bounds): boolean => low > 0 || high < 0

const times = (a: Bounds, b: Bounds): Bounds =>
  around(...a.flatMap((p) => b.map((q) => (p && q ? p * q : 0))))

const sizeOf = ([low, high]: Bounds): Bounds => [Math.max(0, low, -high), Math.max(-low, high)]

function sine([low, high]: Bounds, phase: 0 | 1): Bounds {
  if (!(high - low < 2 * Math.PI)) return [-1, 1]
  const margin = 1e-15 * (1 + Math.abs(low))
  const reaches = (quarter: number): boolean => {
    const [a, b] = [low - margin, high + margin].map((end) => (end / (Math.PI / 2) + phase - quarter) / 4)
    return Math.ceil(a) <= b
  }
  const [least, most] = around(...[low, high].map(phase ? Math.cos : Math.sin))
  return [reaches(3) ? -1 : least, reaches(1) ? 1 : most]
}

export function enclose(
  problem: SymbolicProblem,
  form: NormalForm,
  rangeOf: (name: string) => Bounds,
): Bounds {
  function ofAtom(atom: Atom): Bounds {
    const { kind, name, args } = atom
    if (kind === 'decimal') return around(Number(name))
    if (kind === 'symbol') return name === 'pi' ? around(Math.PI) : rangeOf(name)
    if (args.length !== 1) return EVERYTHING
    const u = enclose(problem, args[0], rangeOf)
    if (kind === 'base') return u
    if (name === 'sin' || name === 'cos') return sine(u, name === 'cos' ? 1 : 0)
    const { trend, parity } = knownOf(atom)
    const fn = trend && functionOf(problem, name)
    if (!fn) return EVERYTHING
    const floor = name === 'log' ? 0 : name === 'acosh' ? 1 : /^a(sin|cos|tanh)$/.test(name) ? -1 : -Infinity
    const ends = (parity === 'even' ? sizeOf(u) : u).map((end) =>
      Math.min(Math.max(end, floor), floor === -1 ? 1 : Infinity),
    )
    return around(...ends.map((end) => Number(fn(end))))
  }

  function ofFactor([atom, exponent]: Factor): Bounds {
    const power = exponent.toNumber()
    if (atom.name === 'exp' && atom.args.length === 1)
      return around(...times(enclose(problem, atom.args[0], rangeOf), [power, power]).map(Math.exp))
    const u = ofAtom(atom)
    const isOdd = exponent.d === 1n && exponent.n % 2n !== 0n
    if (isOdd && power < 0 && u[0] < 0 && u[1] >= 0) return EVERYTHING
    const ends = isOdd ? u : exponent.d === 1n ? sizeOf(u) : u.map((end) => Math.max(end, 0))
    return around(...ends.map((end) => (end + 0) ** power))
  }

  let [low, high] = [0, 0]
  for (const { coefficient, factors } of form.terms) {
    spend(200 * factors.length)
    const [least, most] = factors.map(ofFactor).reduce(times, around(coefficient.toNumber()))
    ;[low, high] = around(low + least, high + most)
  }
  return [low, high]
}
