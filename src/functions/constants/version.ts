import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'

export const createVersion: Factory<'version', string> = defineValue('version', [], () => '0.1.0', {
  isConstant: true,
})
/**
 * The version of this library.
 * @example typeOf(version) // "string"
 * @see config
 */
export const version: string = bind(createVersion)
export const versionDependencies: Dependencies = { createVersion }
