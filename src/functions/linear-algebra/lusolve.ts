import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathArray, MathCollection, Matrix } from '../../core/types.js'
import { like } from '../../matrices/entrywise.js'
import { checkedSize, entriesOf } from '../../matrices/nested.js'
import { createElimination } from './elimination.js'
import { squareRows } from './square.js'

export interface Lusolve {
  /**
   * Solves the square system `A x = b`, and returns `x` as a column.
   * @example lusolve([2, 0; 0, 4], [2, 2]) // [[1], [0.5]]
   * @see inv
   */
  (a: Matrix, b: MathCollection): Matrix
  (a: MathArray, b: MathCollection): MathArray
}

export const createLusolve: Factory<'lusolve', Lusolve> = defineFunction(
  'lusolve',
  [createElimination],
  ({ '#elimination': elimination }) =>
    signatures({
      'Array | Matrix, Array | Matrix': (a, b) => {
        const rows = squareRows(a)
        const [length, width = 1] = checkedSize(b)
        if (length !== rows.length || width !== 1)
          throw new RangeError('Dimension mismatch. Matrix columns must match vector length.')
        const x =
          length === 0
            ? []
            : elimination.solve(
                rows,
                entriesOf(b).map((entry) => [entry].flat()),
              )
        if (x === 'singular') throw new Error('Linear system cannot be solved since matrix is singular')
        return like(a, x)
      },
    }),
)
export const lusolve: Lusolve = bind(createLusolve)
export const lusolveDependencies: Dependencies = { createLusolve }
