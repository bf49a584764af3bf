/** `whole + 5%` is `whole + whole * 5%` with one node for both, so each level of nesting doubles what is written out. */
import { LimitError } from '../../kernels/budget.js'
import { formOfNode } from '../syntax/forms.js'
import type { MathNode } from './node.js'
import type { OperatorNode } from './operator-node.js'
import type { BuiltInNode } from './types.js'

/** Whether `node` is the product in such a sum. */
export function isShare(node: MathNode, whole: MathNode): boolean {
  const share = node as BuiltInNode
  return share.type === 'OperatorNode' && share.args[0] === whole && share.args.length === 2
}

/** The two parts of `whole + whole * rate`. */
export function wholeAndRate(given: MathNode): [whole: MathNode, rate: MathNode] | undefined {
  const node = given as BuiltInNode
  if (node.type !== 'OperatorNode') return undefined
  const { args } = node
  return args.length === 2 && isShare(args[1], args[0])
    ? [args[0], (args[1] as OperatorNode).args[1]]
    : undefined
}

/** The JSON of more nodes than this would be longer than a string can be. */
const MOST_WRITTEN = 1e7

/** For work that must go over each mention of the whole. Throws if there would be no end to that. */
export function checkMentions(root: MathNode): void {
  if (!wholeAndRate(root)) return
  const pending: [node: MathNode, mentions: number][] = [[root, 1]]
  let written = 0
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, mentions] = next
    const parts = wholeAndRate(node)
    written += parts ? 2 * mentions : mentions
    if (written > MOST_WRITTEN)
      throw Object.assign(new LimitError('maxElements', MOST_WRITTEN), {
        message: 'Limit exceeded: maxElements (each nested percentage doubles what is written)',
      })
    if (parts) pending.push([parts[0], 2 * mentions], [parts[1], mentions])
    else if (formOfNode(node.type)) node.forEach((child) => void pending.push([child, mentions]))
  }
}
