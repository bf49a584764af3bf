import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { isNode } from '../../core/is.js'
import { checked, requireThat } from './children.js'
import { createNode, type Mapper, type MathNode, type NodeJSON, type Visitor } from './node.js'

/** `(content)`. */
export interface ParenthesisNode<Content extends MathNode = MathNode> extends MathNode {
  readonly type: 'ParenthesisNode'
  readonly isParenthesisNode: true
  content: Content
}

export interface ParenthesisNodeCtor {
  new (content: MathNode): ParenthesisNode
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
        requireThat(isNode(content), 'Node expected for parameter "content"')

        this.content = content
      }

      override getContent(): MathNode {
        return this.content.getContent()
      }

      override forEach(visit: Visitor): void {
        visit(this.content, 'content', this)
      }

      override map(replace: Mapper): ParenthesisNode {
        return new ParenthesisNode(checked(replace(this.content, 'content', this)))
      }

      override toJSON(): NodeJSON {
        return { mathjs: 'ParenthesisNode', content: this.content }
      }

      static fromJSON(json: { content: MathNode }): ParenthesisNode {
        return new ParenthesisNode(json.content)
      }
    }
    brand(ParenthesisNode, 'ParenthesisNode')
    return ParenthesisNode
  },
  { isClass: true },
)
export const ParenthesisNodeDependencies: Dependencies = { createParenthesisNode }
