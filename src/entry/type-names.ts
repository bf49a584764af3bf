/** The rest of the type names that programs import from mathjs. */
import type { Dependencies, Factory } from '../core/instance/factory.js'
import type { factory } from '../core/instance/user-factory.js'
import type { MathCollection, MathNumericType, MathScalarType, Matrix, Unchecked } from '../core/types.js'
import type { MathNode } from '../expression/nodes/node.js'
import type { UnitConstructor } from '../units/types.js'
import type { create, MathJsInstance } from './create.js'

export type { ObjectWrappingMap, PartitionedMap } from '../core/guard/maps.js'
export type { OperatorNodeFn, OperatorNodeMap, OperatorNodeOp } from '../expression/nodes/operator-names.js'
export type {
  BaseUnit,
  CreateUnitOptions,
  UnitComponent,
  UnitDefinition,
  UnitPrefix,
  UnitSystemName,
} from '../units/types.js'
export type { MathJsChain, MathJsFunctionName } from './chain-types.js'

export type MathJsStatic = MathJsInstance
export type MathNodeCommon = MathNode
export type MathExpression = string | string[] | MathCollection
export type MathGeneric<Value extends MathScalarType = MathNumericType> = Value

export type FactoryFunction<Value = Unchecked> = Factory<string, Value>
export type FactoryFunctionMap = Dependencies
export type FactoryDependencies = Record<string, Dependencies>
export type ImportObject = Record<string, Unchecked>

export interface MathJsFactory {
  create: typeof create
  factory: typeof factory
}

export type MatrixStorageFormat = 'dense' | 'sparse'
export type MatrixFromFunctionCallback<Value = MathScalarType> = (index: number[]) => Value
export type MatrixCtor = new () => Matrix

export type UnitCtor = UnitConstructor
export type UnitStatic = UnitConstructor

export interface FractionDefinition {
  a: number
  b: number
}

export interface MathJSON {
  mathjs?: string
  value: number
  unit: string
  fixPrefix?: boolean
}
