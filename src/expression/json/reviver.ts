import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { isFunction, isObject } from '../../core/is.js'
import { checked } from '../../core/json-fields.js'
import { REVIVED } from './schema.js'

export interface Reviver {
  /**
   * Restores the library's values when given to `JSON.parse`.
   * @example reviver("", { mathjs: "Complex", re: 1, im: 2 }) // 1 + 2i
   * @see replacer
   */
  (key: string, value: unknown): unknown
}

export const createReviver: Factory<'reviver', Reviver> = defineValue(
  'reviver',
  [],
  (_, { registry }) =>
    function reviver(_key: string, value: unknown): unknown {
      if (!isObject(value) || typeof value.mathjs !== 'string') return value
      const type = value.mathjs
      const owner = registry.slots.get(type)?.factory?.meta?.internal ? undefined : registry.find(type)
      const fromJSON = isFunction(owner) && 'fromJSON' in owner ? owner.fromJSON : undefined
      if (!isFunction(fromJSON) && type !== 'number' && type !== 'bigint') return value
      checked(type, value, REVIVED.get(type) ?? {})
      if (isFunction(fromJSON)) return fromJSON.call(owner, value)
      return type === 'number' ? Number(value.value) : BigInt(String(value.value))
    },
)
export const reviverDependencies: Dependencies = { createReviver }
