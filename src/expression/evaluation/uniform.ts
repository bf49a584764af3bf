/** `uniformNumbers`: each plain number takes the configured type, by its shortest decimal form. */
import type { Config } from '../../core/config/config.js'
import { fromTypedArray, isTypedArray } from '../../core/dispatch/typed-array.js'
import type { Members } from '../../core/instance/members.js'
import { isMatrix, isSparseMatrix, isUnit, lazyRangeOf } from '../../core/is.js'
import { spend } from '../../kernels/budget.js'
import { literalType, parseReal } from '../../scalars/literal.js'

export const convertsNumbers = ({ uniformNumbers, number }: Config): boolean =>
  !!uniformNumbers && number !== 'number'

function holdsNumber(x: unknown): boolean {
  spend(1)
  if (typeof x !== 'object') return typeof x === 'number'
  if (isUnit(x)) return typeof x.value === 'number'
  const range = lazyRangeOf(x)
  if (range) return range.size()[0] > 0 && holdsNumber(range.get([0]))
  if (isMatrix(x)) return holdsNumber(isSparseMatrix(x) ? x._values : x.valueOf())
  return Array.isArray(x) ? x.some(holdsNumber) : isTypedArray(x)
}

/** A collection or a quantity with plain numbers in it is copied, and any other value is handed on as it is. */
export function uniform(x: unknown, registry: Members): unknown {
  if (!holdsNumber(x)) return x
  const convert = (part: unknown): unknown => uniform(part, registry)
  if (typeof x === 'number') {
    spend(200)
    const text = registry.config.number === 'bigint' && Number.isInteger(x) ? String(BigInt(x)) : String(x)
    const type = literalType(text, registry.config)
    return type === 'Fraction' && !Number.isFinite(x) ? x : parseReal(text, type, registry)
  }
  if (isUnit(x)) return x._mapAmount(convert)
  if (isSparseMatrix(x)) return x.map((entry) => convert(entry), true)
  if (isMatrix(x)) return registry.operation('matrix')(convert(x.valueOf()))
  const entries = fromTypedArray(x)
  return Array.isArray(entries) ? entries.map(convert) : x
}
