/** Matrices, lists and objects that are written out. */
import { dispatcherOf } from '../../core/dispatch/dispatcher.js'
import { setProperty } from '../../core/guard/access.js'
import type { Members } from '../../core/instance/members.js'
import { mapPacked } from '../../kernels/lists.js'
import { locate } from '../span.js'
import type { ArrayTerm, ObjectTerm, Term } from '../syntax/term.js'
import type { Step } from './frame.js'
import type { Interpreter } from './interpreter.js'
import { withinLimits } from './size-limits.js'

const isRow = (term: Term): term is ArrayTerm => term.kind === 'array' && !term.isList

/** Our own `matrix` would only take a row of numbers out of its matrix again. */
const staysArray = (values: unknown[], registry: Members): boolean =>
  values.every((value) => typeof value === 'number') &&
  dispatcherOf(registry.find('matrix'))?.front.name === 'matrix'

/** `isInMatrix` marks a row that goes nowhere but into the matrix around it. */
export function arrayStep(interpreter: Interpreter, term: ArrayTerm, isInMatrix = false): Step {
  const { registry } = interpreter
  const takesRows = !term.isList && interpreter.isBare
  const steps = mapPacked(term.items, (item) =>
    takesRows && isRow(item) ? arrayStep(interpreter, item, true) : interpreter.step(item),
  )
  return (frame) => {
    try {
      const values = steps.map((step) => step(frame))
      const isArray = term.isList || registry.prefersArrays() || (isInMatrix && staysArray(values, registry))
      return withinLimits(isArray ? values : registry.operation('matrix')(values))
    } catch (error) {
      throw locate(error, term)
    }
  }
}

export function objectStep(interpreter: Interpreter, { properties }: ObjectTerm): Step {
  const keys = properties.map(([key]) => interpreter.names.meaning(key))
  const steps = properties.map(([, value]) => interpreter.step(value))
  return (frame) => {
    const object: Record<string, unknown> = {}
    for (let i = 0; i < steps.length; i++) {
      const { name, isNative } = keys[i]
      const value = steps[i](frame)
      if (isNative) setProperty(object, name, value)
      else object[name] = value
    }
    return withinLimits(object)
  }
}
