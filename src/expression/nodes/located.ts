import { NOWHERE, type Span } from '../span.js'

const UNKNOWN: Span = { start: NOWHERE, end: NOWHERE }
const SPAN = Symbol('span')

/** A node's place in the source is not enumerable, so that a parsed tree deep-equals one built by hand. */
export function place(node: object, { start, end }: Span): void {
  Reflect.defineProperty(node, SPAN, { value: { start, end }, writable: true, configurable: true })
}

export const spanOf = (node: object): Span => (node as { [SPAN]?: Span })[SPAN] ?? UNKNOWN
