import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isBigNumber } from '../../core/is.js'
import type { Collection, MathCollection, Matrix } from '../../core/types.js'
import { itemAt } from '../../kernels/lists.js'
import { isLength, plainNumber } from '../../matrices/checks.js'
import { entriesOf, flattened } from '../../matrices/dense/nested.js'
import { denseMaker } from '../../matrices/dense/own-prototype.js'
import { zeroTable } from '../../matrices/layout.js'
import { integerLike } from '../../matrices/zero.js'
import type { Real } from '../../scalars/literal.js'
import { createMatrix } from './matrix.js'
import { diagonalIn } from './storage.js'

export interface Identity {
  /**
   * A matrix with ones on its main diagonal and zeros elsewhere.
   * @example identity(2) // [[1, 0], [0, 1]]
   * @example identity(2, 3) // [[1, 0, 0], [0, 1, 0]]
   * @see diag, ones, zeros
   */
  (size?: Real | MathCollection): MathCollection
  (size: Real | MathCollection, storage: string): Matrix
  (rows: Real, columns: Real, storage: 'packed'): Matrix
  (rows: Real, columns: Real, storage?: string): MathCollection
}

export const createIdentity: Factory<'identity', Identity> = defineFunction(
  'identity',
  [createMatrix],
  ({ matrix }, { config, registry }) => {
    const makeDense = denseMaker(registry)
    function make(lengths: unknown[], storage: string | undefined): Collection {
      if (lengths.length === 0) return storage ? matrix(storage) : []
      if (lengths.length > 2) throw new Error('Vector containing two values expected')
      const rows = itemAt(lengths, 0)
      const columns = lengths.length > 1 ? itemAt(lengths, 1) : rows
      if ((!storage || storage === 'dense') && isLength(rows) && isLength(columns) && rows * columns > 0) {
        const data = zeroTable(rows, columns)
        for (let i = 0; i < rows && i < columns; i++) data[i][i] = 1
        return storage ? makeDense({ data, size: [rows, columns], datatype: undefined }) : data
      }
      const size = [rows, columns].map(plainNumber)
      if (!size.every((length) => isLength(length) && length > 0))
        throw new Error('Parameters in function identity must be positive integers')
      const one = storage === 'packed' ? 1 : integerLike(lengths.find(isBigNumber), 1)
      return diagonalIn(storage || undefined, size, one, 0)
    }
    const usual = (): string | undefined => (config.matrix === 'Array' ? undefined : 'dense')
    return signatures({
      '': () => make([], usual()),
      string: (storage) => make([], storage),
      'number | BigNumber': (n) => make([n], usual()),
      'number | BigNumber, string': (n, storage) => make([n], storage),
      'number | BigNumber, number | BigNumber': (rows, columns) => make([rows, columns], usual()),
      'number | BigNumber, number | BigNumber, string': (rows, columns, storage) =>
        make([rows, columns], storage),
      Array: (size) => make(size, undefined),
      Matrix: (size) => make(flattened(size.valueOf()), size.storage()),
      'Array | Matrix, string': (size, storage) => make(flattened(entriesOf(size)), storage),
    })
  },
)
export const identity: Identity = bind(createIdentity)
export const identityDependencies: Dependencies = { createIdentity }
