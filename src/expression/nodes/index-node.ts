import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { isConstantNode } from '../../core/is-node.js'
import { isNodeList, mapList, requireThat, visitList } from './children.js'
import { createNode, type Mapper, type MathNode, type NodeJSON, type Visitor } from './node.js'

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
  new (dimensions: MathNode[], dotNotation?: boolean): IndexNode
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

      override forEach(visit: Visitor): void {
        visitList(this, 'dimensions', this.dimensions, visit)
      }

      override map(replace: Mapper): IndexNode {
        return new IndexNode(mapList(this, 'dimensions', this.dimensions, replace), this.dotNotation)
      }

      override toJSON(): NodeJSON {
        return { mathjs: 'IndexNode', dimensions: this.dimensions, dotNotation: this.dotNotation }
      }

      static fromJSON(json: { dimensions: MathNode[]; dotNotation?: boolean }): IndexNode {
        return new IndexNode(json.dimensions, json.dotNotation)
      }
    }
    brand(IndexNode, 'IndexNode')
    return IndexNode
  },
  { isClass: true },
)
export const IndexNodeDependencies: Dependencies = { createIndexNode }
