import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { createNode, type MathNode } from './node.js'

/** `(content)`. */
export interface ParenthesisNode extends MathNode {
  content: MathNode
}

export interface ParenthesisNodeCtor {
  new (content: MathNode): ParenthesisNode
}

export const createParenthesisNode: Factory<'ParenthesisNode', ParenthesisNodeCtor> = defineValue(
  'ParenthesisNode',
  [createNode],
  ({ Node }) => {
    class ParenthesisNode extends Node {
      content: MathNode

      constructor(content: MathNode) {
        super()
        this.content = content
      }
    }
    brand(ParenthesisNode, 'ParenthesisNode')
    return ParenthesisNode
  },
  { isClass: true },
)
export const ParenthesisNodeDependencies: Dependencies = { createParenthesisNode }
