import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import type { IndexNode } from './index-node.js'
import { createNode, type MathNode } from './node.js'

/** `object[index]` or `object.property`. */
export interface AccessorNode extends MathNode {
  object: MathNode
  index: IndexNode
  optionalChaining: boolean
}

export interface AccessorNodeCtor {
  new (object: MathNode, index: IndexNode, optionalChaining?: boolean): AccessorNode
}

export const createAccessorNode: Factory<'AccessorNode', AccessorNodeCtor> = defineValue(
  'AccessorNode',
  [createNode],
  ({ Node }) => {
    class AccessorNode extends Node {
      object: MathNode
      index: IndexNode
      optionalChaining: boolean

      constructor(object: MathNode, index: IndexNode, optionalChaining = false) {
        super()
        this.object = object
        this.index = index
        this.optionalChaining = optionalChaining
      }
    }
    brand(AccessorNode, 'AccessorNode')
    return AccessorNode
  },
  { isClass: true },
)
export const AccessorNodeDependencies: Dependencies = { createAccessorNode }
