import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection, Matrix } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import { formatReal } from '../../scalars/format.js'

export interface ToString {
  /**
   * Converts a value to a string, or each entry of a collection.
   * @example string(1.5) // "1.5"
   * @see format
   */
  (value: Matrix): Matrix
  (value: MathCollection<unknown>): MathCollection<string>
  (value?: unknown): string
}

export const createString: Factory<'string', ToString> = defineFunction('string', [], (_, { self }) =>
  signatures(
    { '': () => '', number: (x) => formatReal(x), string: (x) => x, 'null | boolean': String, any: String },
    entrywise(self),
  ),
)
export const string: ToString = bind(createString)
export const stringDependencies: Dependencies = { createString }
