import type { Kernel } from '../../core/dispatch/dispatcher.js'
import type { MapLike } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import type { Interpreter } from '../evaluation/interpreter.js'
import type { DefinitionTerm } from '../syntax/term.js'
import { load } from './load.js'
import { lower } from './lower.js'
import { run } from './machine.js'
import type { Program } from './program.js'

export interface NumericForm {
  /** The function's value, or NaN to leave the call to the interpreter. */
  call(args: readonly unknown[]): number | boolean
  /** The same for a formula that calls it, if it has one or two parameters. */
  kernel: Kernel | undefined
}

/** A function that is called only a few times is not worth lowering. */
const CALLS_BEFORE_LOWERING = 3

/** The numeric tier for a function that an expression defines. */
export function numericForm(
  { registry, names }: Interpreter,
  { name, params, body }: DefinitionTerm,
  scope: MapLike,
): NumericForm {
  let program: Program | undefined
  let revision = -1
  let calls = 0
  /** There is one set of registers, so recursion goes to the interpreter. */
  let isRunning = false

  function call(args: readonly unknown[]): number | boolean {
    if (revision !== registry.revision && ++calls >= CALLS_BEFORE_LOWERING) {
      program = lower(body, names, params)
      if (program?.calls.some((callee) => callee.name === name)) program = undefined
      revision = registry.revision
    }
    const current = revision === registry.revision ? program : undefined
    if (!current || isRunning) return Number.NaN
    spend(4 * current.code.length)
    isRunning = true
    try {
      for (let i = 0; i < params.length; i++) {
        const arg = args[i]
        if (typeof arg !== 'number') return Number.NaN
        current.registers[current.parameters[i]] = arg
      }
      const result = load(current, scope) ? run(current) : Number.NaN
      return current.isBoolean && result === result ? result === 1 : result
    } finally {
      isRunning = false
    }
  }

  const number = (result: number | boolean): number => (typeof result === 'number' ? result : Number.NaN)
  const kernels: Kernel[] = [(x) => number(call([x])), (x, y) => number(call([x, y]))]
  return { call, kernel: kernels[params.length - 1] }
}
