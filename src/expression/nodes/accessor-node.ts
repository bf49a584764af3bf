import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { isNode } from '../../core/is.js'
import { isIndexNode } from '../../core/is-node.js'
import { checked, requireThat } from './children.js'
import type { IndexNode } from './index-node.js'
import { createNode, type Mapper, type MathNode, type NodeJSON, type Visitor } from './node.js'

/** `object[index]` or `object.property`. */
export interface AccessorNode<Target extends MathNode = MathNode> extends MathNode {
  readonly type: 'AccessorNode'
  readonly isAccessorNode: true
  object: Target
  index: IndexNode
  optionalChaining: boolean
  /** The property that is read, or the empty string. */
  readonly name: string
}

export interface AccessorNodeCtor {
  new (object: MathNode, index: IndexNode, optionalChaining?: boolean): AccessorNode
  fromJSON(json: { object: MathNode; index: IndexNode; optionalChaining?: boolean }): AccessorNode
}

export const createAccessorNode: Factory<'AccessorNode', AccessorNodeCtor> = defineValue(
  'AccessorNode',
  [createNode],
  ({ Node }) => {
    class AccessorNode extends Node {
      declare readonly type: 'AccessorNode'
      declare readonly isAccessorNode: true
      object: MathNode
      index: IndexNode
      optionalChaining: boolean

      constructor(object: MathNode, index: IndexNode, optionalChaining = false) {
        super()
        requireThat(isNode(object), 'Node expected for parameter "object"')
        requireThat(isIndexNode(index), 'IndexNode expected for parameter "index"')

        this.object = object
        this.index = index
        this.optionalChaining = optionalChaining
      }

      get name(): string {
        return this.index.getObjectProperty() ?? ''
      }

      override forEach(visit: Visitor): void {
        visit(this.object, 'object', this)
        visit(this.index, 'index', this)
      }

      override map(replace: Mapper): AccessorNode {
        return new AccessorNode(
          checked(replace(this.object, 'object', this)),
          checked(replace(this.index, 'index', this)) as IndexNode,
          this.optionalChaining,
        )
      }

      override toJSON(): NodeJSON {
        return {
          mathjs: 'AccessorNode',
          object: this.object,
          index: this.index,
          optionalChaining: this.optionalChaining,
        }
      }

      static fromJSON(json: {
        object: MathNode
        index: IndexNode
        optionalChaining?: boolean
      }): AccessorNode {
        return new AccessorNode(json.object, json.index, json.optionalChaining)
      }
    }
    brand(AccessorNode, 'AccessorNode')
    return AccessorNode
  },
  { isClass: true },
)
export const AccessorNodeDependencies: Dependencies = { createAccessorNode }
