import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Collection, MathArray, MathCollection, Matrix } from '../../core/types.js'
import { reserve, spend } from '../../kernels/budget.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { convolution } from '../../kernels/fft/convolution.js'
import { createAddScalar } from '../../scalars/add-scalar.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { entriesOfList, listLike, refuseNaN } from '../fitting/lists.js'

type Part = 'full' | 'same' | 'valid'

export interface Convolve {
  /**
   * The convolution of two vectors, which is also the product of two polynomials. `part` is `"full"` (the default),
   * `"same"` for the middle, as long as the longer vector, or `"valid"` for where the two overlap wholly.
   * @example convolve([1, 2, 3], [0, 1, 0.5]) // [0, 1, 2.5, 4, 1.5]
   * @example convolve([1, 2, 3, 4], [1, 1], "valid") // [3, 5, 7]
   * @see fft, polynomialValue
   */
  (x: ArrayLike<number>, y: ArrayLike<number>, part?: Part): number[]
  (x: MathArray, y: MathCollection, part?: Part): MathArray
  (x: Matrix, y: MathCollection, part?: Part): Matrix
  (x: MathCollection, y: MathCollection, part?: Part): MathCollection
}

const NAME = 'convolve'

/** Where a part starts in the full convolution, and where it ends. */
function boundsOf(part: string, short: number, long: number): [number, number] {
  if (part === 'full') return [0, short + long - 1]
  if (part === 'valid') return [short - 1, long]
  if (part === 'same') return [(short - 1) >> 1, ((short - 1) >> 1) + long]
  throw new Error(`Unknown part "${part}" in function ${NAME}: choose from full, same, valid`)
}

const areFinite = (x: unknown[]): x is number[] => isNumberRow(x) && x.every(Number.isFinite)

export const createConvolve: Factory<'convolve', Convolve> = defineFunction(
  NAME,
  [createAddScalar, createMultiplyScalar],
  ({ addScalar, multiplyScalar }, { registry }) => {
    function inAnyType(x: unknown[], y: unknown[]): unknown[] {
      reserve(x.length + y.length)
      const result: unknown[] = []
      for (const [i, factor] of x.entries())
        for (const [j, other] of y.entries()) {
          spend(100)
          const term = multiplyScalar(factor, other)
          result[i + j] = i + j < result.length ? addScalar(result[i + j], term) : term
        }
      return result
    }
    function combine(xs: Collection, ys: Collection, part = 'full'): Collection {
      const x = refuseNaN(NAME, 'x', entriesOfList(NAME, 'x', xs))
      const y = refuseNaN(NAME, 'y', entriesOfList(NAME, 'y', ys))
      const bounds = boundsOf(part, Math.min(x.length, y.length), Math.max(x.length, y.length))
      const full = areFinite(x) && areFinite(y) ? convolution(x, y) : inAnyType(x, y)
      return listLike(xs, full.slice(...bounds), registry)
    }
    return signatures({
      'Array | Matrix, Array | Matrix': combine,
      'Array | Matrix, Array | Matrix, string': combine,
    })
  },
  { soft: true },
)
export const convolve: Convolve = bind(createConvolve)
export const convolveDependencies: Dependencies = { createConvolve }
