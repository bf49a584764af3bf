import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isBigNumber, isSparseMatrix, isUnit } from '../../core/is.js'
import type { BigNumber, Collection, MathType } from '../../core/types.js'
import { isNumberRow, rowTemplate } from '../../kernels/dense/number-rows.js'
import { doubles } from '../../kernels/linalg/doubles.js'
import { transposed, vectorOf } from '../../kernels/linalg/rows.js'
import {
  checkedSize,
  entriesOf,
  flattened,
  storedEntriesOf,
  withPlainRows,
} from '../../matrices/dense/nested.js'
import { createAddScalar } from '../../scalars/add-scalar.js'
import { createDivideScalar } from '../../scalars/divide-scalar.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { createPow } from '../exponential/pow.js'
import { createSqrt } from '../exponential/sqrt.js'
import { createAbs } from '../sign/abs.js'
import { inDomain } from './domain.js'
import { rowsOf } from './shapes.js'
import { decompose } from './singular-values.js'

type Order = number | string

const ALIASES = new Map<Order, Order>([
  ['inf', Infinity],
  ['-inf', -Infinity],
])

const unsupported = (p: Order): Error =>
  new Error(`Unsupported parameter value${typeof p === 'string' ? '' : ` ${p}`}`)

/** Exact, unlike the comparison operators. */
function euclidean(entries: readonly number[]): number {
  // The loops of `doubles` are to see unboxed arrays alone.
  if (entries.length > 4)
    return doubles.norm(
      vectorOf(entries.length, (i) => entries[i]),
      0,
    )
  const copy = rowTemplate(entries.length)
  for (let i = 0; i < copy.length; i++) copy[i] = entries[i]
  return doubles.norm(copy, 0)
}

function exceeds(x: unknown, y: unknown): boolean {
  if (isUnit(x) && isUnit(y)) return exceeds(x.value, y.value)
  if (isBigNumber(x) && (isBigNumber(y) || typeof y === 'number')) return x.gt(y)
  return Number(x) > Number(y)
}

const extreme = (sizes: unknown[], sign: number): unknown =>
  sizes.reduce(
    (best, x) => ((sign > 0 ? exceeds(x, best) : exceeds(best, x)) || Number.isNaN(x) ? x : best),
    sizes[0] ?? 0,
  )

/** The stored entries of each column, or with `byRows` of each row. */
function linesOf(x: Collection, byRows: boolean): unknown[][] {
  if (!isSparseMatrix(x)) return byRows ? rowsOf(x) : transposed(rowsOf(x))
  const { _values, _index, _ptr, _size } = x
  const lines = Array.from({ length: _size[byRows ? 0 : 1] }, (): unknown[] => [])
  for (let j = 0; j < _size[1]; j++)
    for (let k = _ptr[j]; k < _ptr[j + 1]; k++) lines[byRows ? _index[k] : j].push(_values?.[k] ?? 1)
  return lines
}

export interface Norm {
  /**
   * The norm of a scalar, a vector or a matrix. For a vector, `p` is any number, `"inf"` or `"-inf"`, and 2
   * by default. For a matrix it is 1, `"inf"`, `"fro"` or the default, 2: the largest singular value.
   * @example norm([3, 4]) // 5
   * @example norm([1, -2; 3, 4], 1) // 6
   * @see abs, conditionNumber
   */
  (x: MathType | boolean, p?: number | BigNumber | string): number | BigNumber
}

export const createNorm: Factory<'norm', Norm> = defineFunction(
  'norm',
  [createAbs, createAddScalar, createMultiplyScalar, createDivideScalar, createPow, createSqrt],
  ({ abs, addScalar, multiplyScalar, divideScalar, pow, sqrt }, { registry }) => {
    const total = (sizes: unknown[]): unknown =>
      sizes.length > 0 ? sizes.reduce((sum, x) => addScalar(sum, x)) : 0

    function vectorNorm(entries: unknown[], p: Order): unknown {
      if (p === 2 && isNumberRow(entries)) return euclidean(entries)
      if (typeof p === 'string' || Number.isNaN(p)) throw unsupported(p)
      if (p === 0) return Infinity
      const sizes = entries.map((entry) => abs(entry))
      if (p === 1) return total(sizes)
      const scale = extreme(sizes, p)
      const measured = Number(isUnit(scale) ? scale.value : scale)
      if (
        !Number.isFinite(p) ||
        (isBigNumber(scale) ? scale.isZero() : !(measured > 0 && measured < Infinity))
      )
        return scale
      // Only doubles need scaling against overflow, and by a power of two it costs no accuracy.
      const unit =
        typeof scale === 'number' && Math.abs(p * Math.log2(scale)) > 900
          ? 2 ** Math.floor(Math.log2(scale))
          : 1
      const sum = total(sizes.map((size) => pow(unit === 1 ? size : divideScalar(size, unit), p)))
      return multiplyScalar(
        p === 2 ? sqrt(sum) : pow(sum, isBigNumber(sum) ? sum.pow(0).div(p) : 1 / p),
        unit,
      )
    }

    function collectionNorm(x: Collection, given: Order = 2): unknown {
      const p = ALIASES.get(given) ?? given
      const size = checkedSize(x)
      if (size.length === 1) return vectorNorm(entriesOf(x), p === 'fro' ? 2 : p)
      if (size.length > 2 || size.includes(0)) throw new RangeError('Invalid matrix dimensions')
      if (p === 'fro') return vectorNorm(flattened(linesOf(x, true)), 2)
      if (p === 1 || p === Infinity)
        return extreme(
          linesOf(x, p !== 1).map((line) => vectorNorm(line, 1)),
          1,
        )
      if (p !== 2) throw new Error(`Unsupported parameter value ${p}`)
      const rows = rowsOf(x)
      return inDomain(registry, [rows], (domain) =>
        domain.writeReal(decompose(domain, rows, false).values[0]),
      )
    }

    return signatures({
      'number | Complex | BigNumber | Fraction': (x) => abs(x),
      boolean: Number,
      'Array | Matrix': (x) => {
        const entries = storedEntriesOf(x)
        return entries && isNumberRow(entries) ? euclidean(entries) : collectionNorm(withPlainRows(x))
      },
      'Array | Matrix, number | BigNumber | string': (x, p) =>
        collectionNorm(withPlainRows(x), isBigNumber(p) ? p.toNumber() : p),
    })
  },
)
export const norm: Norm = bind(createNorm)
export const normDependencies: Dependencies = { createNorm }
