import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { FORMS } from '../syntax/forms.js'
import { isAnyNode, requireThat } from './children.js'
import { withForm } from './form-methods.js'
import { createNode, type MathNode } from './node.js'

/** `condition ? trueExpr : falseExpr`. */
export interface ConditionalNode<
  Test extends MathNode = MathNode,
  Then extends MathNode = MathNode,
  Else extends MathNode = MathNode,
> extends MathNode {
  readonly type: 'ConditionalNode'
  readonly isConditionalNode: true
  condition: Test
  trueExpr: Then
  falseExpr: Else
}

export interface ConditionalNodeCtor {
  new <Test extends MathNode, Then extends MathNode, Else extends MathNode>(
    condition: Test,
    trueExpr: Then,
    falseExpr: Else,
  ): ConditionalNode<Test, Then, Else>
  fromJSON(json: { condition: MathNode; trueExpr: MathNode; falseExpr: MathNode }): ConditionalNode
}

export const createConditionalNode: Factory<'ConditionalNode', ConditionalNodeCtor> = defineValue(
  'ConditionalNode',
  [createNode],
  ({ Node }) => {
    class ConditionalNode extends Node {
      declare readonly type: 'ConditionalNode'
      declare readonly isConditionalNode: true
      condition: MathNode
      trueExpr: MathNode
      falseExpr: MathNode

      constructor(condition: MathNode, trueExpr: MathNode, falseExpr: MathNode) {
        super()
        requireThat(isAnyNode(condition), 'Parameter condition must be a Node')
        requireThat(isAnyNode(trueExpr), 'Parameter trueExpr must be a Node')
        requireThat(isAnyNode(falseExpr), 'Parameter falseExpr must be a Node')

        this.condition = condition
        this.trueExpr = trueExpr
        this.falseExpr = falseExpr
      }
    }
    return withForm<ConditionalNodeCtor>(ConditionalNode, FORMS.conditional)
  },
  { isClass: true },
)
export const ConditionalNodeDependencies: Dependencies = { createConditionalNode }
