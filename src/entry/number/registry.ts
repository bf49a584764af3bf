import type { AnyFactory } from '../../core/instance/factory.js'
import { Registry } from '../../core/instance/registry.js'
import { createAbsentTypes } from '../../number-only/absent.js'

/** The instance behind the plain exports. The main entry's has other members under the same names. */
export const registry: Registry = new Registry()
registry.install(createAbsentTypes)

/** A factory's value on that instance, where a function that is shared with the main entry has fewer overloads. */
export function bind<Value>(factory: AnyFactory): Value {
  return registry.resolve(registry.install(factory)) as Value
}
