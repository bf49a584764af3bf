/** Exports that belong to no instance. */
export type { Config, ConfigOptions } from '../core/config/config.js'
export { ArgumentsError, DimensionError, IndexError } from '../core/errors.js'
export type { Dependencies, Factory } from '../core/instance/factory.js'
export type { ImportOptions } from '../core/instance/import.js'
export { factory } from '../core/instance/user-factory.js'
export * from '../core/type-tests.js'
export type {
  MapLike,
  MathArray,
  MathCollection,
  MathNumericType,
  MathScalarType,
  MathType,
  NoLiteralType,
} from '../core/types.js'
export type { CompiledExpression, EvalFunction } from '../expression/evaluation/compiled.js'
export type { MathScope } from '../expression/evaluation/scope.js'
export { docs } from '../expression/help/docs.generated.js'
export { LimitError } from '../kernels/budget.js'
export type { FormatOptions } from '../scalars/format.js'
export * from './instance-types.js'
export * from './type-names.js'
