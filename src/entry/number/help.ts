import { type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { HelpFunction } from '../../expression/help/help.js'
import { createHelpClass } from '../../expression/help/help-class.js'
import { lookupSignatures } from '../../expression/help/lookup.js'
import { docs } from './docs.generated.js'

export const createHelp: Factory<'help', HelpFunction> = defineFunction(
  'help',
  [createHelpClass],
  ({ Help }, { registry }) => lookupSignatures(docs, Help, registry),
)
export const helpDependencies: Dependencies = { createHelp }
