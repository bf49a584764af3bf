import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { isConstantNode } from '../../core/is-node.js'
import { FORMS } from '../syntax/forms.js'
import { isNodeList, requireThat } from './children.js'
import { withForm } from './form-methods.js'
import { createNode, type MathNode } from './node.js'

/** What stands between the brackets of an accessor. */
export interface IndexNode<Parts extends MathNode[] = MathNode[]> extends MathNode {
  readonly type: 'IndexNode'
  readonly isIndexNode: true
  dimensions: Parts
  dotNotation: boolean
  isObjectProperty(): boolean
  /** The name in `.name` or `["name"]`. */
  getObjectProperty(): string | null
}

export interface IndexNodeCtor {
  new <Parts extends MathNode[]>(dimensions: Parts, dotNotation?: boolean): IndexNode<Parts>
  fromJSON(json: { dimensions: MathNode[]; dotNotation?: boolean }): IndexNode
}

export const createIndexNode: Factory<'IndexNode', IndexNodeCtor> = defineValue(
  'IndexNode',
  [createNode],
  ({ Node }) => {
    class IndexNode extends Node {
      declare readonly type: 'IndexNode'
      declare readonly isIndexNode: true
      dimensions: MathNode[]
      dotNotation: boolean

      constructor(dimensions: MathNode[], dotNotation = false) {
        super()
        requireThat(isNodeList(dimensions), 'Array containing Nodes expected for parameter "dimensions"')

        this.dimensions = dimensions
        this.dotNotation = dotNotation
        if (dotNotation && !this.isObjectProperty())
          throw new Error('dotNotation only applicable for object properties')
      }

      isObjectProperty(): boolean {
        return this.getObjectProperty() !== null
      }

      getObjectProperty(): string | null {
        const [first] = this.dimensions
        return this.dimensions.length === 1 && isConstantNode(first) && typeof first.value === 'string'
          ? first.value
          : null
      }
    }
    return withForm<IndexNodeCtor>(IndexNode, FORMS.index)
  },
  { isClass: true },
)
export const IndexNodeDependencies: Dependencies = { createIndexNode }
