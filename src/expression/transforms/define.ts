import { defineValue, type Factory } from '../../core/define.js'
import type { Context } from '../../core/instance/factory.js'
import type { Operation } from '../../core/types.js'

export type Transform<Name extends string> = Factory<Name, Operation>

/** Defines what a function becomes inside expressions, given the function itself. */
export function defineTransform<Name extends string>(
  original: Factory<Name, unknown>,
  create: (fn: Operation, context: Context) => Operation,
): Transform<Name> {
  const { fn: name, meta } = original
  return defineValue(name, [original], (_, context) => create(context.registry.operation(name), context), {
    isTransformFunction: true,
    formerly: meta?.formerly,
    soft: meta?.soft,
  })
}
