import { requireNew } from './classes.js'

/** An index that lies outside `min <= index < max`. */
class BareIndexError extends RangeError {
  override name = 'IndexError'
  readonly isIndexError = true
  readonly index: number
  readonly min: number | undefined
  readonly max: number | undefined

  constructor(
    index: number,
    ...bounds: [] | [max: number] | [min: number | undefined, max: number | undefined]
  ) {
    const [min, max] = bounds.length < 2 ? [0, bounds[0]] : bounds
    let relation = ''
    if (min !== undefined && index < min) relation = ` < ${min}`
    else if (max !== undefined && index >= max) relation = ` > ${max - 1}`
    super(`Index out of range (${index}${relation})`)
    this.index = index
    this.min = min
    this.max = max
  }
}

type Size = number | readonly number[]

export const showSize = (size: Size): string => (Array.isArray(size) ? `[${size.join(', ')}]` : String(size))

/** Two sizes that should agree and do not. */
class BareDimensionError extends RangeError {
  override name = 'DimensionError'
  readonly isDimensionError = true
  readonly actual: Size
  readonly expected: Size
  readonly relation: string | undefined

  constructor(actual: Size, expected: Size, relation?: string) {
    super(`Dimension mismatch (${showSize(actual)} ${relation ?? '!='} ${showSize(expected)})`)
    this.actual = actual
    this.expected = expected
    this.relation = relation
  }
}

/** A call with too few or too many arguments. */
class BareArgumentsError extends Error {
  override name = 'ArgumentsError'
  readonly isArgumentsError = true
  readonly fn: string
  readonly count: number
  readonly min: number
  readonly max: number | undefined

  constructor(fn: string, count: number, min: number, max?: number) {
    const expected = max == null ? min : `${min}-${max}`
    super(`Wrong number of arguments in function ${fn} (${count} provided, ${expected} expected)`)
    this.fn = fn
    this.count = count
    this.min = min
    this.max = max
  }
}

function errorClass<T extends new (...args: never) => Error>(target: T, name: string): T {
  return requireNew(Object.defineProperty(target, 'name', { value: name }))
}

export type IndexError = BareIndexError
export const IndexError: typeof BareIndexError = /* @__PURE__ */ errorClass(BareIndexError, 'IndexError')

export type DimensionError = BareDimensionError
export const DimensionError: typeof BareDimensionError = /* @__PURE__ */ errorClass(
  BareDimensionError,
  'DimensionError',
)

export type ArgumentsError = BareArgumentsError
export const ArgumentsError: typeof BareArgumentsError = /* @__PURE__ */ errorClass(
  BareArgumentsError,
  'ArgumentsError',
)
