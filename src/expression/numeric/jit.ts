import { powNumbers } from '../../kernels/real/arithmetic.js'
import { readPath } from './load.js'
import { CALL, CHOOSE, decode, type Program } from './program.js'

/** By opcode, with `x` and `y` for the operands. */
const TEMPLATES = [
  'x + y',
  'x - y',
  'x * y',
  'x / y',
  '-x',
  'x === x ? pow(x, y) : x',
  'Math.sqrt(x)',
  'Math.abs(x)',
  'Math.sin(x)',
  'Math.cos(x)',
  'Math.exp(x)',
  'Math.log(x)',
  'y',
]

type Evaluator = (scope?: object) => unknown

function statement(instruction: number): string {
  const [opcode, left, right, result] = decode(instruction)
  const call = `x === x && y === y ? +k${opcode - CALL}(x, y) : NaN`
  const template = opcode === CHOOSE ? `x ? y : x === x ? r${result} : x` : (TEMPLATES[opcode] ?? call)
  return `r${result} = ${template.replace(/\b[xy]\b/g, (operand) => `r${operand === 'x' ? left : right}`)}`
}

/** Only fixed text and indexes go into the source. Names and constants reach it as values. */
function sourceOf({
  variables,
  functions,
  registers,
  kernels,
  properties,
  code,
  result,
  isBoolean,
}: Program): string {
  const each = (list: readonly unknown[], line: (i: number) => string): string =>
    list.map((_, i) => line(i)).join('\n')
  return `'use strict'
    ${each(variables, (i) => `const v${i} = program.variables[${i}], d${i} = program.defaults[${i}]`)}
    ${each(functions, (i) => `const f${i} = program.functions[${i}]`)}
    ${each(registers, (i) => `const c${i} = program.registers[${i}]`)}
    ${each(kernels, (i) => `const k${i} = program.kernels[${i}]`)}
    ${each(properties, (i) => `const p${i} = program.properties[${i}].path`)}
    const revision = registry.revision
    return (scope) => {
      if (scope?.constructor !== Object || scope.get !== undefined || 'end' in scope || registry.revision !== revision) return otherwise(scope)
      ${each(functions, (i) => `if (f${i} in scope) return otherwise(scope)`)}
      ${each(registers, (i) => `let r${i} = ${i < variables.length ? `scope[v${i}]` : `c${i}`}`)}
      ${each(variables, (i) => `if (typeof r${i} !== 'number') r${i} = v${i} in scope ? NaN : d${i}`)}
      ${each(properties, (i) => `r${properties[i].register} = readPath(scope[p${i}[0]], p${i})`)}
      ${code.map(statement).join('\n')}
      return r${result} === r${result} ? r${result}${isBoolean ? ' === 1' : ''} : otherwise(scope)
    }`
}

let isForbidden = false

/**
 * A program as a JavaScript function, which calls `otherwise` for what it cannot answer and once the
 * instance has changed. Undefined where the host forbids `new Function`.
 */
export function generate(
  program: Program,
  registry: { revision: number },
  otherwise: Evaluator,
): Evaluator | undefined {
  if (isForbidden || program.calls.length > 0) return undefined
  try {
    return new Function('program', 'registry', 'otherwise', 'pow', 'readPath', sourceOf(program))(
      program,
      registry,
      otherwise,
      powNumbers,
      readPath,
    )
  } catch {
    isForbidden = true
    return undefined
  }
}
