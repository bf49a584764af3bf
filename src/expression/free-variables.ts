import { type Dependencies, defineFunction, type Factory, signatures } from '../core/define.js'
import { visibleSlot } from '../core/instance/namespace.js'
import { spend } from '../kernels/budget.js'
import type { MathNode } from './nodes/node.js'
import type { BuiltInNode } from './nodes/types.js'
import { createParse } from './parse.js'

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

/** The names that have a value at some place in an expression. */
interface Bindings {
  names: Set<string>
  outer?: Bindings
}

const inside = (outer: Bindings, names: string[] = []): Bindings => ({ names: new Set(names), outer })

function isBound(name: string, innermost: Bindings): boolean {
  for (let level: Bindings | undefined = innermost; level; level = level.outer) {
    spend(1)
    if (level.names.has(name)) return true
  }
  return false
}

/** The names that are read before they are surely assigned. A long sum is too deep for recursion. */
function unboundNames(root: MathNode): string[] {
  const top: Bindings = { names: new Set() }
  const reads: [name: string, isDeferred: boolean][] = []
  const pending: (() => unknown)[] = []

  function visit(given: MathNode, bindings: Bindings, isDeferred: boolean): void {
    spend(20)
    const node = given as BuiltInNode
    const steps: (() => unknown)[] = []
    const read = (child: MathNode, where = bindings, deferred = isDeferred): unknown =>
      steps.push(() => visit(child, where, deferred))
    if (node.type === 'SymbolNode') {
      if (!isBound(node.name, bindings)) reads.push([node.name, isDeferred])
    } else if (node.type === 'AssignmentNode' && !node.index) {
      read(node.value)
      steps.push(() => bindings.names.add(node.name ?? ''))
    } else if (node.type === 'FunctionAssignmentNode') {
      bindings.names.add(node.name)
      read(node.expr, inside(bindings, node.params), true)
    } else if (node.type === 'ConditionalNode') {
      const [yes, no] = [inside(bindings), inside(bindings)]
      read(node.condition)
      read(node.trueExpr, yes)
      read(node.falseExpr, no)
      steps.push(() => {
        for (const name of yes.names) if (no.names.has(name)) bindings.names.add(name)
      })
    } else {
      const where = node.type === 'IndexNode' ? inside(bindings, ['end']) : bindings
      given.forEach((child) => {
        read(child, where)
      })
    }
    for (const step of steps.reverse()) pending.push(step)
  }

  visit(root, top, false)
  while (pending.length > 0) pending.pop()?.()
  // A function's body is read when it is called, so it also sees what is defined after it.
  return [
    ...new Set(
      reads.filter(([name, isDeferred]) => !(isDeferred && top.names.has(name))).map(([name]) => name),
    ),
  ]
}

export const createFreeVariables: Factory<'freeVariables', FreeVariables> = defineFunction(
  'freeVariables',
  [createParse],
  (_, { registry }) => {
    const list = (node: MathNode, { units = true }: { units?: unknown } = {}): string[] =>
      unboundNames(node).filter(
        (name) =>
          !visibleSlot(registry, name === 'π' ? 'pi' : name) &&
          (units || !registry.find('Unit')?.isValuelessUnit(name)),
      )
    return signatures({ Node: list, 'Node, Object': list })
  },
  { soft: true },
)
export const freeVariablesDependencies: Dependencies = { createFreeVariables }
