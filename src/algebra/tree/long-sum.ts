/**
 * A sum leans left, so a long one is too deep for the passes that recurse. As a hashed tree it is one flat addition,
 * with a negation for each term that is subtracted, and it leans left again as nodes.
 */
import { type HashedTree, negate, operator } from './hashed-tree.js'

/** A sum of more terms than this is long. */
export const MOST_NESTED_TERMS = 300

export const isLongSum = (tree: HashedTree): boolean => tree.args.length > MOST_NESTED_TERMS && tree.is('add')

/** A term or a node, if it is an operator. */
interface Link<Part> {
  readonly fn: string
  readonly args: readonly Part[]
}

const isSum = ({ fn, args }: Link<unknown>): boolean =>
  args.length === 2 && (fn === 'add' || fn === 'subtract')

/** The rate, if `link` is `whole + 5%`, which the parser reads as `whole + whole * 5%` with one part for both. */
export function rateIn<Part>(
  link: Link<Part>,
  linkOf: (part: Part) => Link<Part> | undefined,
): Part | undefined {
  const share = isSum(link) ? linkOf(link.args[1]) : undefined
  return share?.fn === 'multiply' && share.args.length === 2 && share.args[0] === link.args[0]
    ? share.args[1]
    : undefined
}

/** The flat tree for `root`, if that is a long sum. */
export function flatSum<Part>(
  root: Part,
  linkOf: (part: Part) => Link<Part> | undefined,
  convert: (part: Part) => HashedTree,
): HashedTree | undefined {
  const summand = (part: Part): Link<Part> | undefined => {
    const link = linkOf(part)
    return link && isSum(link) && !rateIn(link, linkOf) ? link : undefined
  }
  let count = 1
  for (let link = summand(root); link && count <= MOST_NESTED_TERMS; link = summand(link.args[0])) count++
  if (count <= MOST_NESTED_TERMS) return undefined
  const terms: HashedTree[] = []
  let first = root
  for (let link = summand(first); link; link = summand(first)) {
    const term = convert(link.args[1])
    terms.push(link.fn === 'add' ? term : negate(term))
    first = link.args[0]
  }
  terms.push(convert(first))
  return operator('add', terms.reverse(), '+')
}
