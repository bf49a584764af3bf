/** What variance, std and corr have in common. */

import { signatures } from '../../core/define.js'
import { areBuiltIn } from '../../core/dispatch/dispatcher.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import type { Registry } from '../../core/instance/registry.js'
import { isBigInt } from '../../core/is.js'
import type {
  Collection,
  MathArray,
  MathCollection,
  MathNumericType,
  MathScalarType,
  Matrix,
  NoLiteralType,
  Operation,
} from '../../core/types.js'
import { spreadOf } from '../../kernels/real/spread.js'
import { sumNumbers } from '../../kernels/real/summation.js'
import type { Real } from '../../scalars/literal.js'
import type { Boxed } from '../overloads.js'
import { alongDimension, numbersOf, operandsOf } from './samples.js'
import { nonzerosOf } from './shortcuts.js'
import { forDistances } from './temperatures.js'
import { perCount, totalOf } from './totals.js'

export type Normalization = 'unbiased' | 'uncorrected' | 'biased'

export interface Dispersion {
  (values: readonly number[] | readonly number[][], normalization?: Normalization): number
  <T extends MathScalarType>(values: T[] | T[][], normalization?: Normalization): T
  (values: MathCollection, normalization?: Normalization): MathNumericType
  (values: Matrix, dimension: Real, normalization?: Normalization): Matrix
  <T extends MathScalarType>(
    values: T[][],
    dimension: Real,
    normalization?: Normalization,
  ): NoLiteralType<T>[]
  (values: MathArray, dimension: Real, normalization?: Normalization): MathNumericType | MathArray
  (values: MathCollection, dimension: Real, normalization?: Normalization): MathNumericType | MathCollection
  <T extends number | Boxed>(...values: T[]): T
  (...values: MathNumericType[]): MathNumericType
  (...values: MathScalarType[]): MathScalarType
}

/** The sum of the squared deviations of entries that were divided by `scale`. */
interface Spread {
  scale: number
  squares: number
}

export type FieldOperations = Record<'add' | 'subtract' | 'multiply' | 'divide', Operation>

/** What the sum of squares is divided by. One value has no spread, whatever the normalization. */
function divisorFor(count: number, normalization: string): number {
  if (normalization === 'unbiased') return count - 1 || 1
  if (normalization === 'uncorrected') return count
  if (normalization === 'biased') return count + 1
  throw new Error(
    `Unknown normalization "${normalization}". Choose "unbiased" (default), "uncorrected", or "biased".`,
  )
}

/** The entries less their mean. Bigints are shifted exactly first, and then go on as numbers. */
export function deviationsOf(name: string, entries: unknown[], operations: FieldOperations): unknown[] {
  const { add, subtract, divide } = operations
  const shifted = entries.every(isBigInt) ? entries.map((x) => Number(x - entries[0])) : forDistances(entries)
  const mean = perCount(totalOf(name, shifted, add), entries.length, divide)
  return shifted.map((entry) => subtract(entry, mean))
}

export const sumOfProducts = (
  name: string,
  xs: unknown[],
  ys: unknown[],
  { add, multiply }: FieldOperations,
): unknown =>
  totalOf(
    name,
    xs.map((x, i) => multiply(x, ys[i])),
    add,
  )

/** Chan's rule for joining two samples, of which one is all zeros. */
function spreadWithZeros(stored: readonly number[], zeros: number): Spread {
  const largest = stored.reduce((most, x) => Math.max(most, Math.abs(x)), 0)
  if (largest === 0) return { scale: 1, squares: 0 }
  const scale = 2 ** Math.floor(Math.log2(largest))
  const scaled = stored.map((x) => x / scale)
  const own = spreadOf(scaled)
  const between = (sumNumbers(scaled) ** 2 * zeros) / (stored.length * (stored.length + zeros))
  return { scale, squares: own.squares * own.scale ** 2 + between }
}

/** The signatures of variance or, given the square root, of std. */
export function dispersionSignatures(
  operations: FieldOperations,
  registry: Registry,
  sqrt?: Operation,
): Signatures {
  const name = sqrt ? 'std' : 'variance'
  const isStandard = areBuiltIn(sqrt ? { ...operations, sqrt } : operations)
  const ofSpread = ({ scale, squares }: Spread, count: number, normalization = 'unbiased'): number => {
    const scaled = squares / divisorFor(count, normalization)
    return sqrt ? Math.sqrt(scaled) * scale : scaled * scale * scale
  }
  const of = (values: Collection, normalization = 'unbiased'): unknown => {
    const sparse = isStandard ? nonzerosOf(values) : undefined
    if (sparse)
      return ofSpread(
        spreadWithZeros(sparse.stored, sparse.zeros),
        sparse.stored.length + sparse.zeros,
        normalization,
      )
    const numbers = isStandard && numbersOf(values)
    if (numbers) return ofSpread(spreadOf(numbers), numbers.length, normalization)
    const entries = operandsOf(values, registry)
    if (entries.length === 0)
      throw new SyntaxError(`Function ${name} requires one or more parameters (0 provided)`)
    const deviations = deviationsOf(name, entries, operations)
    const variance = operations.divide(
      sumOfProducts(name, deviations, deviations, operations),
      divisorFor(entries.length, normalization),
    )
    return sqrt ? sqrt(variance) : variance
  }
  const along = (values: Collection, dimension: Real, normalization?: string): unknown =>
    alongDimension(
      values,
      dimension,
      (lane) => of(lane, normalization),
      registry,
      (lane) => of(lane, normalization),
      isStandard ? (lane) => ofSpread(spreadOf(lane), lane.length, normalization) : undefined,
    )
  return signatures({
    'Array | Matrix': (values) => of(values),
    'Array | Matrix, string': of,
    'Array | Matrix, number | BigNumber | bigint | Fraction': (values, dimension) => along(values, dimension),
    'Array | Matrix, number | BigNumber | bigint | Fraction, string': along,
    '...any': (values) => of(values),
  })
}
