import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { createNode, type MathNode } from './node.js'

/** What stands between the brackets of an accessor. */
export interface IndexNode extends MathNode {
  dimensions: MathNode[]
  dotNotation: boolean
}

export interface IndexNodeCtor {
  new (dimensions: MathNode[], dotNotation?: boolean): IndexNode
}

export const createIndexNode: Factory<'IndexNode', IndexNodeCtor> = defineValue(
  'IndexNode',
  [createNode],
  ({ Node }) => {
    class IndexNode extends Node {
      dimensions: MathNode[]
      dotNotation: boolean

      constructor(dimensions: MathNode[], dotNotation = false) {
        super()
        this.dimensions = dimensions
        this.dotNotation = dotNotation
      }
    }
    brand(IndexNode, 'IndexNode')
    return IndexNode
  },
  { isClass: true },
)
export const IndexNodeDependencies: Dependencies = { createIndexNode }
