/** Finds what computes a named function on plain numbers. */

import { dispatcherOf, type Kernel } from '../../core/dispatch/dispatcher.js'
import { isNativeName } from '../../core/guard/access.js'
import { isFunction } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import type { Names } from '../evaluation/names.js'
import { takesRawArgs } from '../transforms/short-circuit.js'

export const givesBoolean = (kernel: Kernel): boolean => typeof kernel(1, 1) === 'boolean'

function functionWithKernel(names: Names, name: string): Operation | undefined {
  const fn = isNativeName(name) ? undefined : names.untransformed(name)
  return isFunction(fn) && !takesRawArgs(fn) && dispatcherOf(fn)?.kernel ? fn : undefined
}

/** A function's own kernel, if that takes `arity` numbers. */
export function ownKernel(names: Names, name: string, arity: number): Kernel | undefined {
  const meaning = names.meaning(name)
  return meaning.isNative ? undefined : meaning.current().kernel(arity)
}

export function numberKernel(names: Names, name: string, arity: number): Kernel | undefined {
  const kernel = ownKernel(names, name, arity)
  return kernel && !givesBoolean(kernel) ? kernel : undefined
}

/** A function that has a kernel is pure, so its two-argument form, such as `round(x, 2)`, can serve as one. */
export function secondForm(names: Names, name: string): Kernel | undefined {
  const fn = functionWithKernel(names, name)
  if (!fn) return undefined
  return (x, y) => {
    try {
      const value = fn(x, y)
      return typeof value === 'number' ? value : Number.NaN
    } catch {
      return Number.NaN
    }
  }
}
