import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { FORMS } from '../syntax/forms.js'
import { isNodeList, requireThat } from './children.js'
import { withForm } from './form-methods.js'
import { createNode, type MathNode } from './node.js'

/** A matrix `[a, b]`, or with `forceArray` a list `(a, b)`. */
export interface ArrayNode<Items extends MathNode[] = MathNode[]> extends MathNode {
  readonly type: 'ArrayNode'
  readonly isArrayNode: true
  items: Items
  forceArray: boolean
}

export interface ArrayNodeCtor {
  new <Items extends MathNode[]>(items?: Items, forceArray?: boolean): ArrayNode<Items>
  fromJSON(json: { items: MathNode[]; forceArray?: boolean }): ArrayNode
}

export const createArrayNode: Factory<'ArrayNode', ArrayNodeCtor> = defineValue(
  'ArrayNode',
  [createNode],
  ({ Node }) => {
    class ArrayNode extends Node {
      declare readonly type: 'ArrayNode'
      declare readonly isArrayNode: true
      items: MathNode[]
      forceArray: boolean

      constructor(items: MathNode[] = [], forceArray = false) {
        super()
        requireThat(isNodeList(items), 'Array containing Nodes expected')

        this.items = items
        this.forceArray = forceArray
      }
    }
    return withForm<ArrayNodeCtor>(ArrayNode, FORMS.array)
  },
  { isClass: true },
)
export const ArrayNodeDependencies: Dependencies = { createArrayNode }
