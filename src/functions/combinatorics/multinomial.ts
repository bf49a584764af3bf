import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, MathCollection } from '../../core/types.js'
import { binomial, exactQuotient, MAX_FINITE_COUNT } from '../../kernels/real/counting.js'
import { isReal, isWhole, wholeLike, wholeToBigInt, widestOf } from '../../scalars/exact-conversion.js'
import { multiplyBigInts } from '../../scalars/exact-product.js'
import type { Real } from '../../scalars/literal.js'
import { flatEntries } from '../statistics/samples.js'

function checkedKind(count: unknown): Real {
  if (isReal(count) && isWhole(count) && Number(count) >= 0) return count
  throw new TypeError(`Nonnegative integer value expected in function multinomial, but got ${count}`)
}

function arrangements(entries: unknown[]): Real {
  const counts = entries.map(checkedKind)
  const model = widestOf(counts)
  let [total, product] = [0n, 1n]
  for (const count of counts.map(wholeToBigInt)) {
    total += count
    const places = binomial(total, count)
    if (typeof model !== 'number') product = multiplyBigInts(product, exactQuotient(places))
    else if (places.count > MAX_FINITE_COUNT || Number(product) === Infinity) return Infinity
    else product *= exactQuotient(places)
  }
  return wholeLike(model, product)
}

export interface Multinomial {
  /**
   * The number of ways to arrange items of several kinds in a row, given how many there are of each kind.
   * @example multinomial([1, 4, 4, 2]) // 34650
   * @see combinations, factorial
   */
  (counts: number[]): number
  (...counts: number[]): number
  (counts: BigNumber[]): BigNumber
  (counts: MathCollection): Real
  (...counts: Real[]): Real
}

export const createMultinomial: Factory<'multinomial', Multinomial> = defineFunction('multinomial', [], () =>
  signatures({
    'Array | Matrix': (counts) => arrangements(flatEntries(counts)),
    '...number | BigNumber | bigint | Fraction': arrangements,
  }),
)
export const multinomial: Multinomial = bind(createMultinomial)
export const multinomialDependencies: Dependencies = { createMultinomial }
