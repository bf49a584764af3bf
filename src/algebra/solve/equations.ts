/** Reads what the solvers are given. */
import { isMatrix, isNode } from '../../core/is.js'
import { isAssignmentNode, isSymbolNode } from '../../core/is-node.js'
import type { Matrix } from '../../core/types.js'
import type { MathNode } from '../../expression/nodes/node.js'
import type { Real } from '../../scalars/literal.js'
import type { NormalForm } from '../normal-form/normal-form.js'
import { evaluate, hasParameters } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'

/** A closed interval of the real line. An end that is left out is infinite. */
export interface SolveOptions {
  from?: Real | MathNode | string
  to?: Real | MathNode | string
}

export const listOf = (items: unknown[] | Matrix): unknown[] => (isMatrix(items) ? items.toArray() : items)

export function relationOf(problem: SymbolicProblem, given: unknown): MathNode {
  const node =
    typeof given === 'string' ? problem.host.exactNodeOf(given.replace(/(^|[^<>=!])=(?!=)/g, '$1==')) : given
  if (!isNode(node)) throw new TypeError('Cannot solve: an equation must be a string or a Node')
  return node
}

/** The left side less the right side. */
export function readEquation(problem: SymbolicProblem, given: unknown): NormalForm {
  const node = relationOf(problem, given)
  if (isAssignmentNode(node) && isSymbolNode(node.object) && !node.index)
    return problem.read(node.object).minus(problem.read(node.value))
  const tree = problem.treeOf(node)
  return tree.name === 'equal' && tree.args.length === 2
    ? problem.convert(tree.args[0]).minus(problem.convert(tree.args[1]))
    : problem.convert(tree)
}

/** A point of the line, or one of its ends, which has no form. */
export interface Place {
  readonly form?: NormalForm
  readonly value: number
}

export function readInterval(problem: SymbolicProblem, options: SolveOptions, x: string): Place[] {
  const unknown = Object.keys(options).find((key) => key !== 'from' && key !== 'to')
  if (unknown) problem.fail(`there is no option "${unknown}", only "from" and "to"`)
  const ends = [options.from ?? -Infinity, options.to ?? Infinity].map((end): Place => {
    const form = problem.readPlace(end, x)
    if (typeof form === 'number') return { value: form }
    const { re, im } = evaluate(problem, form)
    return im || hasParameters(problem, form)
      ? problem.fail(`the end ${end} is not a real number`)
      : { form, value: re }
  })
  return ends[0].value <= ends[1].value ? ends : problem.fail('the interval ends before it starts')
}
