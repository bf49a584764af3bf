/** Callbacks that are written inline, as in `filter(v, x > 0)`. */

import { PartitionedMap } from '../../core/guard/maps.js'
import type { Registry } from '../../core/instance/registry.js'
import { isFunction, isRegExp } from '../../core/is.js'
import { isArrowNode, isFunctionAssignmentNode, isSymbolNode } from '../../core/is-node.js'
import type { MapLike, Operation } from '../../core/types.js'
import { lastOf } from '../../kernels/lists.js'
import type { MathNode } from '../nodes/node.js'
import { withCallback } from './one-based-callback.js'

/** The first name that means nothing yet. Failing that, the first of the names that mathjs leaves free. */
function freeName(node: MathNode, namespace: object, scope: MapLike, registry: Registry): string | undefined {
  const names: string[] = []
  node.traverse((part, path) => {
    if (isSymbolNode(part) && path !== 'fn' && !scope.has(part.name)) names.push(part.name)
  })
  return (
    names.find((name) => !(name in namespace)) ??
    names.find((name) => registry.slots.get(name)?.factory?.meta?.soft)
  )
}

function callbackOf(node: MathNode, namespace: object, scope: MapLike, registry: Registry): unknown {
  if (isSymbolNode(node) || isFunctionAssignmentNode(node) || isArrowNode(node)) return node.evaluate(scope)
  const name = freeName(node, namespace, scope, registry)
  if (name === undefined) {
    const value = node.evaluate(scope)
    if (isFunction(value) || isRegExp(value)) return value
    throw new Error(`No undefined variable found in inline expression "${node}"`)
  }
  const [compiled, own] = [node.compile(), new Map<string, unknown>()]
  const inner = new PartitionedMap(scope, own, new Set([name]))
  return (value: unknown) => {
    own.set(name, value)
    return compiled.evaluate(inner)
  }
}

/** The form in expressions of a function that takes collections and then a callback. */
export function withInlineCallback(fn: Operation, registry: Registry): Operation {
  const raw = (nodes: MathNode[], namespace: object, scope: MapLike): unknown => {
    const count = Math.max(1, nodes.length - 1)
    const collections = nodes.slice(0, count).map((node) => node.evaluate(scope))
    if (nodes.length < 2) return fn(...collections)
    return withCallback(fn, collections, callbackOf(nodes[count], namespace, scope, registry))
  }
  const onValues = (values: unknown[]): unknown => withCallback(fn, values.slice(0, -1), lastOf(values))
  return Object.assign(raw as Operation, { rawArgs: true, onValues })
}
