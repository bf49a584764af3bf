import { isNode } from '../core/is.js'
import type { MathNode } from './nodes/node.js'
import { toTerm } from './nodes/to-term.js'
import type { Term } from './syntax/term.js'
import type { TextEvaluator } from './text-evaluator.js'

/** The term for a text, or for a tree of nodes. */
export function formulaTerm(evaluator: TextEvaluator, formula: string | MathNode): Term {
  if (isNode(formula)) return toTerm(formula)
  if (typeof formula !== 'string') throw new TypeError('String expected')
  return evaluator.read(formula)
}
