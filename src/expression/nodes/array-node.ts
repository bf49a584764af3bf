import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { createNode, type MathNode } from './node.js'

/** A matrix `[a, b]`, or with `forceArray` a list `(a, b)`. */
export interface ArrayNode extends MathNode {
  items: MathNode[]
  forceArray: boolean
}

export interface ArrayNodeCtor {
  new (items?: MathNode[], forceArray?: boolean): ArrayNode
}

export const createArrayNode: Factory<'ArrayNode', ArrayNodeCtor> = defineValue(
  'ArrayNode',
  [createNode],
  ({ Node }) => {
    class ArrayNode extends Node {
      items: MathNode[]
      forceArray: boolean

      constructor(items: MathNode[] = [], forceArray = false) {
        super()
        this.items = items
        this.forceArray = forceArray
      }
    }
    brand(ArrayNode, 'ArrayNode')
    return ArrayNode
  },
  { isClass: true },
)
export const ArrayNodeDependencies: Dependencies = { createArrayNode }
