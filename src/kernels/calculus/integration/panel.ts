/**
 * One piece of an integral, by the Clenshaw–Curtis rule on 33 points.
 *
 * The rule is closed, so no jump can hide between two panels, and a panel's error is read from its last Chebyshev
 * coefficients. Halving towards a singular edge changes the sum by terms that fall geometrically; Wynn's epsilon
 * algorithm supplies those that doubles cannot reach.
 */
import { spend } from '../../budget.js'
import { ladder } from '../ladder.js'
import { areFalling, extrapolate } from './extrapolation.js'

export type RealFunction = (x: number) => number

interface Sample {
  x: number
  y: number
}

export interface Panel {
  f: RealFunction
  from: number
  to: number
  /** The integrand at the edges, NaN where it is singular. */
  edges: [number, number]
  middle: number
  sum: number
  /** What further halving would add to `sum`. */
  remainder: number
  /** The integral of the absolute value. */
  mass: number
  error: number
  /** An error that halving would only raise, since it comes from the rounding of the integrand. */
  noise: number
  /** Whether a singular edge was given the value that the other points lead to, as for sin(x) / x at 0. */
  isBridged: boolean
  lowest: Sample
  highest: Sample
  /** What each halving towards a singular edge has added. */
  steps: number[]
}

export class NotFinite extends Error {
  constructor() {
    super('Cannot integrate: the integrand is not finite on part of the interval')
  }
}

const ORDER = 32
let rule: { cosines: number[]; weights: number[] } | undefined

function makeRule(): NonNullable<typeof rule> {
  const cosines = Array.from({ length: 2 * ORDER }, (_, j) => Math.cos((Math.PI * j) / ORDER))
  const weights = cosines.slice(0, ORDER + 1).map((_, j) => {
    let weight = 1
    for (let k = 2; k <= ORDER; k += 2)
      weight -= ((k < ORDER ? 2 : 1) * cosines[(j * k) % (2 * ORDER)]) / (k * k - 1)
    return weight / (j % ORDER ? ORDER : 2 * ORDER)
  })
  return { cosines, weights }
}

/** The coefficients of degree 32 down to 29, as they are once the singular edges have the values that cancel the first. */
function bridge(coefficients: number[], edges: Panel['edges']): { edgeSum: number; rest: number[] } {
  const [left, right] = edges.map(Number.isNaN)
  const even = -coefficients[0]
  const odd = left && right ? -coefficients[1] : left ? even : -even
  return { edgeSum: 2 * even, rest: coefficients.map((coefficient, k) => coefficient + (k % 2 ? odd : even)) }
}

function measure(f: RealFunction, from: number, to: number, edges: Panel['edges']): Panel {
  rule ??= makeRule()
  const { cosines, weights } = rule
  const width = to - from
  const coefficients = [0, 0, 0, 0]
  const [lowest, highest] = [
    { x: from, y: Infinity },
    { x: from, y: -Infinity },
  ]
  let [middle, sum, mass, gaps] = [0, 0, 0, 0]
  spend(50 * ORDER)
  for (let j = 0; j <= ORDER; j++) {
    const x = j === ORDER / 2 ? from + width / 2 : from + (width * (1 - cosines[j])) / 2
    const y = j % ORDER ? f(x) : edges[j / ORDER]
    if (j === ORDER / 2) middle = Number.isFinite(y) ? y : NaN
    // A single point has no weight in an integral, but a stretch of them has.
    if (!Number.isFinite(y)) {
      if (j % ORDER && ++gaps > 1) throw new NotFinite()
      continue
    }
    if (y < lowest.y) [lowest.x, lowest.y] = [x, y]
    if (y > highest.y) [highest.x, highest.y] = [x, y]
    sum += width * weights[j] * y
    mass += width * weights[j] * Math.abs(y)
    for (let k = 0; k < 4; k++)
      coefficients[k] += (j % ORDER ? y : y / 2) * cosines[(j * (ORDER - k)) % (2 * ORDER)]
  }
  const errorOf = (last: number[]): number =>
    (width * last.reduce((total, each) => total + Math.abs(each), 0)) / ORDER
  const error = errorOf(coefficients)
  const panel = {
    f,
    from,
    to,
    edges,
    middle,
    sum,
    remainder: 0,
    mass,
    error,
    noise: 0,
    isBridged: false,
    lowest,
    highest,
    steps: [],
  }
  if (!edges.some(Number.isNaN)) return panel
  const { edgeSum, rest } = bridge(coefficients, edges)
  // Bridging also hides most of an error in the points next to the edge.
  const bridgedError = 8 * errorOf(rest)
  if (!(bridgedError < error / 1e4)) return panel
  return { ...panel, sum: sum + width * weights[0] * edgeSum, error: bridgedError, isBridged: true }
}

/** A spike that the parent has hit and the half has not is still there, and is looked for until it is found again. */
function recall(half: Panel, { lowest, highest }: Pick<Panel, 'lowest' | 'highest'>): void {
  const range = half.highest.y - half.lowest.y
  for (const [side, sample, beyond] of [
    ['lowest', lowest, half.lowest.y - lowest.y],
    ['highest', highest, highest.y - half.highest.y],
  ] as const) {
    if (!(sample.x > half.from && sample.x < half.to && beyond > range)) continue
    half[side] = sample
    half.error += (beyond * (half.to - half.from)) / ORDER
  }
}

/** Whether halving towards a bridged edge has met the cancellation in a formula such as (1 - cos x) / x². */
const meetsNoise = (panel: Panel, half: Panel): boolean =>
  panel.isBridged && half.error > panel.error && half.error < 1000 * panel.error

/** What takes the place of a panel: its halves, or itself where they would be worse. */
export function refine(panel: Panel): Panel[] {
  const { f, from, to, edges, middle } = panel
  const center = from + (to - from) / 2
  const halves = [measure(f, from, center, [edges[0], middle]), measure(f, center, to, [middle, edges[1]])]
  for (const [side, half] of halves.entries()) {
    recall(half, panel)
    if (!Number.isNaN(edges[side])) continue
    if (meetsNoise(panel, half)) return [{ ...panel, error: 0, noise: panel.error }]
    if (half.isBridged === panel.isBridged)
      half.steps = [...panel.steps, halves[0].sum + halves[1].sum - panel.sum]
    // Doubles are dense around zero, so there the integrand is looked at closely before it is guessed.
    if (half.steps.length < ((side ? to : from) ? 5 : 60) || !areFalling(half.steps)) continue
    const [remainder, error] = extrapolate(half.steps.slice(-12))
    if (error < half.error) Object.assign(half, { remainder, error })
  }
  return halves
}

/** A pole such as that of tan at π/2 falls between two doubles, and shows as a leap in the last digits. */
export function firstPanel(f: RealFunction, from: number, to: number): Panel {
  const edge = (x: number, inward: number): number => {
    const y = f(x)
    const near = f(x + inward * Math.min(Math.abs(x) * 1e-15, to - from))
    return Number.isFinite(y) && !(Math.abs(y) > 1.01 * Math.abs(near)) ? y : NaN
  }
  const panel = measure(f, from, to, [edge(from, 1), edge(to, -1)])
  // At a singular edge the samples could be round-off.
  return (from === 0 || to === 0) && !panel.edges.some(Number.isNaN) ? probeNearZero(panel) : panel
}

/** For a panel with an edge at zero. Much that is measured in SI units happens closer to it than any node lies. */
export function probeNearZero(panel: Panel): Panel {
  for (const share of ladder(1e-30, 1e-3, 8)) {
    const x = share * (panel.from + panel.to)
    const sample = { x, y: panel.f(x) }
    if (Number.isFinite(sample.y)) recall(panel, { lowest: sample, highest: sample })
  }
  return panel
}
