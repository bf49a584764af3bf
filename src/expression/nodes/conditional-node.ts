import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { isNode } from '../../core/is.js'
import { checked, requireThat } from './children.js'
import { createNode, type Mapper, type MathNode, type NodeJSON, type Visitor } from './node.js'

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
  new (condition: MathNode, trueExpr: MathNode, falseExpr: MathNode): ConditionalNode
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
        requireThat(isNode(condition), 'Parameter condition must be a Node')
        requireThat(isNode(trueExpr), 'Parameter trueExpr must be a Node')
        requireThat(isNode(falseExpr), 'Parameter falseExpr must be a Node')

        this.condition = condition
        this.trueExpr = trueExpr
        this.falseExpr = falseExpr
      }

      override forEach(visit: Visitor): void {
        visit(this.condition, 'condition', this)
        visit(this.trueExpr, 'trueExpr', this)
        visit(this.falseExpr, 'falseExpr', this)
      }

      override map(replace: Mapper): ConditionalNode {
        return new ConditionalNode(
          checked(replace(this.condition, 'condition', this)),
          checked(replace(this.trueExpr, 'trueExpr', this)),
          checked(replace(this.falseExpr, 'falseExpr', this)),
        )
      }

      override toJSON(): NodeJSON {
        return {
          mathjs: 'ConditionalNode',
          condition: this.condition,
          trueExpr: this.trueExpr,
          falseExpr: this.falseExpr,
        }
      }

      static fromJSON(json: {
        condition: MathNode
        trueExpr: MathNode
        falseExpr: MathNode
      }): ConditionalNode {
        return new ConditionalNode(json.condition, json.trueExpr, json.falseExpr)
      }
    }
    brand(ConditionalNode, 'ConditionalNode')
    return ConditionalNode
  },
  { isClass: true },
)
export const ConditionalNodeDependencies: Dependencies = { createConditionalNode }
