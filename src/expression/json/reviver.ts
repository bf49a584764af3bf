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
      if (!isObject(value)) return value
      const type = value.mathjs
      if (typeof type !== 'string') return value
      const slot = registry.slots.get(type)
      const owner = slot && !slot.factory?.meta?.internal ? registry.resolve(slot) : undefined
      const { fromJSON }: { fromJSON?: unknown } = isFunction(owner) ? Object(owner) : {}
      if (!isFunction(fromJSON) && type !== 'number' && type !== 'bigint') return value
      const fields = REVIVED.get(type)
      if (fields) checked(type, value, fields)
      if (isFunction(fromJSON)) return fromJSON.call(owner, value)
      return type === 'number' ? Number(value.value) : BigInt(String(value.value))
    },
)
export const reviverDependencies: Dependencies = { createReviver }
