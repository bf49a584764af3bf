import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { fromTypedArray, type TypedArray } from '../../core/dispatch/typed-array.js'
import { ours } from '../../core/guard/crossing.js'
import { isBigNumber, isCollection, isFraction } from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import type { BigNumber, Fraction, MathCollection } from '../../core/types.js'
import { spend, withLimits } from '../../kernels/budget.js'
import { mapEntries } from '../../matrices/entrywise.js'
import { filled, uniformStream } from '../probability/generator.js'
import { type DistributionName, lawOf } from './catalogue.js'

type Real = number | bigint | BigNumber | Fraction

/** A function of a number, which works entry by entry on collections. */
export interface DistributionMethod {
  (x: Real): number
  (x: TypedArray): number[]
  <T extends MathCollection>(x: T): T
}

export interface ProbabilityDistribution {
  /** The density at x, or for a discrete distribution the probability of x. */
  pdf: DistributionMethod
  /** The probability of at most x. */
  cdf: DistributionMethod
  /** The least x whose `cdf` is at least p. */
  quantile: DistributionMethod
  /** A random value, an Array of `count` of them, or a collection of the given size. */
  sample: { (): number; (count: number): number[]; <T extends MathCollection>(size: T): T }
  mean: number
  variance: number
}

export interface Distribution {
  /**
   * A probability distribution, with `pdf`, `cdf`, `quantile`, `sample`, `mean` and `variance`. The names and
   * parameters are normal (mean, standard deviation), uniform (min, max), exponential (rate), gamma (shape, scale),
   * beta (a, b), chiSquared (df), studentT (df), fisherF (d1, d2), lognormal (mu, sigma), weibull (shape, scale),
   * triangular (low, mode, high), binomial (n, p) and poisson (mean).
   * @example distribution("normal", 0, 1).quantile(0.975) // 1.9599639845401
   * @example distribution("binomial", 10, 0.5).cdf(3) // 0.171875
   * @see random, erf, gammainc, betainc
   */
  (name: DistributionName, ...parameters: Real[]): ProbabilityDistribution
}

const CALL_WORK = 500

function toDouble(x: unknown, where: string): number {
  if (typeof x === 'number' || typeof x === 'bigint' || isBigNumber(x) || isFraction(x)) return Number(x)
  throw new TypeError(
    `Unexpected type of argument in function ${where} (expected: a real number, actual: ${typeName(x)})`,
  )
}

export const createDistribution: Factory<'distribution', Distribution> = defineFunction(
  'distribution',
  [],
  (_, { config, registry }) => {
    const uniform = uniformStream(registry)

    const method = (name: string, compute: (x: number) => number) =>
      ours((given: unknown): unknown =>
        withLimits(config.limits, () => {
          const one = (entry: unknown): number => {
            const x = toDouble(entry, name)
            spend(CALL_WORK)
            return Number.isNaN(x) ? x : compute(x)
          }
          const x = fromTypedArray(given)
          return isCollection(x) ? mapEntries(x, one) : one(x)
        }),
      )

    function make(name: string, parameters: unknown[] = []): Record<keyof ProbabilityDistribution, unknown> {
      const law = lawOf(
        name,
        parameters.map((x) => toDouble(x, 'distribution')),
      )
      const draw = (): number => {
        spend(CALL_WORK)
        return law.draw(uniform)
      }
      return {
        pdf: method('pdf', (x) => (Number.isFinite(x) ? law.pdf(x) : 0)),
        cdf: method('cdf', (x) => (Number.isFinite(x) ? law.cdf(x) : Number(x > 0))),
        quantile: method('quantile', (p) => {
          if (p < 0 || p > 1) throw new RangeError(`A probability must be from 0 to 1 (got ${p})`)
          return law.quantile(p)
        }),
        sample: ours((given?: unknown) =>
          withLimits(config.limits, () => {
            const size = fromTypedArray(given)
            return size === undefined
              ? draw()
              : filled(isCollection(size) ? size : [toDouble(size, 'sample')], draw)
          }),
        ),
        mean: law.mean,
        variance: law.variance,
      }
    }
    return signatures({ string: make, 'string, ...any': make })
  },
  { soft: true },
)
export const distribution: Distribution = bind(createDistribution)
export const distributionDependencies: Dependencies = { createDistribution }
