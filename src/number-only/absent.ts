/** The datatypes that `mathwright/number` leaves out, and the functions that would make them. */

import { type Dependencies, defineValue, type Factory } from '../core/define.js'
import type { FactoryMeta } from '../core/instance/factory.js'
import type { Refusal } from './overloads.js'

const ABSENT_TYPES = ['BigNumber', 'Complex', 'Fraction', 'Unit', 'DenseMatrix', 'SparseMatrix']

/** An instance that has this member loses the signatures and conversions for these types: see `Registry#lacks`. */
export const createAbsentTypes: Factory<'#absentTypes', string[]> = /* @__PURE__ */ defineValue(
  '#absentTypes',
  [],
  () => ABSENT_TYPES,
  { internal: true },
)

const refusal = <Name extends string>(name: Name, meta?: FactoryMeta): Factory<Name, Refusal> =>
  defineValue(
    name,
    [createAbsentTypes],
    () => () => {
      throw new Error(`No "${name}" implementation available`)
    },
    meta,
  )

/** The same factory, which also knows what is absent when it is called outside any instance. */
export const withAbsentTypes = <Name extends string, Value>(
  factory: Factory<Name, Value>,
): Factory<Name, Value> =>
  Object.assign((given?: object) => factory({ ...given, '#absentTypes': ABSENT_TYPES }), factory)

/** A program that imports its own `inv` can divide by an array. */
export const createInv: Factory<'inv', Refusal> = /* @__PURE__ */ refusal('inv', {
  internal: true,
  soft: true,
})

export const createMatrix: Factory<'matrix', Refusal> = /* @__PURE__ */ refusal('matrix')
export const matrixDependencies: Dependencies = { createMatrix }

export const createIndex: Factory<'index', Refusal> = /* @__PURE__ */ refusal('index')
export const indexDependencies: Dependencies = { createIndex }
