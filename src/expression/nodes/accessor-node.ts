import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { isIndexNode } from '../../core/is-node.js'
import { FORMS } from '../syntax/forms.js'
import { isAnyNode, requireThat } from './children.js'
import { withForm } from './form-methods.js'
import type { IndexNode } from './index-node.js'
import { createNode, type MathNode } from './node.js'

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
  new <Target extends MathNode>(
    object: Target,
    index: IndexNode,
    optionalChaining?: boolean,
  ): AccessorNode<Target>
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
        requireThat(isAnyNode(object), 'Node expected for parameter "object"')
        requireThat(isIndexNode(index), 'IndexNode expected for parameter "index"')

        this.object = object
        this.index = index
        this.optionalChaining = optionalChaining
      }

      get name(): string {
        return this.index.getObjectProperty() ?? ''
      }
    }
    return withForm<AccessorNodeCtor>(AccessorNode, FORMS.access)
  },
  { isClass: true },
)
export const AccessorNodeDependencies: Dependencies = { createAccessorNode }
