import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { FORMS } from '../syntax/forms.js'
import { isAnyNode, requireThat } from './children.js'
import { withForm } from './form-methods.js'
import { createNode, type MathNode } from './node.js'

/** `(params) => expr`. */
export interface ArrowNode<Body extends MathNode = MathNode> extends MathNode {
  readonly type: 'ArrowNode'
  readonly isArrowNode: true
  params: string[]
  expr: Body
}

export interface ArrowNodeCtor {
  new <Body extends MathNode>(params: string[], expr: Body): ArrowNode<Body>
  fromJSON(json: { params: string[]; expr: MathNode }): ArrowNode
}

export const createArrowNode: Factory<'ArrowNode', ArrowNodeCtor> = defineValue(
  'ArrowNode',
  [createNode],
  ({ Node }) => {
    class ArrowNode extends Node {
      declare readonly type: 'ArrowNode'
      declare readonly isArrowNode: true
      params: string[]
      expr: MathNode

      constructor(params: string[], expr: MathNode) {
        super()
        requireThat(
          Array.isArray(params) && params.every((param) => typeof param === 'string'),
          'Array containing strings expected for parameter "params"',
        )
        requireThat(isAnyNode(expr), 'Node expected for parameter "expr"')
        requireThat(new Set(params).size === params.length, 'Duplicate parameter name')
        this.params = params
        this.expr = expr
      }
    }
    return withForm<ArrowNodeCtor>(ArrowNode, FORMS.arrow)
  },
  { isClass: true, soft: true },
)
export const ArrowNodeDependencies: Dependencies = { createArrowNode }
