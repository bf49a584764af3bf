import { type Dependencies, defineValue, type Factory } from '../../core/define.js'

export interface Replacer {
  /**
   * Keeps Infinity, NaN and bigints when given to `JSON.stringify`.
   * @example replacer("", Infinity) // {"mathjs": "number", "value": "Infinity"}
   * @see reviver
   */
  (key: string, value: unknown): unknown
}

function replacer(_key: string, value: unknown): unknown {
  const needsText = typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))
  return needsText ? { mathjs: typeof value, value: String(value) } : value
}

export const createReplacer: Factory<'replacer', Replacer> = defineValue('replacer', [], () => replacer)
export const replacerDependencies: Dependencies = { createReplacer }
