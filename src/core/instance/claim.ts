/**
 * Each instance has matrix classes of its own, so that a method which a program adds shows in no other instance. The
 * library's code builds matrices from classes that all instances share, and an instance claims them as they leave it.
 */
import type { Registry } from './registry.js'

/** On the prototype of a shared class: the name of the member that stands for that class in an instance. */
export const SHARED_AS: unique symbol = Symbol()

/** Gives a matrix of a shared class the class of this instance, if it has one. Other values stay as they are. */
export function claim<Value>(registry: Registry, value: Value): Value {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  const marked: object & { [SHARED_AS]?: string } = value
  const name = marked[SHARED_AS]
  const Own = name && registry.find(name)
  return typeof Own === 'function' ? Object.setPrototypeOf(value, Own.prototype) : value
}
