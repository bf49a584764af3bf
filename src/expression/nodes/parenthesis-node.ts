import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { FORMS } from '../syntax/forms.js'
import { isAnyNode, requireThat } from './children.js'
import { withForm } from './form-methods.js'
import { createNode, type MathNode } from './node.js'

/** `(content)`. */
export interface ParenthesisNode<Content extends MathNode = MathNode> extends MathNode {
  readonly type: 'ParenthesisNode'
  readonly isParenthesisNode: true
  content: Content
}

export interface ParenthesisNodeCtor {
  new <Content extends MathNode>(content: Content): ParenthesisNode<Content>
  fromJSON(json: { content: MathNode }): ParenthesisNode
}

export const createParenthesisNode: Factory<'ParenthesisNode', ParenthesisNodeCtor> = defineValue(
  'ParenthesisNode',
  [createNode],
  ({ Node }) => {
    class ParenthesisNode extends Node {
      declare readonly type: 'ParenthesisNode'
      declare readonly isParenthesisNode: true
      content: MathNode

      constructor(content: MathNode) {
        super()
        requireThat(isAnyNode(content), 'Node expected for parameter "content"')

        this.content = content
      }

      override getContent(): MathNode {
        return this.content.getContent()
      }
    }
    return withForm<ParenthesisNodeCtor>(ParenthesisNode, FORMS.group)
  },
  { isClass: true },
)
export const ParenthesisNodeDependencies: Dependencies = { createParenthesisNode }
