import { formOf } from './forms.js'
import type { Term } from './term.js'

/** A term and all below it, in reading order, each once. It loops, since a long sum is too deep for recursion. */
export function allTerms(root: Term): Term[] {
  const found = new Set<Term>()
  const pending = [root]
  for (let term = pending.pop(); term; term = pending.pop()) {
    if (found.has(term)) continue
    found.add(term)
    const children = term.kind === 'custom' ? [] : formOf(term).children(term)
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i])
  }
  return [...found]
}

/** The variable that a term gives a value, if it does. */
export function assignedName(term: Term): string | undefined {
  if (term.kind === 'definition') return term.name
  return term.kind === 'assignment' && term.target.kind === 'symbol' ? term.target.name : undefined
}
