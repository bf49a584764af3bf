/** A scope as JSON: its values, and its functions as source text. What would open as something else is refused. */
import { isFraction, isMatrix, isObject, isResultSet } from '../../core/is.js'
import { isConstantNode } from '../../core/is-node.js'
import { definitionOf } from '../evaluation/definitions.js'
import type { MathNode } from '../nodes/node.js'
import type { Term } from '../syntax/term.js'
import { unboundNames } from '../syntax/unbound-names.js'

type Scope = Map<string, unknown>

function holdsFunction(value: unknown, seen = new Set<unknown>()): boolean {
  if (typeof value !== 'object' || seen.has(value)) return typeof value === 'function'
  seen.add(value)
  if (isResultSet(value)) return holdsFunction(value.entries, seen)
  if (isMatrix(value))
    return value.getDataType() !== 'number' && holdsFunction(Object.values(Object(value.toJSON())), seen)
  if (Array.isArray(value)) return value.some((entry) => holdsFunction(entry, seen))
  // The result of a factorization has a `toString` of its own, which is no part of its value.
  return (
    isObject(value) &&
    !value.toJSON &&
    Object.entries(value).some(([key, part]) => key !== 'toString' && holdsFunction(part, seen))
  )
}

/** Printed as `1/2`, a Fraction would come back as a quotient of two, and grow with each round trip. */
function asLiteral(node: MathNode): string | undefined {
  const digits = isConstantNode(node) && isFraction(node.value) && node.value.toString()
  return digits && /^[\d.]+$/.test(digits) ? digits : undefined
}

function sourceOf(name: string, fn: object, scope: Scope, toNode: (term: Term) => MathNode): string {
  const definition = definitionOf(fn)
  if (!definition) {
    if ('syntax' in fn && 'expr' in fn) return `${fn.syntax} = ${fn.expr}`
    throw new Error(`Cannot serialize external function ${name}`)
  }
  const { term, home } = definition
  const own = term.kind === 'definition' ? term.name : name
  const differs = (free: string): boolean =>
    !term.params.includes(free) &&
    (home.has(free) !== scope.has(free) || !Object.is(home.get(free), scope.get(free)))
  const lost = home === scope ? undefined : unboundNames(term.body).find(differs)
  if (lost) throw new Error(`Cannot serialize function ${name}: its "${lost}" is not that of the parser`)
  const body = toNode(term.body)
  const options = body.filter(asLiteral).length > 0 ? { handler: asLiteral } : undefined
  return `${own}(${term.params.join(', ')}) = ${body.toString(options)}`
}

export function storedScope(
  scope: Scope,
  toNode: (term: Term) => MathNode,
): { variables: Record<string, unknown>; functions: Record<string, string> } {
  const variables: [string, unknown][] = []
  const functions: [string, string][] = []
  for (const [name, value] of scope) {
    if (typeof value === 'function') functions.push([name, sourceOf(name, value, scope, toNode)])
    else if (holdsFunction(value)) throw new Error(`Cannot serialize variable ${name}: it holds a function`)
    else variables.push([name, value])
  }
  return { variables: Object.fromEntries(variables), functions: Object.fromEntries(functions) }
}
