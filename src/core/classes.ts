import { DISPATCH_KEY, type DispatchKey } from './dispatch/dispatch-key.js'

type Class = abstract new (...args: never) => object

/** Not a WeakSet of the prototypes: with one, V8 took ten times as long to construct a node. */
const BRANDED = Symbol()

export const isOfOurClass = (value: object): boolean => BRANDED in value

/** Gives a class its `type` and `is<Type>` flag, and a name that survives minification. */
export function brand(target: { prototype: object }, type: string, key?: DispatchKey): void {
  Object.defineProperty(target, 'name', { value: type })
  Object.assign(
    target.prototype,
    { type, [`is${type}`]: true, [BRANDED]: true },
    key && { [DISPATCH_KEY]: key },
  )
}

/** The public face of a class: a call without `new` gets the SyntaxError that mathjs throws. */
export function requireNew<T extends Class>(target: T, Complaint: ErrorConstructor = SyntaxError): T {
  const guarded: T = new Proxy(target, {
    apply() {
      throw new Complaint('Constructor must be called with the new operator')
    },
    // With a proxy for `new.target`, V8 would give every object a hidden class of its own.
    construct: (_, args, newTarget) =>
      Reflect.construct(target, args, newTarget === guarded ? target : newTarget),
  })
  target.prototype.constructor = guarded
  return guarded
}
