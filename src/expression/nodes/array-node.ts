import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { isNodeList, mapList, requireThat, visitList } from './children.js'
import { createNode, type Mapper, type MathNode, type NodeJSON, type Visitor } from './node.js'

/** A matrix `[a, b]`, or with `forceArray` a list `(a, b)`. */
export interface ArrayNode<Items extends MathNode[] = MathNode[]> extends MathNode {
  readonly type: 'ArrayNode'
  readonly isArrayNode: true
  items: Items
  forceArray: boolean
}

export interface ArrayNodeCtor {
  new (items?: MathNode[], forceArray?: boolean): ArrayNode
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

      override forEach(visit: Visitor): void {
        visitList(this, 'items', this.items, visit)
      }

      override map(replace: Mapper): ArrayNode {
        return new ArrayNode(mapList(this, 'items', this.items, replace), this.forceArray)
      }

      override toJSON(): NodeJSON {
        return { mathjs: 'ArrayNode', items: this.items, ...(this.forceArray && { forceArray: true }) }
      }

      static fromJSON(json: { items: MathNode[]; forceArray?: boolean }): ArrayNode {
        return new ArrayNode(json.items, json.forceArray)
      }
    }
    brand(ArrayNode, 'ArrayNode')
    return ArrayNode
  },
  { isClass: true },
)
export const ArrayNodeDependencies: Dependencies = { createArrayNode }
