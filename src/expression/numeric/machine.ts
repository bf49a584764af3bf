/**
 * Runs numeric programs. NaN means "ask the general path", which knows whether the answer is a
 * complex number, an error or truly NaN; so no instruction may turn a NaN back into a number.
 */
import { powNumbers } from '../../kernels/real/arithmetic.js'
import type { Program } from './program.js'

/**
 * The numbers are the opcodes of program.ts, as literals, because only then does V8 make a jump table.
 * The four operations of arithmetic are common enough to be worth telling apart before it.
 */
export function run({ code, registers, kernels, result }: Program): number {
  for (let i = 0; i < code.length; i++) {
    const instruction = code[i]
    const x = registers[(instruction >> 6) & 255]
    const y = registers[(instruction >> 14) & 255]
    const opcode = instruction & 63
    if (opcode < 4) {
      registers[instruction >> 22] =
        opcode < 2 ? (opcode === 0 ? x + y : x - y) : opcode === 2 ? x * y : x / y
      continue
    }
    let value: number
    switch (opcode) {
      case 4:
        value = -x
        break
      case 5:
        value = x === x ? powNumbers(x, y) : x
        break
      case 6:
        value = Math.sqrt(x)
        break
      case 7:
        value = Math.abs(x)
        break
      case 8:
        value = Math.sin(x)
        break
      case 9:
        value = Math.cos(x)
        break
      case 10:
        value = Math.exp(x)
        break
      case 11:
        value = Math.log(x)
        break
      case 12:
        value = y
        break
      case 13:
        value = x ? y : x === x ? registers[instruction >> 22] : x
        break
      default:
        value = x === x && y === y ? +kernels[opcode - 14](x, y) : Number.NaN
    }
    registers[instruction >> 22] = value
  }
  return registers[result]
}
