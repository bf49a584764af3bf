import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { isNode } from '../../core/is.js'
import { checked, requireThat } from './children.js'
import { createNode, type Mapper, type MathNode, type NodeJSON, type Visitor } from './node.js'

/** Several statements. */
export interface BlockNode<Statement extends MathNode = MathNode> extends MathNode {
  readonly type: 'BlockNode'
  readonly isBlockNode: true
  blocks: { node: Statement; visible: boolean }[]
}

export interface BlockNodeCtor {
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
          requireThat(isNode(node), 'Property "node" must be a Node')
          requireThat(typeof visible === 'boolean', 'Property "visible" must be a boolean')
          return { node, visible }
        })
      }

      override forEach(visit: Visitor): void {
        for (const [i, { node }] of this.blocks.entries()) visit(node, `blocks[${i}].node`, this)
      }

      override map(replace: Mapper): BlockNode {
        return new BlockNode(
          this.blocks.map(({ node, visible }, i) => ({
            node: checked(replace(node, `blocks[${i}].node`, this)),
            visible,
          })),
        )
      }

      override toJSON(): NodeJSON {
        return { mathjs: 'BlockNode', blocks: this.blocks }
      }

      static fromJSON(json: { blocks: { node: MathNode; visible?: boolean }[] }): BlockNode {
        return new BlockNode(json.blocks)
      }
    }
    brand(BlockNode, 'BlockNode')
    return BlockNode
  },
  { isClass: true },
)
export const BlockNodeDependencies: Dependencies = { createBlockNode }
