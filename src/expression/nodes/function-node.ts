import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import type { Unchecked } from '../../core/types.js'
import { FORMS } from '../syntax/forms.js'
import { isAnyNode, isNodeList, requireThat } from './children.js'
import { withForm } from './form-methods.js'
import { createNode, type MathNode } from './node.js'
import type { SymbolNode } from './symbol-node.js'
import { createSymbolNode } from './symbol-node.js'

/** Nearly always a SymbolNode, which programs for mathjs take for granted. */
export type Callee = MathNode & { name: Unchecked; type: Unchecked; isSymbolNode: Unchecked }

/** A call, `fn(args)`. */
export interface FunctionNode<Fn = Callee, Args extends MathNode[] = MathNode[]> extends MathNode {
  readonly type: 'FunctionNode'
  readonly isFunctionNode: true
  fn: Fn
  args: Args
  optional: boolean
  /** The name of the function or method, or the empty string. */
  readonly name: string
}

export interface FunctionNodeCtor {
  new <Fn = SymbolNode, Args extends MathNode[] = MathNode[]>(
    fn: (Fn & MathNode) | string,
    args: [...Args],
    optional?: boolean,
  ): FunctionNode<Fn extends string ? SymbolNode : Fn, Args>
  new (fn: MathNode | string, args: MathNode[], optional?: boolean): FunctionNode
  /** Decides what an unknown name means. Replace it to supply a value in place of the error. */
  onUndefinedFunction(name: string): unknown
  fromJSON(json: { fn: MathNode | string; args: MathNode[]; optional?: boolean }): FunctionNode
}

export const createFunctionNode: Factory<'FunctionNode', FunctionNodeCtor> = defineValue(
  'FunctionNode',
  [createNode, createSymbolNode],
  ({ Node, SymbolNode }) => {
    class FunctionNode extends Node {
      declare readonly type: 'FunctionNode'
      declare readonly isFunctionNode: true
      fn: Unchecked
      args: MathNode[]
      optional: boolean

      constructor(callee: MathNode | string, args: MathNode[], optional = false) {
        super()
        const fn = typeof callee === 'string' ? new SymbolNode(callee) : callee
        requireThat(isAnyNode(fn), 'Node expected as parameter "fn"')
        requireThat(isNodeList(args), 'Array containing Nodes expected for parameter "args"')
        requireThat(typeof optional === 'boolean', 'optional flag, if specified, must be boolean')

        this.fn = fn
        this.args = args
        this.optional = optional
      }

      static onUndefinedFunction(name: string): unknown {
        throw new Error(`Undefined function ${name}`)
      }

      get name(): string {
        return 'name' in this.fn ? String(this.fn.name) : ''
      }

      override getIdentifier(): string {
        return `${this.type}:${this.name}`
      }
    }
    Object.assign(FunctionNode.onUndefinedFunction, { isBuiltIn: true })
    return withForm<FunctionNodeCtor>(FunctionNode, FORMS.call)
  },
  { isClass: true },
)
export const FunctionNodeDependencies: Dependencies = { createFunctionNode }
