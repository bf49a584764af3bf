import { isNativeName } from '../../core/guard/access.js'
import { fromHost } from '../../core/guard/crossing.js'
import { lookUp } from '../../core/guard/maps.js'
import { locate } from '../span.js'
import type { SymbolTerm } from '../syntax/term.js'
import type { Frame, Step } from './frame.js'
import { endOf } from './indexing.js'
import type { Interpreter } from './interpreter.js'
import { ABSENT } from './names.js'

/** What a name stands for in a frame, or ABSENT. */
export function inScope({ scope }: Frame, name: string, isNative: boolean): unknown {
  if (isNative) return scope.has(name) ? fromHost(scope.get(name)) : ABSENT
  return fromHost(lookUp(scope, name, ABSENT))
}

export function symbolStep(interpreter: Interpreter, term: SymbolTerm): Step {
  const { name } = term
  const isNative = isNativeName(name)
  const isEnd = name === 'end'
  return (frame) => {
    try {
      if (isEnd && frame.indexed) return endOf(frame.indexed)
      const own = inScope(frame, name, isNative)
      if (own !== ABSENT) return own
      const value = interpreter.names.symbol(name)
      return value === ABSENT ? interpreter.onUndefined(name, false, frame) : value
    } catch (error) {
      throw locate(error, term)
    }
  }
}
