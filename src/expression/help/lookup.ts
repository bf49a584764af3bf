import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import { getProperty } from '../../core/guard/access.js'
import { originalOf } from '../../core/guard/crossing.js'
import { asText } from '../../core/guard/prices.js'
import { visibleSlot } from '../../core/instance/namespace.js'
import type { Registry } from '../../core/instance/registry.js'
import type { DocEntry } from './doc-entry.js'
import type { HelpCtor } from './help-class.js'

const SAME_AS = new Map([
  ['E', 'e'],
  ['PI', 'pi'],
  ['apply', 'mapSlices'],
])

/** The signatures of `help`, over the given texts. */
export function lookupSignatures(
  docs: Record<string, DocEntry>,
  Help: HelpCtor,
  registry: Registry,
): Signatures {
  const nameOf = (member: unknown): string | undefined =>
    Object.keys(docs).find((name) =>
      [registry.slots.get(name), visibleSlot(registry, name)].some(
        (slot) => slot?.ready && slot.value === originalOf(member),
      ),
    )
  return signatures({
    any: (topic) => {
      const given =
        topic === null || ['string', 'boolean'].includes(typeof topic) ? String(topic) : nameOf(topic)
      const name = given && (SAME_AS.get(given) ?? given)
      if (name !== undefined && getProperty(docs, name)) return new Help(docs[name])
      throw new Error(
        `No documentation found on "${typeof topic === 'function' ? topic.name : asText(topic)}"`,
      )
    },
  })
}
