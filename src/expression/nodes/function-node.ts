import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { createNode, type MathNode } from './node.js'

/** A call, `fn(args)`. */
export interface FunctionNode extends MathNode {
  fn: MathNode
  args: MathNode[]
  optional: boolean
}

export interface FunctionNodeCtor {
  new (fn: MathNode, args?: MathNode[], optional?: boolean): FunctionNode
  /** Decides what an unknown name means. Replace it to supply a value in place of the error. */
  onUndefinedFunction(name: string): unknown
}

export const createFunctionNode: Factory<'FunctionNode', FunctionNodeCtor> = defineValue(
  'FunctionNode',
  [createNode],
  ({ Node }) => {
    class FunctionNode extends Node {
      fn: MathNode
      args: MathNode[]
      optional: boolean

      constructor(fn: MathNode, args: MathNode[] = [], optional = false) {
        super()
        this.fn = fn
        this.args = args
        this.optional = optional
      }

      static onUndefinedFunction(name: string): unknown {
        throw new Error(`Undefined function ${name}`)
      }
    }
    brand(FunctionNode, 'FunctionNode')
    return FunctionNode
  },
  { isClass: true },
)
export const FunctionNodeDependencies: Dependencies = { createFunctionNode }
