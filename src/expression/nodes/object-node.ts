import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { FORMS } from '../syntax/forms.js'
import { isNodeList, requireThat } from './children.js'
import { withForm } from './form-methods.js'
import { createNode, type MathNode } from './node.js'

/** `{ name: value }`. */
export interface ObjectNode<Properties extends Record<string, MathNode> = Record<string, MathNode>>
  extends MathNode {
  readonly type: 'ObjectNode'
  readonly isObjectNode: true
  properties: Properties
}

export interface ObjectNodeCtor {
  new <Properties extends Record<string, MathNode>>(properties?: Properties): ObjectNode<Properties>
  fromJSON(json: { properties: Record<string, MathNode> }): ObjectNode
}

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
    }
    return withForm<ObjectNodeCtor>(ObjectNode, FORMS.object)
  },
  { isClass: true },
)
export const ObjectNodeDependencies: Dependencies = { createObjectNode }
