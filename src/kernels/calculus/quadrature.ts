/**
 * Definite integrals by globally adaptive Clenshaw–Curtis quadrature on 33 points.
 *
 * The rule is closed, so no jump can hide between two panels, and a panel's error is read from its last
 * Chebyshev coefficients. Halving towards a singular edge changes the sum by terms that fall geometrically;
 * Wynn's epsilon algorithm supplies those that doubles cannot reach. An infinite tail is folded by x = c / t.
 */
import { spend } from '../budget.js'

export interface QuadratureOptions {
  /** The relative error to reach: 1e-10 by default. */
  tolerance?: number
  /** An absolute error that is also good enough: 0 by default. */
  absoluteTolerance?: number
  /** How often a piece of the interval may be halved, in all: 5000 by default. */
  maxSubdivisions?: number
}

type RealFunction = (x: number) => number

interface Panel {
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
  /** What each halving towards a singular edge has added. */
  steps: number[]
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

function measure(f: RealFunction, from: number, to: number, edges: Panel['edges']): Panel {
  rule ??= makeRule()
  const { cosines, weights } = rule
  const width = to - from
  const panel: Panel = { f, from, to, edges, middle: 0, sum: 0, remainder: 0, mass: 0, error: 0, steps: [] }
  const coefficients = [0, 0, 0, 0]
  let gaps = 0
  spend(50 * ORDER)
  for (let j = 0; j <= ORDER; j++) {
    const x = j === ORDER / 2 ? from + width / 2 : from + (width * (1 - cosines[j])) / 2
    let y = j % ORDER ? f(x) : edges[j / ORDER]
    if (j === ORDER / 2) panel.middle = Number.isFinite(y) ? y : NaN
    // A single point has no weight in an integral, but a stretch of them has.
    if (!Number.isFinite(y)) {
      if (j % ORDER && ++gaps > 1)
        throw new Error('Cannot integrate: the integrand is not finite on part of the interval')
      y = 0
    }
    panel.sum += width * weights[j] * y
    panel.mass += width * weights[j] * Math.abs(y)
    for (let k = 0; k < 4; k++)
      coefficients[k] += (j % ORDER ? y : y / 2) * cosines[(j * (ORDER - k)) % (2 * ORDER)]
  }
  for (const coefficient of coefficients) panel.error += (width * Math.abs(coefficient)) / ORDER
  return panel
}

/** Wynn's epsilon algorithm: the sum of the terms that would follow `terms`, and its uncertainty. */
function extrapolate(terms: number[]): [remainder: number, error: number] {
  let column = [0]
  for (const term of [...terms].reverse()) column.unshift(column[0] - term)
  let previous = column.map(() => 0)
  let best: [number, number] = [0, Infinity]
  for (let order = 1; column.length > 3; order++) {
    const next = column.slice(1).map((value, i) => previous[i + 1] + 1 / (value - column[i]))
    previous = column
    column = next
    const [a, b, c] = column.slice(-3)
    const error = Math.abs(c - b) + Math.abs(c - a)
    if (order % 2 === 0 && error < best[1]) best = [c, error]
  }
  return best
}

function halve(panel: Panel): Panel[] {
  const { f, from, to, edges, middle } = panel
  const center = from + (to - from) / 2
  const halves = [measure(f, from, center, [edges[0], middle]), measure(f, center, to, [middle, edges[1]])]
  halves.forEach((half, side) => {
    if (!Number.isNaN(edges[side])) return
    half.steps = [...panel.steps, halves[0].sum + halves[1].sum - panel.sum]
    const recent = half.steps.slice(-12)
    // Doubles are dense around zero, so there the integrand is looked at closely before it is guessed.
    if (half.steps.length < ((side ? to : from) ? 5 : 60)) return
    // The algorithm would also give a divergent series a sum.
    if (
      !recent.slice(-4).every((step, i) => Math.abs(step) < 0.9999 * Math.abs(recent[recent.length + i - 5]))
    )
      return
    const [remainder, error] = extrapolate(recent)
    if (error < half.error) Object.assign(half, { remainder, error })
  })
  return halves
}

/** A pole such as that of tan at π/2 falls between two doubles, and shows as a leap in the last digits. */
function firstPanel(f: RealFunction, from: number, to: number): Panel {
  const edge = (x: number, inward: number): number => {
    const y = f(x)
    const near = f(x + inward * Math.min(Math.abs(x) * 1e-15, to - from))
    return Number.isFinite(y) && !(Math.abs(y) > 1.01 * Math.abs(near)) ? y : NaN
  }
  return measure(f, from, to, [edge(from, 1), edge(to, -1)])
}

/** Panels that widen with the distance from zero and from each bound, lest a long interval hide a bump. */
function firstPanels(f: RealFunction, a: number, b: number): Panel[] {
  const anchors = [0, a, b].filter(Number.isFinite)
  const far = Math.max(1e5, ...anchors.map((x) => 2 * Math.abs(x)))
  const low = a === -Infinity ? -far : a
  const high = b === Infinity ? far : b
  const cuts = [low, high]
  const cut = (x: number, room: number): void => {
    if (x > low && x < high && cuts.every((other) => Math.abs(x - other) > room + 1e-9 * Math.abs(x)))
      cuts.push(x)
  }
  cut(0, 0)
  for (let reach = 4; reach < high - low; reach *= 4)
    for (const anchor of anchors) for (const x of [anchor - reach, anchor + reach]) cut(x, reach / 2)
  cuts.sort((x, y) => x - y)
  const panels = cuts.slice(1).map((to, i) => firstPanel(f, cuts[i], to))
  for (const bound of [a, b]) {
    const start = Math.sign(bound) * far
    if (!Number.isFinite(bound))
      panels.push(firstPanel((t) => (t ? (f(start / t) * far) / t / t : NaN), 0, 1))
  }
  return panels
}

/** The integral of `f` from `a` to `b`. Throws where it diverges or the tolerance is out of reach. */
export function quadrature(
  f: (x: number) => number,
  a: number,
  b: number,
  options: QuadratureOptions = {},
): number {
  const { tolerance = 1e-10, absoluteTolerance = 0, maxSubdivisions = 5000 } = options
  if (!(tolerance >= 0 && absoluteTolerance >= 0 && maxSubdivisions >= 0))
    throw new RangeError('Cannot integrate: tolerances and maxSubdivisions must be non-negative numbers')
  if (Number.isNaN(a) || Number.isNaN(b)) throw new RangeError('Cannot integrate: a bound is NaN')
  if (a === b) return 0
  if (a > b) return 0 - quadrature(f, b, a, options)
  const panels = firstPanels(f, a, b)
  for (let count = 0; ; count++) {
    let total = 0
    let mass = 0
    let error = 0
    let worst = panels[0]
    spend(panels.length)
    for (const panel of panels) {
      total += panel.sum + panel.remainder
      mass += panel.mass
      error += panel.error
      if (panel.error > worst.error) worst = panel
    }
    // Where the parts cancel, round-off leaves no relative accuracy to ask for.
    const goal = Math.max(absoluteTolerance, tolerance * Math.max(Math.abs(total), mass / 100))
    if (Number.isFinite(total) && error <= Math.max(goal / 10, Math.min(goal, 1e-14 * mass))) return total
    const isSliver = worst.to - worst.from < Math.max(1e-13 * Math.abs(worst.to), 1e-100 * Math.min(1, b - a))
    if (isSliver && Number.isFinite(total) && error <= goal) return total
    if (isSliver || count >= maxSubdivisions || !Number.isFinite(total))
      throw new Error(
        `Cannot integrate: the integral diverges, or does not converge to a tolerance of ${tolerance}`,
      )
    panels.splice(panels.indexOf(worst), 1, ...halve(worst))
  }
}
