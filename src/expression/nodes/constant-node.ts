import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { createNode, type MathNode } from './node.js'

/** A literal value. */
export interface ConstantNode extends MathNode {
  value: unknown
}

export interface ConstantNodeCtor {
  new (value: unknown): ConstantNode
}

export const createConstantNode: Factory<'ConstantNode', ConstantNodeCtor> = defineValue(
  'ConstantNode',
  [createNode],
  ({ Node }) => {
    class ConstantNode extends Node {
      value: unknown

      constructor(value: unknown) {
        super()
        this.value = value
      }
    }
    brand(ConstantNode, 'ConstantNode')
    return ConstantNode
  },
  { isClass: true },
)
export const ConstantNodeDependencies: Dependencies = { createConstantNode }
