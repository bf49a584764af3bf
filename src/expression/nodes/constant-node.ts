import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import type { Unchecked } from '../../core/types.js'
import { createNode, type MathNode, type NodeJSON } from './node.js'

/** A literal value. */
export interface ConstantNode<Value = Unchecked> extends MathNode {
  readonly type: 'ConstantNode'
  readonly isConstantNode: true
  value: Value
}

export interface ConstantNodeCtor {
  new (value: unknown): ConstantNode
  fromJSON(json: { value?: unknown }): ConstantNode
}

export const createConstantNode: Factory<'ConstantNode', ConstantNodeCtor> = defineValue(
  'ConstantNode',
  [createNode],
  ({ Node }) => {
    class ConstantNode extends Node {
      declare readonly type: 'ConstantNode'
      declare readonly isConstantNode: true
      value: unknown

      constructor(value: unknown) {
        super()
        this.value = value
      }

      override forEach(): void {}

      override map(): ConstantNode {
        return new ConstantNode(this.value)
      }

      override toJSON(): NodeJSON {
        return { mathjs: 'ConstantNode', value: this.value }
      }

      static fromJSON(json: { value?: unknown }): ConstantNode {
        return new ConstantNode(json.value)
      }
    }
    brand(ConstantNode, 'ConstantNode')
    return ConstantNode
  },
  { isClass: true },
)
export const ConstantNodeDependencies: Dependencies = { createConstantNode }
