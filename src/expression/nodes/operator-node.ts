import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { checkedField, text } from '../../core/json-fields.js'
import { BY_SHAPE } from '../json/schema.js'
import { FORMS } from '../syntax/forms.js'
import { checkedChild, isNodeList, requireThat } from './children.js'
import { asCopyOf } from './confinement.js'
import { withForm } from './form-methods.js'
import { createNode, type Mapper, type MathNode, type NodeJSON, type Visitor } from './node.js'
import type { OperatorNodeFn, OperatorNodeOp } from './operator-names.js'
import { checkMentions } from './shares.js'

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

const pathAt = (i: number): string => (i === 0 ? 'args[0]' : i === 1 ? 'args[1]' : `args[${i}]`)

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

      static fromJSON({ op, fn, args, implicit, isPercentage }: OperatorNode): OperatorNode {
        return new OperatorNode(
          checkedField('OperatorNode', 'op', op, text),
          checkedField('OperatorNode', 'fn', fn, text),
          checkedField('OperatorNode', 'args', args, BY_SHAPE.nodes),
          implicit,
          isPercentage,
        )
      }

      override toJSON(): NodeJSON {
        checkMentions(this)
        const { op, fn, args, implicit, isPercentage } = this
        return { mathjs: 'OperatorNode', op, fn, args, implicit, isPercentage }
      }

      override forEach(visit: Visitor): void {
        const { args } = this
        for (let i = 0; i < args.length; i++) visit(args[i], pathAt(i), this)
      }

      override map(replace: Mapper): MathNode {
        const { op, fn, args } = this
        const others: MathNode[] = []
        for (let i = 0; i < args.length; i++) others.push(checkedChild(replace(args[i], pathAt(i), this)))
        return asCopyOf(this, new OperatorNode(op, fn, others, this.implicit, this.isPercentage))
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
