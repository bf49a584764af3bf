/**
 * Runs numeric programs. NaN means "ask the general path", which knows whether the answer is a
 * complex number, an error or truly NaN; so no instruction may turn a NaN back into a number.
 */
import { powNumbers } from '../../kernels/real/arithmetic.js'
import type { Program } from './program.js'

/** The cases are the opcodes of program.ts, as literals, because only then does V8 make a jump table. */
export function run({ code, registers, kernels, result }: Program): number {
  for (let i = 0; i < code.length; i++) {
    const instruction = code[i]
    const x = registers[(instruction >> 6) & 255]
    const y = registers[(instruction >> 14) & 255]
    let value: number
    switch (instruction & 63) {
      case 0:
        value = x + y
        break
      case 1:
        value = x - y
        break
      case 2:
        value = x * y
        break
      case 3:
        value = x / y
        break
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
        value = x === x && y === y ? +kernels[(instruction & 63) - 14](x, y) : Number.NaN
    }
    registers[instruction >> 22] = value
  }
  return registers[result]
}
