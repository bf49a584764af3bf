import { locate } from '../span.js'
import type { SymbolTerm } from '../syntax/term.js'
import type { Frame, Step } from './frame.js'
import { endOf } from './indexing.js'
import type { Interpreter } from './interpreter.js'
import { isAbsent, type Meaning } from './meaning.js'

function outsideScope(interpreter: Interpreter, meaning: Meaning, frame: Frame): unknown {
  const value = interpreter.names.symbol(meaning)
  return isAbsent(value) ? interpreter.onUndefined(meaning.name, false, frame) : value
}

export function symbolStep(interpreter: Interpreter, term: SymbolTerm): Step {
  const meaning = interpreter.names.meaning(term.name)
  const isEnd = meaning.name === 'end'
  return (frame) => {
    try {
      if (isEnd && frame.indexed) return endOf(frame.indexed)
      const own = frame.find(meaning)
      return isAbsent(own) ? outsideScope(interpreter, meaning, frame) : own
    } catch (error) {
      throw locate(error, term)
    }
  }
}
