import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { createNode, type MathNode } from './node.js'

/** A chain of comparisons, such as `a < b <= c`. */
export interface RelationalNode extends MathNode {
  conditionals: string[]
  params: MathNode[]
}

export interface RelationalNodeCtor {
  new (conditionals: string[], params: MathNode[]): RelationalNode
}

export const createRelationalNode: Factory<'RelationalNode', RelationalNodeCtor> = defineValue(
  'RelationalNode',
  [createNode],
  ({ Node }) => {
    class RelationalNode extends Node {
      conditionals: string[]
      params: MathNode[]

      constructor(conditionals: string[], params: MathNode[]) {
        super()
        this.conditionals = conditionals
        this.params = params
      }
    }
    brand(RelationalNode, 'RelationalNode')
    return RelationalNode
  },
  { isClass: true },
)
export const RelationalNodeDependencies: Dependencies = { createRelationalNode }
