import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { getProperty } from '../../core/guard/access.js'
import { visibleSlot } from '../../core/instance/namespace.js'
import { docs } from './docs.generated.js'
import { createHelpClass, type Help } from './help-class.js'

const SAME_AS = new Map([
  ['E', 'e'],
  ['PI', 'pi'],
  ['apply', 'mapSlices'],
])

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
  ({ Help }, { registry }) => {
    const nameOf = (member: unknown): string | undefined =>
      Object.keys(docs).find((name) =>
        [registry.slots.get(name), visibleSlot(registry, name)].some(
          (slot) => slot?.ready && slot.value === member,
        ),
      )
    return signatures({
      any: (topic) => {
        const given =
          topic === null || ['string', 'boolean'].includes(typeof topic) ? String(topic) : nameOf(topic)
        const name = given && (SAME_AS.get(given) ?? given)
        if (name !== undefined && getProperty(docs, name)) return new Help(docs[name])
        throw new Error(`No documentation found on "${typeof topic === 'function' ? topic.name : topic}"`)
      },
    })
  },
)
export const helpDependencies: Dependencies = { createHelp }
