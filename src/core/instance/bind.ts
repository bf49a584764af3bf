import type { Factory } from './factory.js'
import { Registry } from './registry.js'

/** The instance behind the package's plain exports. It holds only what a program has imported. */
export const defaultRegistry: Registry = new Registry()

/** A factory's value on the default instance. */
/* @__NO_SIDE_EFFECTS__ */
export function bind<Value>(factory: Factory<string, Value>): Value {
  return defaultRegistry.resolve(defaultRegistry.install(factory)) as Value
}
