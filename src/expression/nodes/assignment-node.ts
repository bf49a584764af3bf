import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { isNode } from '../../core/is.js'
import { isAccessorNode, isIndexNode, isSymbolNode } from '../../core/is-node.js'
import type { AccessorNode } from './accessor-node.js'
import { checked, requireThat } from './children.js'
import type { IndexNode } from './index-node.js'
import { createNode, type Mapper, type MathNode, type NodeJSON, type Visitor } from './node.js'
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
  new (object: SymbolNode, value: MathNode): AssignmentNode
  new (object: SymbolNode | AccessorNode, index: IndexNode | null, value: MathNode): AssignmentNode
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
        requireThat(isNode(value), 'Node expected as "value"')

        this.object = object
        this.index = index ?? null
        this.value = value
      }

      get name(): string {
        if (this.index) return this.index.getObjectProperty() ?? ''
        return this.object.name ?? ''
      }

      override forEach(visit: Visitor): void {
        visit(this.object, 'object', this)
        if (this.index) visit(this.index, 'index', this)
        visit(this.value, 'value', this)
      }

      override map(replace: Mapper): AssignmentNode {
        return new AssignmentNode(
          checked(replace(this.object, 'object', this)) as SymbolNode,
          this.index && checked(replace(this.index, 'index', this)),
          checked(replace(this.value, 'value', this)),
        )
      }

      override toJSON(): NodeJSON {
        return { mathjs: 'AssignmentNode', object: this.object, index: this.index, value: this.value }
      }

      static fromJSON(json: {
        object: SymbolNode | AccessorNode
        index?: IndexNode | null
        value: MathNode
      }): AssignmentNode {
        return new AssignmentNode(json.object, json.index ?? null, json.value)
      }
    }
    brand(AssignmentNode, 'AssignmentNode')
    return AssignmentNode
  },
  { isClass: true },
)
export const AssignmentNodeDependencies: Dependencies = { createAssignmentNode }
