import { isCollection, isString } from '../core/is.js'
import { entriesOf } from '../matrices/dense/nested.js'
import type { Names } from './evaluation/names.js'
import { withDeclaredProducts } from './syntax/products.js'
import type { Term } from './syntax/term.js'

/** A term with the products that the option `variables` makes. */
export function declared(term: Term, names: Names, { variables }: { variables?: unknown } = {}): Term {
  if (variables === undefined) return term
  const list = isCollection(variables) ? entriesOf(variables) : undefined
  if (!list?.every(isString)) throw new TypeError('Option "variables" must be a list of names')
  return withDeclaredProducts(term, list, (name) => names.isMember(name))
}
