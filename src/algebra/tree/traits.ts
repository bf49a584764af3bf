/** What a tree is at its root, as bits. With these, most rules and passes can skip most subtrees. */

export const ADD = 1
export const MULTIPLY = 2
export const POWER = 4
export const NEGATE = 8
export const DIVIDE = 16
/** The literal 1, in any type of number. */
export const UNITY = 32
export const SUBTRACT = 64
/** A call, or an operator that is not arithmetic. */
export const CALL = 128
export const LITERAL = 256
/** A literal, perhaps negated. */
export const NUMERAL = 512
/** Literals, and operators and calls on nothing else. */
export const FIXED = 1024
export const SYMBOL = 2048

/** The traits above. Shifted by `OPERAND`, they say that some operand has them. */
export const OWN = 4095
export const OPERAND = 12

/** An operand has the same operator. */
export const NESTED = 0x1000000
/** There are more than two operands. */
export const LONG = 0x2000000
/** A whole number, written as folding would write it. */
export const WHOLE = 0x4000000
/** Folding constants may change it. */
export const FOLDABLE = 0x8000000
/** A symbol such as `pi`. */
export const NAMED = 0x10000000
/** A node that is none of the above, and may fold to a value although it holds symbols. */
export const OTHER = 0x20000000
