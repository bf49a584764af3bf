/**
 * Runs numeric programs. NaN means "ask the general path", which knows whether the answer is a
 * complex number, an error or truly NaN; so no instruction may turn a NaN back into a number.
 */
import { powNumbers } from '../../kernels/real/arithmetic.js'
import type { Program } from './program.js'

type PlainScope = Record<string, unknown>

function absent(program: Program, scope: PlainScope, i: number): number {
  return program.variables[i] in scope ? Number.NaN : program.defaults[i]
}

/**
 * Fills the variables' registers, and tells whether the scope leaves the program's functions alone.
 * The first few names have access sites of their own, at which V8 can remember where the property is.
 */
export function loadObject(program: Program, scope: PlainScope): boolean {
  const { variables, functions, registers } = program
  const count = variables.length
  if (count > 0) {
    const value = scope[variables[0]]
    registers[0] = typeof value === 'number' ? value : absent(program, scope, 0)
  }
  if (count > 1) {
    const value = scope[variables[1]]
    registers[1] = typeof value === 'number' ? value : absent(program, scope, 1)
  }
  if (count > 2) {
    const value = scope[variables[2]]
    registers[2] = typeof value === 'number' ? value : absent(program, scope, 2)
  }
  for (let i = 3; i < count; i++) {
    const value = scope[variables[i]]
    registers[i] = typeof value === 'number' ? value : absent(program, scope, i)
  }
  return functions.length === 0 || !definesAny(scope, functions)
}

function definesAny(scope: PlainScope, names: readonly string[]): boolean {
  if (names[0] in scope || (names.length > 1 && names[1] in scope)) return true
  for (let i = 2; i < names.length; i++) if (names[i] in scope) return true
  return false
}

export function loadMap(
  { variables, defaults, functions, registers }: Program,
  scope: Map<unknown, unknown>,
): boolean {
  for (let i = 0; i < variables.length; i++) {
    const value = scope.get(variables[i])
    registers[i] = typeof value === 'number' ? value : scope.has(variables[i]) ? Number.NaN : defaults[i]
  }
  return !functions.some((name) => scope.has(name))
}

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
      default:
        value = x === x && y === y ? +kernels[(instruction & 63) - 12](x, y) : Number.NaN
    }
    registers[instruction >> 22] = value
  }
  return registers[result]
}
