import { type Dependencies, defineValue, type Factory, signatures } from '../core/define.js'
import { Dispatcher } from '../core/dispatch/dispatcher.js'
import { hasOwn } from '../core/has-own.js'
import type { Collection, Matrix } from '../core/types.js'
import { mapEntries } from '../matrices/entrywise.js'
import { declared } from './declared.js'
import { nodeFactories } from './nodes/factories.js'
import type { MathNode } from './nodes/node.js'
import type { CharacterRules } from './syntax/characters.js'
import type { CustomNodes } from './syntax/operand-parser.js'
import { createTextEvaluator, type TextEvaluator } from './text-evaluator.js'

export interface ParseOptions {
  /** Node classes of your own, by the name that makes one: `name(args)` gives `new Class(args)`. */
  nodes?: Record<string, new (args: MathNode[]) => MathNode>
  /** These are never called, and a run of them is their product: `x(x + 1)`, `2xy`. */
  variables?: readonly string[] | Matrix
}

export interface ParseFunction extends CharacterRules {
  /**
   * Reads an expression into a tree of nodes.
   * @example parse("sqrt(x) + 1").evaluate({ x: 4 }) // 3
   * @see evaluate, compile
   */
  (expression: string, options?: ParseOptions): MathNode
  (expressions: string[], options?: ParseOptions): MathNode[]
  (expressions: Matrix, options?: ParseOptions): Matrix
}

export const createParse: Factory<'parse', ParseFunction> = defineValue(
  'parse',
  [createTextEvaluator, ...nodeFactories],
  (needs, { registry }) => {
    const evaluator = needs['#textEvaluator'] as TextEvaluator
    const { toNode, names } = evaluator.interpreter

    function parseOne(text: unknown, options: ParseOptions = {}): MathNode {
      const { nodes } = options
      if (typeof text !== 'string') throw new TypeError('String expected')
      const customNodes: CustomNodes | undefined =
        nodes && ((name) => (hasOwn(nodes, name) ? (args) => new nodes[name](args.map(toNode)) : undefined))
      return toNode(declared(evaluator.read(text, customNodes), names, options))
    }

    const parseEach = (texts: Collection, options?: ParseOptions): Collection =>
      mapEntries(texts, (text) => parseOne(text, options))
    const { front } = new Dispatcher(registry, 'parse', () =>
      signatures({
        string: parseOne,
        'string, Object': parseOne,
        'Array | Matrix': parseEach,
        'Array | Matrix, Object': parseEach,
      }),
    )
    evaluator.parse = front
    return evaluator.dialect.characters.exposeOn(front, () => registry.revision++) as ParseFunction
  },
)
export const parseDependencies: Dependencies = { createParse }
