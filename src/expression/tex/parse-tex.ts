import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isCollection, isString } from '../../core/is.js'
import type { Matrix } from '../../core/types.js'
import { entriesOf } from '../../matrices/dense/nested.js'
import { readExactly } from '../nodes/long-integer.js'
import type { MathNode } from '../nodes/node.js'
import { createParse } from '../parse.js'
import { createTextEvaluator } from '../text-evaluator.js'
import { TexReader } from './reader.js'
import { array } from './terms.js'

export interface ParseTexOptions {
  /** Variables: `rate` is then one name, `v_1` an entry of `v`, and `f(x)` a product. */
  names?: readonly string[] | Matrix
}

export interface ParseTex {
  /**
   * Reads a formula in LaTeX into a tree of nodes. Letters side by side are a product.
   * @example parseTex("b^2 - 4ac").evaluate({ a: 1, b: 3, c: 2 }) // 1
   * @see parse, freeVariables
   */
  (latex: string, options?: ParseTexOptions): MathNode
}

export const createParseTex: Factory<'parseTex', ParseTex> = defineFunction(
  'parseTex',
  [createTextEvaluator, createParse],
  ({ '#textEvaluator': evaluator }, { registry }) => {
    function read(latex: string, { names = [] }: { names?: unknown } = {}): MathNode {
      const list = isCollection(names) ? entriesOf(names) : undefined
      if (!list?.every(isString))
        throw new TypeError('Option "names" of function parseTex must be an array of strings')
      return readExactly(evaluator.dialect, registry, (dialect) => {
        const reader = new TexReader(latex, dialect, list, '+')
        const term = reader.read()
        return evaluator.interpreter.toNode(
          reader.hasTwoValues ? array([term, new TexReader(latex, dialect, list, '-').read()]) : term,
        )
      })
    }
    return signatures({ string: read, 'string, Object': read })
  },
  { soft: true },
)
export const parseTexDependencies: Dependencies = { createParseTex }
