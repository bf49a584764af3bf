import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { isNode } from '../../core/is.js'
import { isSymbolNode } from '../../core/is-node.js'
import { checked, requireThat } from './children.js'
import { createNode, type Mapper, type MathNode, type NodeJSON, type Visitor } from './node.js'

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
  new (start: MathNode, end: MathNode, step?: MathNode | null): RangeNode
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

      constructor(start: MathNode, end: MathNode, step: MathNode | null = null, ...surplus: never[]) {
        super()
        requireThat(isNode(start) && isNode(end) && (!step || isNode(step)), 'Node expected')
        if (surplus.length > 0) throw new Error('Too many arguments')
        this.start = start
        this.end = end
        this.step = step
      }

      needsEnd(): boolean {
        return this.filter((node) => isSymbolNode(node) && node.name === 'end').length > 0
      }

      override forEach(visit: Visitor): void {
        visit(this.start, 'start', this)
        visit(this.end, 'end', this)
        if (this.step) visit(this.step, 'step', this)
      }

      override map(replace: Mapper): RangeNode {
        return new RangeNode(
          checked(replace(this.start, 'start', this)),
          checked(replace(this.end, 'end', this)),
          this.step && checked(replace(this.step, 'step', this)),
        )
      }

      override toJSON(): NodeJSON {
        return { mathjs: 'RangeNode', start: this.start, end: this.end, step: this.step }
      }

      static fromJSON(json: { start: MathNode; end: MathNode; step?: MathNode | null }): RangeNode {
        return new RangeNode(json.start, json.end, json.step)
      }
    }
    brand(RangeNode, 'RangeNode')
    return RangeNode
  },
  { isClass: true },
)
export const RangeNodeDependencies: Dependencies = { createRangeNode }
