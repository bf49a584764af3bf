import { deepCopy } from '../../core/deep-copy.js'
import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'

function refuse(x: object): never {
  throw new TypeError(`Cannot clone: unknown type of value (value: ${x})`)
}

export interface Clone {
  /**
   * A deep copy of a value.
   * @example clone([1, 2]) // [1, 2]
   * @see deepEqual
   */
  <T>(x: T): T
}

export const createClone: Factory<'clone', Clone> = defineFunction('clone', [], () =>
  signatures({ any: (x) => deepCopy(x, refuse) }),
)
export const clone: Clone = bind(createClone)
export const cloneDependencies: Dependencies = { createClone }
