import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import type { MapLike, Unchecked } from '../../core/types.js'
import { asLimitError } from '../../kernels/budget.js'
import { confined } from '../../kernels/run.js'
import { type CompiledExpression, compileTerm } from '../evaluation/compiled.js'
import { Frame, NO_PARAMETERS } from '../evaluation/frame.js'
import { interpret } from '../evaluation/interpret.js'
import type { MathScope } from '../evaluation/scope.js'
import { HTML } from '../print/html.js'
import { layOut } from '../print/layout.js'
import { type PrintOptions, viaHandler } from '../print/options.js'
import { PLAIN } from '../print/plain.js'
import { toTex } from '../print/tex.js'
import { createTextEvaluator } from '../text-evaluator.js'
import { NodeBase } from './children.js'
import { confinementOf } from './confinement.js'
import { toTerm } from './to-term.js'
import { areEqual, rebuild, traverse } from './walk.js'

/** What `_compile` returns: a function of the scope, the enclosing parameters, and the object being indexed. */
export type NodeEvaluator = (scope: MapLike, args: Record<string, unknown>, context: unknown) => unknown

/** Receives a child, the path to it from its parent, such as `args[0]`, and that parent. */
export type Visitor<Result = void> = (node: MathNode, path: string, parent: MathNode) => Result
export type Mapper = Visitor<MathNode>
/** A visitor that also receives the root, which has no path and no parent. */
export type TreeVisitor<Result = void> = (node: MathNode, path: Unchecked, parent: Unchecked) => Result

export interface NodeJSON {
  mathjs: string
  [property: string]: unknown
}

/** A node in the tree of an expression. */
export interface MathNode {
  readonly type: string
  readonly isNode: true
  /** The comment that follows a statement. */
  comment?: string
  /** Prepares the expression for repeated evaluation. Later changes to the tree do not affect the result. */
  compile(): CompiledExpression
  evaluate(scope?: MathScope): Unchecked
  /** Calls `visit` for each child. */
  forEach(visit: Visitor): void
  /** A copy with each child replaced. */
  map(replace: Mapper): MathNode
  /** Calls `visit` for this node and all below it, parents first. */
  traverse(visit: TreeVisitor): void
  /** A copy of the tree, in which nodes are replaced from the top down. Replacements are not searched. */
  transform<Result extends MathNode>(replace: TreeVisitor<Result>): Result
  filter(test: TreeVisitor<unknown>): MathNode[]
  /** A copy that shares its children with this node. */
  clone(): this
  cloneDeep(): this
  equals(other: MathNode | null | undefined): boolean
  /** The node inside any parentheses. */
  getContent(): MathNode
  /** The type, followed by the function's name for operators and calls. */
  getIdentifier(): string
  toJSON(): NodeJSON
  /** Source text, which parses to an expression of the same value. */
  toString(options?: PrintOptions | object): string
  toHTML(options?: PrintOptions | object): string
  toTex(options?: PrintOptions | object): string
  /** A subclass implements these three to say how it is printed. */
  _toString(options?: PrintOptions): string
  _toHTML(options?: PrintOptions): string
  _toTex(options?: PrintOptions): string
  /** A subclass implements this to say how it is evaluated. */
  _compile(math: Record<string, unknown>, argNames: Record<string, unknown>): NodeEvaluator
}

export interface NodeCtor {
  new (): MathNode
  readonly prototype: MathNode
}

export const createNode: Factory<'Node', NodeCtor> = defineValue(
  'Node',
  [createTextEvaluator],
  ({ '#textEvaluator': { interpreter } }) => {
    class Node extends NodeBase implements MathNode {
      declare readonly type: string
      declare readonly isNode: true

      compile(): CompiledExpression {
        return confined(confinementOf(this), () => {
          const term = toTerm(this)
          // An operator that was built by hand may name a function that does not exist.
          if (term.kind === 'operator') interpreter.operation(term.fn)
          return compileTerm(interpreter, term)
        })
      }

      evaluate(scope?: MathScope): unknown {
        return confined(confinementOf(this), () => interpret(interpreter, toTerm(this), scope))
      }

      forEach(_visit: Visitor): void {
        throw new Error('Cannot run forEach on a Node interface')
      }

      map(_replace: Mapper): MathNode {
        throw new Error('Cannot run map on a Node interface')
      }

      traverse(visit: TreeVisitor): void {
        traverse(this, visit)
      }

      transform(replace: TreeVisitor<MathNode>): Unchecked {
        return rebuild(this, replace)
      }

      filter(test: TreeVisitor<unknown>): MathNode[] {
        const found: MathNode[] = []
        this.traverse((node, path, parent) => {
          if (test(node, path, parent)) found.push(node)
        })
        return found
      }

      clone(): this {
        if (this.map === Node.prototype.map) throw new Error('Cannot clone a Node interface')
        return this.map((child) => child) as this
      }

      cloneDeep(): this {
        return rebuild(this, (node) => node) as this
      }

      equals(other: MathNode | null | undefined): boolean {
        return areEqual(this, other)
      }

      getContent(): MathNode {
        return this
      }

      getIdentifier(): string {
        return this.type
      }

      toJSON(): NodeJSON {
        throw new Error(`Cannot serialize object: toJSON not implemented by ${this.type}`)
      }

      override toString(options?: PrintOptions): string {
        try {
          return viaHandler(this, options) ?? this._toString(options)
        } catch (error) {
          throw asLimitError(error)
        }
      }

      toHTML(options?: PrintOptions): string {
        try {
          return viaHandler(this, options) ?? this._toHTML(options)
        } catch (error) {
          throw asLimitError(error)
        }
      }

      toTex(options?: PrintOptions): string {
        try {
          return viaHandler(this, options) ?? this._toTex(options)
        } catch (error) {
          throw asLimitError(error)
        }
      }

      _toString(options?: PrintOptions): string {
        return layOut(this, PLAIN, options)
      }

      _toHTML(options?: PrintOptions): string {
        return layOut(this, HTML, options)
      }

      _toTex(options?: PrintOptions): string {
        return toTex(this, interpreter.registry, options)
      }

      _compile(_math: unknown, argNames: Record<string, unknown>): NodeEvaluator {
        const term = toTerm(this, true)
        const parameters = { ...NO_PARAMETERS, all: new Set(Object.keys(argNames ?? {})) }
        const confinement = confinementOf(this)
        return (scope, _args, object) =>
          confined(confinement, () =>
            interpreter.evaluate(
              term,
              new Frame(scope, parameters, object == null ? undefined : { object, dimension: 0 }),
            ),
          )
      }
    }
    brand(Node, 'Node')
    const { _compile, toString: text, _toString, toHTML, _toHTML, toTex: tex, _toTex } = Node.prototype
    for (const method of [_compile, text, _toString, toHTML, _toHTML, tex, _toTex])
      Object.assign(method, { isBuiltIn: true })
    return Node
  },
  { isClass: true },
)
export const NodeDependencies: Dependencies = { createNode }
