/**
 * Runs numeric programs. It stops at the first value that is NaN or no number: only the interpreter knows whether
 * that leads to a complex number, an error or truly NaN, and so what is to be read next.
 */
import { powNumbers } from '../../kernels/real/arithmetic.js'
import { type Fetched, Handover } from './handover.js'
import { isSkip, OP, type Opcode } from './opcodes.js'
import { decode, type Program } from './program.js'
import { failedRead, follow, type NumericScope } from './reads.js'

/** Retraces the way to the instruction `stop`, to list the reads on it. `last` is what `stop` got, if it reads. */
function handOver(
  { code, registers, reads }: Program,
  scope: NumericScope,
  stop: number,
  last: unknown,
): Handover {
  const fetched: Fetched[] = []
  for (let i = 0; i <= stop; i++) {
    const [opcode, x, , result] = decode(code[i])
    if (opcode === OP.read) fetched.push([reads[x], i === stop ? last : registers[result]])
    else if (isSkip(opcode) && (registers[x] === 0) === (opcode === OP.skipIfFalse)) i += result
  }
  return new Handover(scope, fetched)
}

/**
 * The opcodes are literals, which the compiler checks, because only then does V8 make a jump table.
 * Reads and the four operations of arithmetic are common enough to be worth telling apart before it.
 */
export function execute(program: Program, scope: NumericScope): number | Handover {
  const { code, registers, reads, kernels } = program
  const isMap = scope instanceof Map
  let i = 0
  try {
    for (; i < code.length; i++) {
      const instruction = code[i]
      const opcode = instruction & 63
      if (opcode === (16 satisfies Opcode<'read'>)) {
        const { name, properties, fallback } = reads[(instruction >> 6) & 255]
        let found: unknown = fallback
        if (isMap ? scope.has(name) : Reflect.has(scope, name)) found = isMap ? scope.get(name) : scope[name]
        if (properties.length > 0) found = follow(found, properties)
        if (typeof found !== 'number' || found !== found) return handOver(program, scope, i, found)
        registers[instruction >> 22] = found
        continue
      }
      const x = registers[(instruction >> 6) & 255]
      const y = registers[(instruction >> 14) & 255]
      let value: number
      if (opcode <= (1 satisfies Opcode<'subtract'>))
        value = opcode === (0 satisfies Opcode<'add'>) ? x + y : x - y
      else if (opcode <= (3 satisfies Opcode<'divide'>))
        value = opcode === (2 satisfies Opcode<'multiply'>) ? x * y : x / y
      else {
        switch (opcode) {
          case 4 satisfies Opcode<'negate'>:
            value = -x
            break
          case 5 satisfies Opcode<'power'>:
            value = powNumbers(x, y)
            break
          case 6 satisfies Opcode<'sqrt'>:
            value = Math.sqrt(x)
            break
          case 7 satisfies Opcode<'abs'>:
            value = Math.abs(x)
            break
          case 8 satisfies Opcode<'sin'>:
            value = Math.sin(x)
            break
          case 9 satisfies Opcode<'cos'>:
            value = Math.cos(x)
            break
          case 10 satisfies Opcode<'exp'>:
            value = Math.exp(x)
            break
          case 11 satisfies Opcode<'log'>:
            value = Math.log(x)
            break
          case 12 satisfies Opcode<'keepIfTrue'>:
          case 13 satisfies Opcode<'keepIfFalse'>:
            value = y
            break
          case 14 satisfies Opcode<'skipIfFalse'>:
            if (x === 0) i += instruction >> 22
            continue
          case 15 satisfies Opcode<'skipIfTrue'>:
            if (x !== 0) i += instruction >> 22
            continue
          default:
            value = +kernels[opcode - (17 satisfies Opcode<'call'>)](x, y)
        }
      }
      if (value !== value) return handOver(program, scope, i, undefined)
      registers[instruction >> 22] = value
    }
  } catch (error) {
    // The interpreter meets the same error, and knows where in the text it is.
    return handOver(program, scope, i, failedRead(error))
  }
  return registers[program.result]
}
