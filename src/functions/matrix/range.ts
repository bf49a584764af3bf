import type { Config } from '../../core/config/config.js'
import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Registry } from '../../core/instance/registry.js'
import { isBigInt, isBigNumber, isCollection, isComplex } from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import type { Collection, MathType, Matrix, Range } from '../../core/types.js'
import { isInteger } from '../../matrices/checks.js'
import { createRangeClass } from '../../matrices/factories/range.js'
import {
  countNumbers,
  isRangeScalar,
  isZeroStep,
  type RangeAttributes,
} from '../../matrices/range/progression.js'
import { numberVector } from '../../matrices/range/range.js'
import { bigLike } from '../../scalars/exact-conversion.js'
import { typeForText } from '../../scalars/literal.js'

const unexpected = (x: unknown, position: number): TypeError =>
  new TypeError(
    `Unexpected type of argument in function range (expected: number or bigint or BigNumber or Fraction or Unit, actual: ${typeName(x)}, index: ${position})`,
  )

const imaginaryPart = (x: unknown): number => (isComplex(x) ? x.im : 0)

/** As in mathjs, numbers take the type of a BigNumber among the operands, and whole ones that of a bigint. */
function inTypeOfAny(operands: unknown[]): unknown[] {
  const big = operands.find(isBigNumber)
  if (big) return operands.map((x) => (typeof x === 'number' ? bigLike(big, x) : x))
  const areWhole =
    operands.some(isBigInt) && operands.every((x) => x === undefined || isBigInt(x) || isInteger(x))
  return areWhole ? operands.map((x) => (isInteger(x) ? BigInt(x) : x)) : operands
}

/** Numerals in the type that `config.number` asks for. */
function numbersOf(numerals: string[], { number, numberFallback }: Config, registry: Registry): unknown[] {
  const type =
    number === 'bigint' && !numerals.every((text) => /^[+-]?\d+$/.test(text)) ? numberFallback : number
  return numerals.map((text) => registry.typed.convert(text, type))
}

export interface ToRange {
  /**
   * The values from `start` to `end` in steps of `step`, which is 1 by default, as a lazy matrix. From JavaScript the end is left out unless `includeEnd` is true; in an expression, where this is `start:step:end`, it is included. An object may give any of `start`, `step`, `length`, `end` and `last` instead.
   * @example 2:5 // [2, 3, 4, 5]
   * @example range(0, 1, 0.5) // [0, 0.5, 1]
   * @example range({ start: 2, length: 3 }) // [2, 3, 4]
   * @see subset, zeros
   */
  (start: MathType, end: MathType, includeEnd?: boolean): Matrix
  (start: MathType, end: MathType, step: MathType, includeEnd?: boolean): Matrix
  (text: string, includeEnd?: boolean): Matrix
  (attributes: RangeAttributes): Range
}

export const createRange: Factory<'range', ToRange> = defineFunction(
  'range',
  [createRangeClass],
  ({ Range: RangeClass }, { config, registry }) => {
    /** Spelling out every combination of types as a signature would make the first call slow. */
    function operand(x: unknown, position: number, beside: unknown[]): unknown {
      if (isRangeScalar(x) || isCollection(x)) return x
      if (typeof x === 'string') return registry.typed.convert(x, typeForText(beside) ?? 'number')
      if (typeof x === 'boolean') return Number(x)
      throw unexpected(x, position)
    }
    function make(attributes: RangeAttributes): Collection {
      if (attributes.length == null && attributes.step != null && isZeroStep(attributes.step))
        throw new Error('Step must be non-zero')
      const range = new RangeClass(attributes)
      return registry.prefersArrays() ? range.toArray() : range._listed()
    }
    const { prototype } = RangeClass
    const isStandard = registry.hasDefaults(createRange)
    function between(from: unknown, to: unknown, by: unknown, includeEnd: boolean): Collection {
      const step = by === undefined ? 1 : by
      const areNumbers = typeof from === 'number' && typeof to === 'number' && typeof step === 'number'
      if (!areNumbers || step === 0 || !isStandard || registry.prefersArrays())
        return betweenAny(from, to, by, includeEnd)
      return numberVector(prototype, from, step, countNumbers(from, step, to, includeEnd))
    }
    function betweenAny(from: unknown, to: unknown, by: unknown, includeEnd: boolean): Collection {
      const given = [from, to, by]
      const [start, end, step] = inTypeOfAny([
        operand(from, 0, given),
        operand(to, 1, given),
        by === undefined ? by : operand(by, 2, given),
      ])
      // Real steps cannot join bounds whose imaginary parts differ.
      if (!isComplex(step) && imaginaryPart(start) !== imaginaryPart(end))
        throw isComplex(start) ? unexpected(start, 0) : unexpected(end, 1)
      return make(includeEnd ? { start, step, last: end } : { start, step, end })
    }
    function fromText(text: string, includeEnd: boolean): Collection {
      const parts = text.split(':').map((part) => part.trim())
      if (parts.length < 2 || parts.length > 3 || parts.some((part) => !part || Number.isNaN(Number(part))))
        throw new SyntaxError(`String "${text}" is no valid range`)
      const [start, ...rest] = numbersOf(parts, config, registry)
      return between(start, rest.pop(), rest[0], includeEnd)
    }
    return signatures({
      string: (text) => fromText(text, false),
      'string, boolean': fromText,
      Object: make,
      Complex: (x) => {
        throw unexpected(x, 0)
      },
      'Object, boolean': make,
      number: (x) => {
        throw new TypeError(`Too few arguments to function range(): ${x}`)
      },
      boolean: (x) => {
        throw new TypeError(
          `Unexpected type of argument 1 to function range(): ${x}, number|bigint|BigNumber|Fraction`,
        )
      },
      'any, any': (start, end) => between(start, end, undefined, false),
      'any, any, boolean': (start, end, includeEnd) => between(start, end, undefined, includeEnd),
      'any, any, any': (start, end, step) => between(start, end, step, false),
      'any, any, any, boolean': between,
    })
  },
)
export const range: ToRange = bind(createRange)
export const rangeDependencies: Dependencies = { createRange }
