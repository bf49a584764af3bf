import { powNumbers } from '../../kernels/real/arithmetic.js'
import { readPath } from './load.js'
import { CALL, decode, type Program } from './program.js'

/** By opcode, with `x` and `y` for the operands and `z` for what the result's register holds. */
const TEMPLATES = [
  'x + y',
  'x - y',
  'x * y',
  'x / y',
  '-x',
  'x === x ? pow(x, y) : x',
  'sqrt(x)',
  'abs(x)',
  'sin(x)',
  'cos(x)',
  'exp(x)',
  'log(x)',
  'y',
  'x ? y : x === x ? z : x',
]

type Evaluator = (scope?: object) => unknown

/**
 * Only fixed text and indexes go into the source. Names and constants reach it as values. It is kept short, and
 * uses `var`, which needs no checks, because V8 inlines only small functions into their callers.
 */
function sourceOf(program: Program): string {
  const { variables, functions, registers, kernels, properties, code, result } = program
  const each = (list: readonly unknown[], line: (i: number) => string): string =>
    list.map((_, i) => line(i)).join('\n')
  const computed = new Set([...variables.keys(), ...properties.map(({ register }) => register)])
  const operand = (register: number): string => (computed.has(register) ? 'r' : 'c') + register
  const statements = code.map(decode).map(([opcode, x, y, z]) => {
    const template = TEMPLATES[opcode] ?? `x === x && y === y ? +k${opcode - CALL}(x, y) : NaN`
    computed.add(z)
    return `var r${z} = ${template.replace(/\b[xyz]\b/g, (name) => operand(name === 'x' ? x : name === 'y' ? y : z))}`
  })
  return `'use strict'
    ${each(variables, (i) => `const v${i} = program.variables[${i}]`)}
    ${each(functions, (i) => `const f${i} = program.functions[${i}]`)}
    ${each(registers, (i) => `const c${i} = program.registers[${i}]`)}
    ${each(kernels, (i) => `const k${i} = program.kernels[${i}]`)}
    ${each(properties, (i) => `const p${i} = program.properties[${i}].path`)}
    const { sqrt, abs, sin, cos, exp, log } = Math, { revision } = registry
    const absent = (scope, i) => program.variables[i] in scope ? NaN : program.defaults[i]
    return (scope) => {
      if (scope?.constructor === Object && scope.get === undefined && !('end' in scope) && registry.revision === revision
        ${each(functions, (i) => `&& !(f${i} in scope)`)}) {
        ${each(variables, (i) => `var r${i} = scope[v${i}]; if (typeof r${i} !== 'number') r${i} = absent(scope, ${i})`)}
        ${each(properties, (i) => `var r${properties[i].register} = readPath(scope[p${i}[0]], p${i})`)}
        ${statements.join('\n')}
        if (${operand(result)} === ${operand(result)}) return ${operand(result)}${program.isBoolean ? ' === 1' : ''}
      }
      return otherwise(scope)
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
