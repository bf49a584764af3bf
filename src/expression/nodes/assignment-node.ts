import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { isAccessorNode, isIndexNode, isSymbolNode } from '../../core/is-node.js'
import { FORMS } from '../syntax/forms.js'
import type { AccessorNode } from './accessor-node.js'
import { isAnyNode, requireThat } from './children.js'
import { withForm } from './form-methods.js'
import type { IndexNode } from './index-node.js'
import { createNode, type MathNode } from './node.js'
import type { SymbolNode } from './symbol-node.js'

/** `object = value`, or `object[index] = value`. */
export interface AssignmentNode<Value extends MathNode = MathNode> extends MathNode {
  readonly type: 'AssignmentNode'
  readonly isAssignmentNode: true
  object: SymbolNode | AccessorNode
  index: IndexNode | null
  value: Value
  /** The variable or property that is assigned, or the empty string. */
  readonly name: string
}

export interface AssignmentNodeCtor {
  new <Value extends MathNode>(object: SymbolNode, value: Value): AssignmentNode<Value>
  new <Value extends MathNode>(
    object: SymbolNode | AccessorNode,
    index: IndexNode | null,
    value: Value,
  ): AssignmentNode<Value>
  fromJSON(json: {
    object: SymbolNode | AccessorNode
    index?: IndexNode | null
    value: MathNode
  }): AssignmentNode
}

export const createAssignmentNode: Factory<'AssignmentNode', AssignmentNodeCtor> = defineValue(
  'AssignmentNode',
  [createNode],
  ({ Node }) => {
    class AssignmentNode extends Node {
      declare readonly type: 'AssignmentNode'
      declare readonly isAssignmentNode: true
      object: SymbolNode | AccessorNode
      index: IndexNode | null
      value: MathNode

      constructor(object: SymbolNode | AccessorNode, second: MathNode | null, third?: MathNode) {
        super()
        const [index, value] = third ? [second, third] : [null, second]
        requireThat(
          isSymbolNode(object) || isAccessorNode(object),
          'SymbolNode or AccessorNode expected as "object"',
        )
        if (isSymbolNode(object) && object.name === 'end') throw new Error('Cannot assign to symbol "end"')
        requireThat(!index || isIndexNode(index), 'IndexNode expected as "index"')
        requireThat(isAnyNode(value), 'Node expected as "value"')

        this.object = object
        this.index = index ?? null
        this.value = value
      }

      get name(): string {
        if (this.index) return this.index.getObjectProperty() ?? ''
        return this.object.name ?? ''
      }
    }
    return withForm<AssignmentNodeCtor>(AssignmentNode, FORMS.assignment)
  },
  { isClass: true },
)
export const AssignmentNodeDependencies: Dependencies = { createAssignmentNode }
