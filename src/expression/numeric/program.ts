/** The numeric tier's intermediate form: three-address code over registers that hold doubles. */
import type { Kernel } from '../../core/dispatch/dispatcher.js'

export const ADD = 0
export const SUBTRACT = 1
export const MULTIPLY = 2
export const DIVIDE = 3
export const NEGATE = 4
export const POWER = 5
export const SQRT = 6
export const ABS = 7
export const SIN = 8
export const COS = 9
export const EXP = 10
export const LOG = 11
/** Gives the right operand. */
export const COPY = 12
/** Gives the right operand if the left one is true, and else leaves the result register as it is. */
export const CHOOSE = 13
/** `CALL + k` calls `kernels[k]`. Truth values are 1 and 0. */
export const CALL = 14

/** An instruction is one small integer: 6 bits of opcode, then 8 each for two operands and the result. */
export const OPCODES = 64
export const REGISTERS = 256

export const encode = (opcode: number, left: number, right: number, result: number): number =>
  opcode | (left << 6) | (right << 14) | (result << 22)

export function decode(instruction: number): [opcode: number, left: number, right: number, result: number] {
  return [instruction & 63, (instruction >> 6) & 255, (instruction >> 14) & 255, instruction >> 22]
}

/** A number that is read from the scope through properties, as in `order.price`. */
export interface PropertyRead {
  readonly path: readonly string[]
  readonly register: number
}

/** A function that the scope must define, and whose kernel goes into `kernels[slot]`. */
export interface ScopeCall {
  readonly name: string
  readonly arity: number
  readonly slot: number
}

/**
 * The code has no jumps: a conditional computes both branches, which have no side effects, and then
 * chooses. So the same code serves the machine, whole columns and generated JavaScript.
 */
export interface Program {
  /** The names whose values go into the first registers, in this order. */
  readonly variables: readonly string[]
  /** For each variable, its value where the scope lacks it: that of `pi`, for example, or else NaN. */
  readonly defaults: readonly number[]
  /** The functions that are called by name. A scope that defines one of them is not for this program. */
  readonly functions: readonly string[]
  /** Which of the places of places.ts those names have, as bits. */
  readonly variablePlaces: number
  readonly functionPlaces: number
  /** The variables, then constants and intermediate results. */
  readonly registers: number[]
  readonly code: readonly number[]
  readonly kernels: Kernel[]
  readonly properties: readonly PropertyRead[]
  readonly calls: readonly ScopeCall[]
  /** The registers of the parameters, if this is the body of a function. */
  readonly parameters: readonly number[]
  readonly isBoolean: boolean
  /** Whether it has neither properties nor calls. */
  readonly isSimple: boolean
  /** The register that ends up with the formula's value. */
  readonly result: number
}
