import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { isSymbolNode } from '../../core/is-node.js'
import { FORMS } from '../syntax/forms.js'
import { isAnyNode, requireThat } from './children.js'
import { withForm } from './form-methods.js'
import { createNode, type MathNode } from './node.js'

/** `start:end` or `start:step:end`. */
export interface RangeNode<
  Start extends MathNode = MathNode,
  End extends MathNode = MathNode,
  Step extends MathNode = MathNode,
> extends MathNode {
  readonly type: 'RangeNode'
  readonly isRangeNode: true
  start: Start
  end: End
  step: Step | null
  /** Whether the symbol `end` occurs in the range. */
  needsEnd(): boolean
}

export interface RangeNodeCtor {
  new <Start extends MathNode, End extends MathNode, Step extends MathNode>(
    start: Start,
    end: End,
    step?: Step | null,
  ): RangeNode<Start, End, Step>
  fromJSON(json: { start: MathNode; end: MathNode; step?: MathNode | null }): RangeNode
}

export const createRangeNode: Factory<'RangeNode', RangeNodeCtor> = defineValue(
  'RangeNode',
  [createNode],
  ({ Node }) => {
    class RangeNode extends Node {
      declare readonly type: 'RangeNode'
      declare readonly isRangeNode: true
      start: MathNode
      end: MathNode
      step: MathNode | null

      constructor(start: MathNode, end: MathNode, step: MathNode | null = null, ...surplus: unknown[]) {
        super()
        requireThat(isAnyNode(start) && isAnyNode(end) && (!step || isAnyNode(step)), 'Node expected')
        if (surplus.length > 0) throw new Error('Too many arguments')
        this.start = start
        this.end = end
        this.step = step
      }

      needsEnd(): boolean {
        return this.filter((node) => isSymbolNode(node) && node.name === 'end').length > 0
      }
    }
    return withForm<RangeNodeCtor>(RangeNode, FORMS.range)
  },
  { isClass: true },
)
export const RangeNodeDependencies: Dependencies = { createRangeNode }
