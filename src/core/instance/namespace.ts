/** The names that expressions see: an instance's functions and constants, behind their transforms. */
import { currentRun } from '../../kernels/run.js'
import { type Members, type Slot, valueSlot } from './members.js'

/** The members that are kept from some expressions, and from which. */
export const PRIVILEGED: ReadonlyMap<string, 'all' | 'sandboxed'> = new Map([
  // These would let an expression reach the instance itself, or start a budget of its own.
  ['chain', 'all'],
  ['createSheet', 'all'],
  ['docs', 'all'],
  ['error', 'all'],
  ['evaluateAsync', 'all'],
  ['expression', 'all'],
  ['json', 'all'],
  ['sandbox', 'all'],
  ['type', 'all'],
  // These change the instance, or build values from unchecked parts.
  ['config', 'sandboxed'],
  ['createUnit', 'sandboxed'],
  ['import', 'sandboxed'],
  ['reviver', 'sandboxed'],
  ['typed', 'sandboxed'],
])

export function visibleSlot(registry: Members, name: string): Slot | undefined {
  if (currentRun().confinement?.hides(name)) return undefined
  const transform = registry.transforms.get(name)
  if (transform !== undefined) return transform ?? undefined
  const slot = registry.slots.get(name)
  const meta = slot?.factory?.meta
  return meta?.isClass || meta?.internal || PRIVILEGED.get(name) === 'all' ? undefined : slot
}

/** An object that mirrors `lookup`. Writing to it changes what expressions see. */
function liveView(
  registry: Members,
  lookup: (name: string) => Slot | null | undefined,
): Record<string, unknown> {
  const slotAt = (key: string | symbol): Slot | null | undefined =>
    typeof key === 'string' ? lookup(key) : undefined
  const write = (key: string | symbol, slot: Slot | null): boolean => {
    registry.transforms.set(String(key), slot)
    registry.revision++
    return true
  }
  return new Proxy(
    {},
    {
      has: (target, key) => !!slotAt(key) || key in target,
      get(target, key) {
        const slot = slotAt(key)
        return slot ? registry.resolve(slot) : Reflect.get(target, key)
      },
      set: (_, key, value) => write(key, valueSlot(value)),
      defineProperty: (_, key, { value, get }) => write(key, valueSlot(get ? get() : value)),
      deleteProperty: (_, key) => write(key, null),
      ownKeys: () => [...new Set([...registry.slots.keys(), ...registry.transforms.keys()])].filter(slotAt),
      getOwnPropertyDescriptor(_, key) {
        const slot = slotAt(key)
        return slot ? { get: () => registry.resolve(slot), enumerable: true, configurable: true } : undefined
      },
    },
  )
}

export const namespaceView = (registry: Members): Record<string, unknown> =>
  liveView(registry, (name) => visibleSlot(registry, name))

export const transformView = (registry: Members): Record<string, unknown> =>
  liveView(registry, (name) => registry.transforms.get(name))
