import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { createNode, type MathNode } from './node.js'

/** An operator `op`, which calls the function named `fn`. */
export interface OperatorNode extends MathNode {
  op: string
  fn: string
  args: MathNode[]
  implicit: boolean
  isPercentage: boolean
}

export interface OperatorNodeCtor {
  new (op: string, fn: string, args?: MathNode[], implicit?: boolean, isPercentage?: boolean): OperatorNode
}

export const createOperatorNode: Factory<'OperatorNode', OperatorNodeCtor> = defineValue(
  'OperatorNode',
  [createNode],
  ({ Node }) => {
    class OperatorNode extends Node {
      op: string
      fn: string
      args: MathNode[]
      implicit: boolean
      isPercentage: boolean

      constructor(op: string, fn: string, args: MathNode[] = [], implicit = false, isPercentage = false) {
        super()
        this.op = op
        this.fn = fn
        this.args = args
        this.implicit = implicit
        this.isPercentage = isPercentage
      }
    }
    brand(OperatorNode, 'OperatorNode')
    return OperatorNode
  },
  { isClass: true },
)
export const OperatorNodeDependencies: Dependencies = { createOperatorNode }
