import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { FORMS } from '../syntax/forms.js'
import { isAnyNode, requireThat } from './children.js'
import { withForm } from './form-methods.js'
import { createNode, type MathNode } from './node.js'

/** Several statements. */
export interface BlockNode<Statement extends MathNode = MathNode> extends MathNode {
  readonly type: 'BlockNode'
  readonly isBlockNode: true
  blocks: { node: Statement; visible: boolean }[]
}

export interface BlockNodeCtor {
  new <Statement extends MathNode>(blocks: { node: Statement; visible?: boolean }[]): BlockNode<Statement>
  new (blocks: { node: MathNode; visible?: boolean }[]): BlockNode
  fromJSON(json: { blocks: { node: MathNode; visible?: boolean }[] }): BlockNode
}

export const createBlockNode: Factory<'BlockNode', BlockNodeCtor> = defineValue(
  'BlockNode',
  [createNode],
  ({ Node }) => {
    class BlockNode extends Node {
      declare readonly type: 'BlockNode'
      declare readonly isBlockNode: true
      blocks: { node: MathNode; visible: boolean }[]

      constructor(blocks: { node: MathNode; visible?: boolean }[]) {
        super()
        if (!Array.isArray(blocks)) throw new Error('Array expected')
        this.blocks = blocks.map((block) => {
          const { node, visible = true } = block ?? {}
          requireThat(isAnyNode(node), 'Property "node" must be a Node')
          requireThat(typeof visible === 'boolean', 'Property "visible" must be a boolean')
          return { node, visible }
        })
      }
    }
    return withForm<BlockNodeCtor>(BlockNode, FORMS.block)
  },
  { isClass: true },
)
export const BlockNodeDependencies: Dependencies = { createBlockNode }
