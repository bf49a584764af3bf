/** Globally adaptive quadrature: the panel with the largest error is halved, until their sum is small. */
import { spend } from '../../budget.js'
import { firstPanel, type Panel, probeNearZero, type RealFunction, refine } from './panel.js'

export interface Goal {
  tolerance: number
  absoluteTolerance: number
  maxSubdivisions: number
  /** The relative error to put up with where the integrand's own rounding forbids a smaller one. */
  noiseTolerance: number
}

/** A place where the integrand is known to be active, on a scale as small as `width`. */
export interface Landmark {
  x: number
  width: number
}

export interface Outcome {
  /** Undefined where the goal was not reached. */
  total: number | undefined
  mass: number
  /** A panel that failed although it could not be halved further. */
  sliver?: Panel
}

/** A finite interval starts as so many panels, which puts a sample in every 160th of it. */
const FIRST_PANELS = 8

/** Panels that widen with the distance from zero, each bound and each landmark, lest a long interval hide a bump. */
function firstPanels(f: RealFunction, a: number, b: number, landmarks: Landmark[]): Panel[] {
  const anchors = [...landmarks, ...[0, a, b].filter(Number.isFinite).map((x) => ({ x, width: 4 }))]
  const far = Math.max(1e5, ...anchors.map(({ x }) => 2 * Math.abs(x)))
  const low = a === -Infinity ? -far : a
  const high = b === Infinity ? far : b
  const cuts = [low, high]
  const cut = (x: number, room: number): void => {
    spend(cuts.length)
    if (x > low && x < high && cuts.every((other) => Math.abs(x - other) > room + 1e-9 * Math.abs(x)))
      cuts.push(x)
  }
  for (const { x } of anchors) cut(x, 0)
  const finest = Math.min(...anchors.map(({ width }) => width))
  for (let reach = 4 ** Math.floor(Math.log2(finest) / 2); reach < high - low; reach *= 4)
    for (const { x, width } of anchors)
      if (4 * reach > width) for (const place of [x - reach, x + reach]) cut(place, reach / 2)
  // A singular edge is best approached from afar, before the rounding of the formula takes over.
  const spacing = b / FIRST_PANELS - a / FIRST_PANELS
  if (spacing < Infinity && cuts.every((x) => Number.isFinite(f(x))))
    for (let k = 1; k < FIRST_PANELS; k++) cut(a + k * spacing, spacing / 4)
  cuts.sort((x, y) => x - y)
  const panels = cuts.slice(1).map((to, i) => firstPanel(f, cuts[i], to))
  // An infinite tail is folded by x = c / t.
  for (const bound of [a, b]) {
    const start = Math.sign(bound) * far
    if (!Number.isFinite(bound))
      panels.push(probeNearZero(firstPanel((t) => (t ? (f(start / t) * far) / t / t : NaN), 0, 1)))
  }
  return panels
}

/** For a < b. */
export function adapt(
  f: RealFunction,
  a: number,
  b: number,
  goal: Goal,
  landmarks: Landmark[] = [],
): Outcome {
  const panels = firstPanels(f, a, b, landmarks)
  for (let count = 0; ; count++) {
    let [total, mass, error, noise] = [0, 0, 0, 0]
    let worst = 0
    spend(panels.length)
    for (let k = 0; k < panels.length; k++) {
      const panel = panels[k]
      total += panel.sum + panel.remainder
      mass += panel.mass
      error += panel.error
      noise += panel.noise
      if (panel.error > panels[worst].error) worst = k
    }
    // Where the parts cancel, round-off leaves no relative accuracy to ask for.
    const size = Math.max(Math.abs(total), mass / 100)
    const allowed = Math.max(goal.absoluteTolerance, goal.tolerance * size)
    const { from, to } = panels[worst]
    const isSliver = to - from < Math.max(1e-13 * Math.abs(to), 1e-100 * Math.min(1, b - a))
    const isDone =
      error <= Math.max(allowed / 10, noise / 10, Math.min(allowed, isSliver ? allowed : 1e-14 * mass))
    if (isDone && Number.isFinite(total))
      return { total: noise <= Math.max(allowed, goal.noiseTolerance * size) ? total : undefined, mass }
    if (isSliver) return { total: undefined, mass, sliver: panels[worst] }
    if (count >= goal.maxSubdivisions || !Number.isFinite(total)) return { total: undefined, mass }
    const [first, ...rest] = refine(panels[worst])
    panels[worst] = first
    panels.push(...rest)
  }
}
