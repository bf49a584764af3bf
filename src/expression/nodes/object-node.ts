import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { checked, isNodeList, requireThat } from './children.js'
import { createNode, type Mapper, type MathNode, type NodeJSON, type Visitor } from './node.js'

/** `{ name: value }`. */
export interface ObjectNode<Properties extends Record<string, MathNode> = Record<string, MathNode>>
  extends MathNode {
  readonly type: 'ObjectNode'
  readonly isObjectNode: true
  properties: Properties
}

export interface ObjectNodeCtor {
  new (properties?: Record<string, MathNode>): ObjectNode
  fromJSON(json: { properties: Record<string, MathNode> }): ObjectNode
}

const pathOf = (key: string): string => `properties[${JSON.stringify(key)}]`

export const createObjectNode: Factory<'ObjectNode', ObjectNodeCtor> = defineValue(
  'ObjectNode',
  [createNode],
  ({ Node }) => {
    class ObjectNode extends Node {
      declare readonly type: 'ObjectNode'
      declare readonly isObjectNode: true
      properties: Record<string, MathNode>

      constructor(properties: Record<string, MathNode> = {}) {
        super()
        requireThat(
          typeof properties === 'object' && isNodeList(Object.values(properties)),
          'Object containing Nodes expected',
        )

        this.properties = properties
      }

      override forEach(visit: Visitor): void {
        for (const [key, value] of Object.entries(this.properties)) visit(value, pathOf(key), this)
      }

      override map(replace: Mapper): ObjectNode {
        return new ObjectNode(
          Object.fromEntries(
            Object.entries(this.properties).map(([key, value]) => [
              key,
              checked(replace(value, pathOf(key), this)),
            ]),
          ),
        )
      }

      override toJSON(): NodeJSON {
        return { mathjs: 'ObjectNode', properties: this.properties }
      }

      static fromJSON(json: { properties: Record<string, MathNode> }): ObjectNode {
        return new ObjectNode(json.properties)
      }
    }
    brand(ObjectNode, 'ObjectNode')
    return ObjectNode
  },
  { isClass: true },
)
export const ObjectNodeDependencies: Dependencies = { createObjectNode }
