import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isCollection, isSparseMatrix } from '../../core/is.js'
import type { Collection, Datatypes, MathArray, MathCollection, Matrix } from '../../core/types.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { SMALL_ORDER } from '../../kernels/linalg/balls.js'
import { isWhole, wholeParticularSolution } from '../../kernels/linalg/exact.js'
import type { Rows } from '../../kernels/linalg/field.js'
import { particularSolution } from '../../kernels/linalg/particular-solution.js'
import { isNumbers, realSolve, WHOLE_ORDER } from '../../kernels/linalg/real-systems.js'
import { adopt } from '../../matrices/dense/dense-matrix.js'
import { entriesOf, flattened } from '../../matrices/dense/nested.js'
import { inverted } from './decomposition.js'
import { createElimination } from './elimination.js'
import { packedSolution } from './packed.js'
import { orderOf, rightHandSide, singularSystem, squareRows } from './shapes.js'
import { checkSparseOptions, solveNumbers } from './sparse-solve.js'
import { asColumn, solveTriangular } from './substitution.js'

interface Factored {
  L: MathCollection
  U: MathCollection
  p?: number[] | null
  q?: number[] | null
}

/** Prefers the diagonal, which preserves the ordering, while it bounds the growth of entries. */
const DEFAULT_THRESHOLD = 0.5

export interface Lusolve {
  /**
   * Solves the square system `A x = b`, and returns `x` as a column. `A` may also be a result of `lup` or
   * `slu`. A sparse `A` takes the `ordering` and `threshold` of `slu`, and is ordered to reduce fill by
   * default.
   * @example lusolve([2, 0; 0, 4], [2, 2]) // [[1], [0.5]]
   * @see lup, slu, lstsq
   */
  (a: MathArray, b: MathCollection): MathArray
  (a: Matrix | Factored, b: MathCollection, ordering?: number, threshold?: number): Matrix
}

export const createLusolve: Factory<'lusolve', Lusolve> = defineFunction(
  'lusolve',
  [createElimination],
  ({ '#elimination': elimination }) => {
    function anySolution(a: Rows<unknown>, b: unknown[]): unknown[] | undefined {
      return a.length <= WHOLE_ORDER && isNumbers(a) && isNumberRow(b) && isWhole([...a, b])
        ? wholeParticularSolution(a, b)
        : particularSolution(elimination.scalars, a, b, 0)
    }

    function dense(a: Collection, b: Collection): Collection {
      const rows = squareRows(a)
      const entries = rightHandSide(b, rows.length)
      const unique = elimination.solve(
        rows,
        entries.map((entry) => [entry]),
      )
      const x = unique === 'singular' ? anySolution(rows, entries)?.map((entry) => [entry]) : unique
      if (!x) throw singularSystem()
      return Array.isArray(a) ? x : adopt(x)
    }

    function sparse(
      a: Datatypes['SparseMatrix'],
      b: Collection,
      ordering = 1,
      threshold = DEFAULT_THRESHOLD,
    ): Collection {
      const entries = rightHandSide(b, orderOf(a))
      if (!isNumberRow(entries)) return dense(a, b)
      checkSparseOptions(ordering, threshold)
      // A small system gets the nearest doubles.
      const x =
        entries.length <= SMALL_ORDER
          ? realSolve(
              squareRows(a),
              entries.map((entry) => [entry]),
            )
          : solveNumbers(a, entries, ordering, threshold)
      if (x === 'singular') return asColumn(a, flattened(entriesOf(dense(a, b))))
      return x ? asColumn(a, x.flat()) : dense(a, b)
    }

    function factored({ L, U, p, q }: Record<string, unknown>, b: Collection): Collection {
      if (!isCollection(L) || !isCollection(U)) throw new TypeError('Invalid Matrix LU decomposition')
      const permuted = (entries: unknown[], places: unknown): unknown[] =>
        Array.isArray(places) ? inverted(places).map((from) => entries[from]) : entries
      const y = solveTriangular(elimination.scalars, L, permuted(rightHandSide(b, orderOf(L)), p), 'lower')
      return adopt(permuted(solveTriangular(elimination.scalars, U, y, 'upper'), q).map((entry) => [entry]))
    }

    return signatures({
      'Array | Matrix, Array | Matrix': (a, b) =>
        isSparseMatrix(a) ? sparse(a, b) : (packedSolution(a, b) ?? dense(a, b)),
      'SparseMatrix, Array | Matrix, number, number': sparse,
      'Object, Array | Matrix': factored,
    })
  },
)
export const lusolve: Lusolve = bind(createLusolve)
export const lusolveDependencies: Dependencies = { createLusolve }
