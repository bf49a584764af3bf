import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { typeName } from '../../core/type-name.js'

export interface TypeOf {
  /**
   * The name of a value's type.
   * @example typeOf(2i) // "Complex"
   * @see number
   */
  (x: unknown): string
}

export const createTypeOf: Factory<'typeOf', TypeOf> = defineFunction('typeOf', [], () =>
  signatures({ any: typeName }),
)
export const typeOf: TypeOf = bind(createTypeOf)
export const typeOfDependencies: Dependencies = { createTypeOf }
