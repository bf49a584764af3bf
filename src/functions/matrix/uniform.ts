import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import type { Registry } from '../../core/instance/registry.js'
import { isBigNumber, isSparseMatrix } from '../../core/is.js'
import type { Collection, MathArray, MathCollection, Matrix } from '../../core/types.js'
import { lastOf } from '../../kernels/lists.js'
import { isLength, plainNumber } from '../../matrices/checks.js'
import { entriesOf, filled, flattened } from '../../matrices/dense/nested.js'
import { denseMaker } from '../../matrices/dense/own-prototype.js'
import { allocated } from '../../matrices/packed/flat.js'
import { PackedMatrix } from '../../matrices/packed/packed-matrix.js'
import { buildColumns, tabulateColumns } from '../../matrices/sparse/sparse-builder.js'
import { adoptSparse } from '../../matrices/sparse/sparse-matrix.js'
import { integerLike, isExactZero } from '../../matrices/zero.js'
import type { Real } from '../../scalars/literal.js'
import { checkStorage } from './storage.js'

/** The overloads of `zeros` and `ones`. */
export interface Uniform {
  (size: Real[]): MathArray
  (size: MathCollection<Real>, storage?: string): Matrix
  (...lengths: Real[]): MathCollection
  (...lengthsAndStorage: [...Real[], string]): Matrix
}

function uniformRange(size: number[], value: unknown, registry: Registry): Matrix {
  const RangeClass = registry.require('Range')
  const [outer = 0, ...inner] = size
  const start = inner.reduceRight((entry, length) => new RangeClass({ start: entry, step: 0, length }), value)
  return new RangeClass({ start, step: 0, length: outer })._listed()
}

function uniformSparse(size: number[], value: unknown): Matrix {
  const [rows = 0, columns = 0] = size
  if (size.length !== 2 && size.length !== 0) throw new Error('Only two dimensions matrix are supported')
  return adoptSparse(
    isExactZero(value) ? buildColumns(rows, columns, () => {}) : tabulateColumns(rows, columns, () => value),
  )
}

/** The signatures of a function that fills a size with `fill`, which is a BigNumber if a length is. */
export function uniformSignatures(name: string, fill: number, registry: Registry): Signatures {
  const makeDense = denseMaker(registry)
  function make(lengths: unknown[], storage?: string): Collection {
    const size = lengths.map(plainNumber)
    if (!size.every(isLength)) throw new Error(`Parameters in function ${name} must be positive integers`)
    const value = integerLike(lengths.find(isBigNumber), fill)
    if (!storage) return filled(size, value)
    checkStorage(storage)
    if (storage === 'range') return uniformRange(size, value, registry)
    if (storage === 'sparse') return uniformSparse(size, value)
    const shape = size.length > 0 ? size : [0]
    if (storage !== 'packed')
      return makeDense({ data: filled(size, value), size: shape, datatype: undefined })
    const values = allocated(shape)
    return new PackedMatrix({ values: fill ? values.fill(fill) : values, size: shape })
  }
  const usual = (): string | undefined => (registry.config.matrix === 'Array' ? undefined : 'dense')
  return signatures({
    '': () => make([], usual()),
    '...number | BigNumber | bigint | Fraction | string': (args) => {
      const last = lastOf(args)
      return typeof last === 'string' ? make(args.slice(0, -1), last) : make(args, usual())
    },
    Array: (size) => make(size),
    Matrix: (size) => make(flattened(size.valueOf()), isSparseMatrix(size) ? 'sparse' : 'dense'),
    'Array | Matrix, string': (size, storage) => make(flattened(entriesOf(size)), storage),
  })
}
