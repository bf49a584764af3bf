/** The numeric tier's intermediate form: three-address code over registers that hold doubles. */
import type { Kernel } from '../../core/dispatch/dispatcher.js'
import { OP } from './opcodes.js'
import type { Read } from './reads.js'

/** An instruction is one small integer: 6 bits of opcode, then 8 each for two operands and the result. */
const OPCODES = 64
export const REGISTERS = 256

export const encode = (opcode: number, x: number, y: number, result: number): number =>
  opcode | (x << 6) | (y << 14) | (result << 22)

export function decode(instruction: number): [opcode: number, x: number, y: number, result: number] {
  return [instruction & 63, (instruction >> 6) & 255, (instruction >> 14) & 255, instruction >> 22]
}

/**
 * The code does what the interpreter does, in the same order: it has one read for each mention of a variable, and
 * skips the branches that are not taken. A back end that reads nothing as it goes may ignore the skips.
 */
export class Program {
  readonly code: number[] = []
  /** Parameters first, then constants, values that were read, and intermediate results. */
  readonly registers: number[] = []
  readonly reads: Read[] = []
  readonly kernels: Kernel[] = []
  /** The functions that are called by name. A scope that defines one of them is not for this program. */
  readonly functions: string[] = []
  /** The register that ends up with the formula's value. */
  result = 0
  isBoolean = false

  /** Whether all that was added fits the fields of an instruction. */
  get fits(): boolean {
    return this.registers.length <= REGISTERS && OP.call + this.kernels.length <= OPCODES
  }

  /** Whether it names nothing but its parameters. */
  get isClosed(): boolean {
    return this.reads.length === 0 && this.functions.length === 0
  }

  /** Gives a new register, as do the two methods that follow. */
  constant(value: number): number {
    return this.registers.push(value) - 1
  }

  compute(opcode: number, x: number, y: number): number {
    const result = this.constant(Number.NaN)
    this.code.push(encode(opcode, x, y, result))
    return result
  }

  read(read: Read): number {
    return this.compute(OP.read, this.reads.push(read) - 1, 0)
  }

  /** The opcode that calls a kernel. */
  calling(kernel: Kernel): number {
    if (!this.kernels.includes(kernel)) this.kernels.push(kernel)
    return OP.call + this.kernels.indexOf(kernel)
  }

  /** Notes that the formula calls a function by its name. */
  relyOn(name: string): void {
    if (!this.functions.includes(name)) this.functions.push(name)
  }
}
