import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { constant } from './constant.js'

export const createInfinity: Factory<'Infinity', number> = constant('Infinity', Infinity, () => Infinity)
/**
 * Larger than every finite number.
 * @example 1 / Infinity // 0
 * @see NaN
 */
export const _Infinity: number = bind(createInfinity)
export const InfinityDependencies: Dependencies = { createInfinity }

export const createNaN: Factory<'NaN', number> = constant('NaN', NaN, () => NaN)
/**
 * Not a number: the result of an undefined operation.
 * @example 0 / 0 // NaN
 * @see Infinity
 */
export const _NaN: number = bind(createNaN)
export const NaNDependencies: Dependencies = { createNaN }

export const createTrue: Factory<'true', boolean> = defineValue('true', [], () => true, { isConstant: true })
/**
 * The boolean value true.
 * @example not true // false
 * @see false
 */
export const _true: boolean = bind(createTrue)
export const trueDependencies: Dependencies = { createTrue }

export const createFalse: Factory<'false', boolean> = defineValue('false', [], () => false, {
  isConstant: true,
})
/**
 * The boolean value false.
 * @example not false // true
 * @see true
 */
export const _false: boolean = bind(createFalse)
export const falseDependencies: Dependencies = { createFalse }

export const createNull: Factory<'null', null> = defineValue('null', [], () => null, { isConstant: true })
/**
 * The absence of a value.
 * @example null ?? 2 // 2
 * @see nullish
 */
export const _null: null = bind(createNull)
export const nullDependencies: Dependencies = { createNull }
