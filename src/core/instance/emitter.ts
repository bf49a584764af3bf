import type { Unchecked } from '../types.js'

type Listener = (...args: Unchecked[]) => void

export interface Emitter {
  /** Calls `listener` on each `event`. An instance emits `'config'` and `'import'`. */
  on(event: string, listener: Listener, thisArg?: unknown): Emitter
  /** Calls `listener` on the next `event` only. */
  once(event: string, listener: Listener, thisArg?: unknown): Emitter
  /** Removes `listener`, or all listeners of `event`. */
  off(event: string, listener?: Listener): Emitter
  emit(event: string, ...args: unknown[]): Emitter
}

interface Subscription {
  event: string
  listener: Listener
  thisArg: unknown
  once: boolean
}

export function makeEmitter(): Emitter {
  // Replaced and never changed in place, so that listeners may come and go during an emit.
  let subscriptions: readonly Subscription[] = []
  const subscribe =
    (once: boolean): Emitter['on'] =>
    (event, listener, thisArg) => {
      subscriptions = [...subscriptions, { event, listener, thisArg, once }]
      return emitter
    }
  const emitter: Emitter = {
    on: subscribe(false),
    once: subscribe(true),
    off(event, listener) {
      subscriptions = subscriptions.filter(
        (each) => each.event !== event || (listener && each.listener !== listener),
      )
      return emitter
    },
    emit(event, ...args) {
      if (subscriptions.length === 0) return emitter
      for (const each of subscriptions) {
        if (each.event !== event) continue
        if (each.once) subscriptions = subscriptions.filter((other) => other !== each)
        Reflect.apply(each.listener, each.thisArg, args)
      }
      return emitter
    },
  }
  return emitter
}
