/** A tree that was made in a sandbox is evaluated in it, also later and by the host. So are its parts and copies. */
import { type Confinement, currentRun } from '../../kernels/run.js'

const confinements = new WeakMap<object, Confinement>()

export const confinementOf = (node: object): Confinement | undefined => confinements.get(node)

export function confineNode(
  node: object,
  confinement: Confinement | undefined = currentRun().confinement,
): void {
  if (confinement) confinements.set(node, confinement)
}

/** Gives `copy` back, in the sandbox of `original` unless it was made in one. */
export function asCopyOf<Copy extends object>(original: object, copy: Copy): Copy {
  if (!currentRun().confinement) confineNode(copy, confinementOf(original))
  return copy
}
