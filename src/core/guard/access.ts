/**
 * The access guard. Every property and method that an expression reaches goes through this file.
 *
 * Properties: those of plain objects and arrays, under names that JavaScript itself does not use.
 * Methods: those that `methods.ts` lists for the value's type.
 */

import { currentRun } from '../../kernels/run.js'
import { isFunction, isRecord } from '../is.js'
import type { Operation } from '../types.js'
import { asGuest } from './crossing.js'
import { priced } from './method-prices.js'
import { allowsMethod, belongsToHost } from './methods.js'

/** Whether JavaScript gives every object a member of this name, such as `constructor` or `__proto__`. */
export const isNativeName = (name: string): boolean => name in Object.prototype

function isOpen(object: unknown): object is Record<string, unknown> {
  return isRecord(object) || Array.isArray(object)
}

export function isSafeProperty(object: unknown, name: unknown): object is Record<string, unknown> {
  if (typeof name !== 'string' || !isOpen(object) || isNativeName(name)) return false
  return !Array.isArray(object) || !(name in Array.prototype) || name === 'length'
}

function isSafeMethod(object: unknown, name: unknown): boolean {
  if (object == null || typeof object === 'function' || typeof name !== 'string') return false
  return (
    name !== 'constructor' &&
    name !== '__proto__' &&
    isFunction(Object(object)[name]) &&
    allowsMethod(object, name)
  )
}

function refuseProperty(object: unknown, name: unknown): never {
  if (object == null) throw new TypeError(`Cannot access property "${String(name)}": object is ${object}`)
  if (isSafeMethod(object, name)) throw new Error(`Cannot access method "${name}" as a property`)
  throw new Error(`No access to property "${String(name)}"`)
}

export function getProperty(object: unknown, name: string): unknown {
  return isSafeProperty(object, name) ? object[name] : refuseProperty(object, name)
}

export function setProperty(object: unknown, name: string, value: unknown): void {
  if (!isSafeProperty(object, name) || Array.isArray(object))
    throw new Error(`No access to property "${String(name)}"`)
  object[name] = value
}

export function getMethod(object: unknown, name: string): Operation {
  if (!isSafeMethod(object, name)) throw new Error(`No access to method "${String(name)}"`)
  const method: Operation = Object(object)[name]
  if (currentRun().confinement && belongsToHost(object, name)) return asGuest(method)
  return priced(object, name, method)
}
