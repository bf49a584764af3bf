import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import type { MapLike } from '../../core/types.js'
import { createEngine } from '../engine.js'
import { compileTerm, type EvalFunction, interpret, type MathScope } from '../evaluation/compiled.js'
import { nodeToString } from '../print/to-string.js'
import { Located } from './located.js'
import { toTerm } from './to-term.js'

/** What `_compile` returns: a function of the scope, the enclosing parameters, and the object being indexed. */
export type NodeEvaluator = (scope: MapLike, args: Record<string, unknown>, context: unknown) => unknown

/** A node in the tree of an expression. */
export interface MathNode {
  readonly type: string
  readonly isNode: true
  /** The comment that follows a statement. */
  comment?: string
  /** Prepares the expression for repeated evaluation. Later changes to the tree do not affect the result. */
  compile(): EvalFunction
  evaluate(scope?: MathScope): unknown
  toString(): string
  /** A subclass implements this to say how it is evaluated. */
  _compile(math: Record<string, unknown>, argNames: Record<string, unknown>): NodeEvaluator
}

export interface NodeCtor {
  new (): MathNode
  readonly prototype: MathNode
}

export const createNode: Factory<'Node', NodeCtor> = defineValue(
  'Node',
  [createEngine],
  ({ '#engine': { interpreter } }) => {
    class Node extends Located implements MathNode {
      declare readonly type: string
      declare readonly isNode: true

      compile(): EvalFunction {
        return compileTerm(interpreter, toTerm(this))
      }

      evaluate(scope?: MathScope): unknown {
        return interpret(interpreter, toTerm(this), scope)
      }

      override toString(): string {
        return nodeToString(this)
      }

      _compile(_math: unknown, argNames: Record<string, unknown>): NodeEvaluator {
        const term = toTerm(this, true)
        if (term.kind === 'custom')
          throw new Error(`Method _compile must be implemented by type ${this.type}`)
        const parameters = new Set(Object.keys(argNames ?? {}))
        return (scope, _args, object) =>
          interpreter.evaluate(term, {
            scope,
            parameters,
            indexed: object == null ? undefined : { object, dimension: 0 },
          })
      }
    }
    brand(Node, 'Node')
    Object.assign(Node.prototype._compile, { isBuiltIn: true })
    return Node
  },
  { isClass: true },
)
export const NodeDependencies: Dependencies = { createNode }
