import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { createNode, type MathNode } from './node.js'

/** `start:end` or `start:step:end`. */
export interface RangeNode extends MathNode {
  start: MathNode
  end: MathNode
  step: MathNode | null
}

export interface RangeNodeCtor {
  new (start: MathNode, end: MathNode, step?: MathNode | null): RangeNode
}

export const createRangeNode: Factory<'RangeNode', RangeNodeCtor> = defineValue(
  'RangeNode',
  [createNode],
  ({ Node }) => {
    class RangeNode extends Node {
      start: MathNode
      end: MathNode
      step: MathNode | null

      constructor(start: MathNode, end: MathNode, step: MathNode | null = null) {
        super()
        this.start = start
        this.end = end
        this.step = step
      }
    }
    brand(RangeNode, 'RangeNode')
    return RangeNode
  },
  { isClass: true },
)
export const RangeNodeDependencies: Dependencies = { createRangeNode }
