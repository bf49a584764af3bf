import { type Dependencies, defineValue, type Factory } from '../instance/factory.js'
import type { Typed } from './typed-function.js'

export const createTyped: Factory<'typed', Typed> = defineValue(
  'typed',
  [],
  (_, { registry }) => registry.typed,
)
export const typedDependencies: Dependencies = { createTyped }
