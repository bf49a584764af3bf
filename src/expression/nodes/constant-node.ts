import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import type { Unchecked } from '../../core/types.js'
import { FORMS } from '../syntax/forms.js'
import { asCopyOf } from './confinement.js'
import { withForm } from './form-methods.js'
import { createNode, type MathNode, type NodeJSON } from './node.js'

/** A literal value. */
export interface ConstantNode<Value = Unchecked> extends MathNode {
  readonly type: 'ConstantNode'
  readonly isConstantNode: true
  value: Value
}

export interface ConstantNodeCtor {
  new <Value>(value: Value): ConstantNode<Value>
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

      static fromJSON({ value }: ConstantNode): ConstantNode {
        return new ConstantNode(value)
      }

      override toJSON(): NodeJSON {
        return { mathjs: 'ConstantNode', value: this.value }
      }

      override map(): MathNode {
        return asCopyOf(this, new ConstantNode(this.value))
      }
    }
    return withForm<ConstantNodeCtor>(ConstantNode, FORMS.constant)
  },
  { isClass: true },
)
export const ConstantNodeDependencies: Dependencies = { createConstantNode }
