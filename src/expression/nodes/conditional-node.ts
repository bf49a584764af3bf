import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { createNode, type MathNode } from './node.js'

/** `condition ? trueExpr : falseExpr`. */
export interface ConditionalNode extends MathNode {
  condition: MathNode
  trueExpr: MathNode
  falseExpr: MathNode
}

export interface ConditionalNodeCtor {
  new (condition: MathNode, trueExpr: MathNode, falseExpr: MathNode): ConditionalNode
}

export const createConditionalNode: Factory<'ConditionalNode', ConditionalNodeCtor> = defineValue(
  'ConditionalNode',
  [createNode],
  ({ Node }) => {
    class ConditionalNode extends Node {
      condition: MathNode
      trueExpr: MathNode
      falseExpr: MathNode

      constructor(condition: MathNode, trueExpr: MathNode, falseExpr: MathNode) {
        super()
        this.condition = condition
        this.trueExpr = trueExpr
        this.falseExpr = falseExpr
      }
    }
    brand(ConditionalNode, 'ConditionalNode')
    return ConditionalNode
  },
  { isClass: true },
)
export const ConditionalNodeDependencies: Dependencies = { createConditionalNode }
