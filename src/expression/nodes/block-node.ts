import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { createNode, type MathNode } from './node.js'

/** Several statements. */
export interface BlockNode extends MathNode {
  blocks: { node: MathNode; visible: boolean }[]
}

export interface BlockNodeCtor {
  new (blocks: { node: MathNode; visible: boolean }[]): BlockNode
}

export const createBlockNode: Factory<'BlockNode', BlockNodeCtor> = defineValue(
  'BlockNode',
  [createNode],
  ({ Node }) => {
    class BlockNode extends Node {
      blocks: { node: MathNode; visible: boolean }[]

      constructor(blocks: { node: MathNode; visible: boolean }[]) {
        super()
        this.blocks = blocks
      }
    }
    brand(BlockNode, 'BlockNode')
    return BlockNode
  },
  { isClass: true },
)
export const BlockNodeDependencies: Dependencies = { createBlockNode }
