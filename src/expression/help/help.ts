import { type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import { docs } from './docs.generated.js'
import { createHelpClass, type Help } from './help-class.js'
import { lookupSignatures } from './lookup.js'

export interface HelpFunction {
  /**
   * The documentation of a function or constant, given its name or itself.
   * @example typeOf(help(sqrt)) // "Help"
   * @see typeOf
   */
  (topic: unknown): Help
}

export const createHelp: Factory<'help', HelpFunction> = defineFunction(
  'help',
  [createHelpClass],
  ({ Help }, { registry }) => lookupSignatures(docs, Help, registry),
)
export const helpDependencies: Dependencies = { createHelp }
