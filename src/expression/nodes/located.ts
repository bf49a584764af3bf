import { NOWHERE, type Span } from '../span.js'

const UNKNOWN: Span = { start: NOWHERE, end: NOWHERE }

/** Holds a node's place in the source privately, so that a parsed tree deep-equals one built by hand. */
export class Located {
  #span = UNKNOWN

  static spanOf(node: object): Span {
    return #span in node ? node.#span : UNKNOWN
  }

  static place(node: object, { start, end }: Span): void {
    if (#span in node) node.#span = { start, end }
  }
}
