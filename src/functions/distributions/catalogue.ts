import { hasOwn } from '../../core/has-own.js'
import * as derived from '../../kernels/distributions/derived-laws.js'
import * as laws from '../../kernels/distributions/laws.js'

export type DistributionName =
  | 'normal'
  | 'uniform'
  | 'exponential'
  | 'gamma'
  | 'beta'
  | 'chiSquared'
  | 'studentT'
  | 'binomial'
  | 'poisson'
  | 'fisherF'
  | 'lognormal'
  | 'weibull'
  | 'triangular'

type Entry = [
  make: (a: number, b: number, c: number) => laws.Law,
  /** By name, each with its default or NaN. */
  parameters: Record<string, number>,
  condition: string,
  holds: (a: number, b: number, c: number) => boolean,
]

const arePositive = (a: number, b = 1): boolean => a > 0 && b > 0

const CATALOGUE: Record<DistributionName, Entry> = {
  normal: [laws.normal, { mean: 0, deviation: 1 }, 'deviation > 0', (_, deviation) => deviation > 0],
  uniform: [laws.uniform, { min: 0, max: 1 }, 'min < max', (min, max) => min < max && max - min < Infinity],
  exponential: [laws.exponential, { rate: 1 }, 'rate > 0', arePositive],
  gamma: [laws.gamma, { shape: NaN, scale: 1 }, 'both > 0', arePositive],
  beta: [laws.beta, { a: NaN, b: NaN }, 'both > 0', arePositive],
  chiSquared: [(df) => laws.gamma(df / 2, 2), { df: NaN }, 'df > 0', arePositive],
  studentT: [laws.studentT, { df: NaN }, 'df > 0', arePositive],
  fisherF: [derived.fisherF, { d1: NaN, d2: NaN }, 'both > 0', arePositive],
  lognormal: [derived.lognormal, { mu: 0, sigma: 1 }, 'sigma > 0', (_, sigma) => sigma > 0],
  weibull: [derived.weibull, { shape: NaN, scale: 1 }, 'both > 0', arePositive],
  triangular: [
    derived.triangular,
    { low: NaN, mode: NaN, high: NaN },
    'low <= mode <= high and low < high',
    (low, mode, high) => low <= mode && mode <= high && low < high && high - low < Infinity,
  ],
  binomial: [
    laws.binomial,
    { n: NaN, p: NaN },
    'an integer n >= 0 and 0 <= p <= 1',
    (n, p) => Number.isSafeInteger(n) && n >= 0 && p >= 0 && p <= 1,
  ],
  poisson: [laws.poisson, { mean: NaN }, 'mean >= 0', (mean) => mean >= 0],
}

const isKnown = (name: string): name is DistributionName => hasOwn(CATALOGUE, name)

export function lawOf(name: string, given: number[]): laws.Law {
  if (!isKnown(name))
    throw new Error(`Unknown distribution "${name}": choose from ${Object.keys(CATALOGUE).join(', ')}`)
  const [make, parameters, condition, holds] = CATALOGUE[name]
  const values = Object.values(parameters).map((fallback, i) => given[i] ?? fallback)
  const [a, b, c] = values
  if (given.length <= values.length && values.every(Number.isFinite) && holds(a, b, c)) return make(a, b, c)
  throw new RangeError(
    `Distribution ${name}(${Object.keys(parameters).join(', ')}) needs finite parameters with ${condition} (got ${given.join(', ') || 'none'})`,
  )
}
