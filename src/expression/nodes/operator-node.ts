import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { FORMS } from '../syntax/forms.js'
import { isNodeList, requireThat } from './children.js'
import { withForm } from './form-methods.js'
import { createNode, type MathNode } from './node.js'
import type { OperatorNodeFn, OperatorNodeOp } from './operator-names.js'

/** An operator `op`, which calls the function named `fn`. */
export interface OperatorNode<
  Op extends string = OperatorNodeOp,
  Fn extends string = OperatorNodeFn,
  Args extends MathNode[] = MathNode[],
> extends MathNode {
  readonly type: 'OperatorNode'
  readonly isOperatorNode: true
  op: Op
  fn: Fn
  args: Args
  implicit: boolean
  isPercentage: boolean
  isUnary(): boolean
  isBinary(): boolean
}

export interface OperatorNodeCtor {
  new <Op extends string, Fn extends string, Args extends MathNode[]>(
    op: Op,
    fn: Fn,
    args: [...Args],
    implicit?: boolean,
    isPercentage?: boolean,
  ): OperatorNode<Op, Fn, Args>
  fromJSON(json: {
    op: string
    fn: string
    args: MathNode[]
    implicit?: boolean
    isPercentage?: boolean
  }): OperatorNode
}

export const createOperatorNode: Factory<'OperatorNode', OperatorNodeCtor> = defineValue(
  'OperatorNode',
  [createNode],
  ({ Node }) => {
    class OperatorNode extends Node {
      declare readonly type: 'OperatorNode'
      declare readonly isOperatorNode: true
      op: OperatorNodeOp
      fn: OperatorNodeFn
      args: MathNode[]
      implicit: boolean
      isPercentage: boolean

      constructor(
        op: OperatorNodeOp,
        fn: OperatorNodeFn,
        args: MathNode[],
        implicit = false,
        isPercentage = false,
      ) {
        super()
        requireThat(typeof op === 'string', 'string expected for parameter "op"')
        requireThat(typeof fn === 'string', 'string expected for parameter "fn"')
        requireThat(isNodeList(args), 'Array containing Nodes expected for parameter "args"')

        this.op = op
        this.fn = fn
        this.args = args
        this.implicit = implicit === true
        this.isPercentage = isPercentage === true
      }

      isUnary(): boolean {
        return this.args.length === 1
      }

      isBinary(): boolean {
        return this.args.length === 2
      }

      override getIdentifier(): string {
        return `${this.type}:${this.fn}`
      }
    }
    return withForm<OperatorNodeCtor>(OperatorNode, FORMS.operator)
  },
  { isClass: true },
)
export const OperatorNodeDependencies: Dependencies = { createOperatorNode }
