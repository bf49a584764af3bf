import { type Dependencies, defineFunction, type Factory, signatures } from '../core/define.js'
import { visibleSlot } from '../core/instance/namespace.js'
import { isFunctionNode, isOperatorNode, isSymbolNode } from '../core/is-node.js'
import type { MathNode } from './nodes/node.js'
import { isShare } from './nodes/shares.js'
import { customTerm, termOf } from './nodes/to-term.js'
import { createParse } from './parse.js'
import { BINDERS } from './syntax/binders.js'
import { formOfNode } from './syntax/forms.js'
import type { CustomTerm, Term } from './syntax/term.js'
import { unboundNames } from './syntax/unbound-names.js'

export interface FreeVariablesOptions {
  /** `false` leaves out the names that are units, such as `b` and `m`. */
  units?: boolean
}

export interface FreeVariables {
  /**
   * The names that an expression reads but does not define, in order of first use. The instance's own functions
   * and constants are left out.
   * @example freeVariables("y = a * sin(x); y + pi * b") // ["a", "x", "b"]
   * @example freeVariables("x * 2 cm", { units: false }) // ["x"]
   * @see parse, resolve
   */
  (expression: MathNode | string, options?: FreeVariablesOptions): string[]
}

/** One level of a tree at a time, so that it may have any depth, and nodes of a program's own classes. */
function open({ node }: CustomTerm): Term[] {
  if (isFunctionNode(node) && BINDERS.has(node.name))
    return [termOf(node, (child) => (isSymbolNode(child) ? termOf(child, customTerm) : customTerm(child)))]
  if (formOfNode(node.type)?.names) return [termOf(node, customTerm)]
  const children: Term[] = []
  node.forEach((child) => {
    // The share in `whole + 5%` names nothing that its sum and its rate do not.
    const isRepeat = isOperatorNode(node) && isOperatorNode(child) && isShare(child, node.args[0])
    children.push(customTerm(isRepeat ? child.args[1] : child))
  })
  return children
}

export const createFreeVariables: Factory<'freeVariables', FreeVariables> = defineFunction(
  'freeVariables',
  [createParse],
  (_, { registry }) => {
    const list = (node: MathNode, { units = true }: { units?: unknown } = {}): string[] =>
      unboundNames(customTerm(node), open).filter(
        (name) =>
          !visibleSlot(registry, name === 'π' ? 'pi' : name) &&
          (units || !registry.find('Unit')?.isValuelessUnit(name)),
      )
    return signatures({ Node: list, 'Node, Object': list })
  },
  { soft: true },
)
export const freeVariablesDependencies: Dependencies = { createFreeVariables }
