import type { MapLike, Unchecked } from '../../core/types.js'

/** The variables of an expression. Assignments write to it. */
export type MathScope<Value = Unchecked> = Record<string, Value> | MapLike<string, Value>
