import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import type { AccessorNode } from './accessor-node.js'
import type { IndexNode } from './index-node.js'
import { createNode, type MathNode } from './node.js'
import type { SymbolNode } from './symbol-node.js'

/** `object = value`, or `object[index] = value`. */
export interface AssignmentNode extends MathNode {
  object: SymbolNode | AccessorNode
  index: IndexNode | null
  value: MathNode
}

export interface AssignmentNodeCtor {
  new (object: SymbolNode | AccessorNode, index: IndexNode | null, value: MathNode): AssignmentNode
}

export const createAssignmentNode: Factory<'AssignmentNode', AssignmentNodeCtor> = defineValue(
  'AssignmentNode',
  [createNode],
  ({ Node }) => {
    class AssignmentNode extends Node {
      object: SymbolNode | AccessorNode
      index: IndexNode | null
      value: MathNode

      constructor(object: SymbolNode | AccessorNode, index: IndexNode | null, value: MathNode) {
        super()
        this.object = object
        this.index = index
        this.value = value
      }
    }
    brand(AssignmentNode, 'AssignmentNode')
    return AssignmentNode
  },
  { isClass: true },
)
export const AssignmentNodeDependencies: Dependencies = { createAssignmentNode }
