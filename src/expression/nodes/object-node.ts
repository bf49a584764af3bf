import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { createNode, type MathNode } from './node.js'

/** `{ name: value }`. */
export interface ObjectNode extends MathNode {
  properties: Record<string, MathNode>
}

export interface ObjectNodeCtor {
  new (properties?: Record<string, MathNode>): ObjectNode
}

export const createObjectNode: Factory<'ObjectNode', ObjectNodeCtor> = defineValue(
  'ObjectNode',
  [createNode],
  ({ Node }) => {
    class ObjectNode extends Node {
      properties: Record<string, MathNode>

      constructor(properties: Record<string, MathNode> = {}) {
        super()
        this.properties = properties
      }
    }
    brand(ObjectNode, 'ObjectNode')
    return ObjectNode
  },
  { isClass: true },
)
export const ObjectNodeDependencies: Dependencies = { createObjectNode }
