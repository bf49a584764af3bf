import { type Fetched, Handover } from './handover.js'
import { computationOf, isSkip, OP } from './opcodes.js'
import { decode, type Program } from './program.js'
import { failedRead, follow, type PlainScope } from './reads.js'

type Evaluator = (scope?: object) => unknown

/**
 * The statements of a program, which leave by `break stop` where the machine would stop. Since NaN spreads, it is
 * enough to look for it in the values that are not yet used up, and only before a read or a branch.
 */
function statementsOf({ code, kernels, reads, result, isBoolean }: Program): string[] {
  const lines: string[] = []
  const variables = new Map<number, string>()
  const operand = (register: number): string => variables.get(register) ?? `c${register}`
  const unchecked = new Set<number>()
  const check = (): void => {
    for (const name of [...unchecked].map(operand)) lines.push(`if (${name} !== ${name}) break stop`)
    unchecked.clear()
  }
  const branchEnds = new Set<number>()
  code.map(decode).forEach(([opcode, x, y, z], i) => {
    if (isSkip(opcode)) {
      check()
      lines.push(`if (${operand(x)} ${opcode === OP.skipIfFalse ? '!==' : '==='} 0) {`)
      branchEnds.add(i + z)
      return
    }
    if (opcode === OP.read) {
      check()
      const root = `n${x} in scope ? scope[n${x}] : d${x}`
      const value = reads[x].properties.length > 0 ? `follow(${root}, p${x})` : root
      lines.push(`last = ${x}; var v${x} = ${value}; if (typeof v${x} !== 'number') break stop`)
      variables.set(z, `v${x}`)
    } else {
      const parts: Record<string, string> = { x: operand(x), y: operand(y), f: `k${i}` }
      lines.push(
        `var r${z} = ${computationOf(opcode, kernels).source.replace(/\b[xyf]\b/g, (part) => parts[part])}`,
      )
      variables.set(z, `r${z}`)
      unchecked.delete(x)
      unchecked.delete(y)
    }
    unchecked.add(z)
    if (branchEnds.has(i)) lines.push('}')
  })
  check()
  return [...lines, `return ${operand(result)}${isBoolean ? ' === 1' : ''}`]
}

/**
 * Only fixed text and indexes go into the source. Names and constants reach it as values. It is kept short, and
 * uses `var`, which needs no checks, because V8 inlines only small functions into their callers.
 */
function sourceOf(program: Program): string {
  const { reads, functions, registers, code } = program
  const each = (list: readonly unknown[], text: (i: number) => string, separator = '\n'): string =>
    list.map((_, i) => text(i)).join(separator)
  return `'use strict'
    ${each(reads, (i) => `const { name: n${i}, properties: p${i}, fallback: d${i} } = program.reads[${i}]`)}
    ${each(functions, (i) => `const f${i} = program.functions[${i}]`)}
    ${each(registers, (i) => `const c${i} = program.registers[${i}]`)}
    ${each(code, (i) => `const k${i} = kernels[${i}]`)}
    const { revision } = registry
    return (scope) => {
      if (!(scope?.constructor === Object && scope.get === undefined && !('end' in scope) && registry.revision === revision
        ${each(functions, (i) => `&& !(f${i} in scope)`)})) return otherwise(scope)
      var last, failure
      stop: try {
        ${statementsOf(program).join('\n')}
      } catch (error) {
        failure = failedRead(error)
      }
      return stopped(scope, last, failure, ${each(reads, (i) => `v${i}`, ', ')})
    }`
}

/** What the host allows does not change. */
let isForbidden = false

/**
 * A program as a JavaScript function. It calls `otherwise` with a scope that is not for it, or once the instance has
 * changed, and `resume` with what it cannot finish. Undefined where the host forbids `new Function`.
 */
export function generate(
  program: Program,
  registry: { revision: number },
  otherwise: Evaluator,
  resume: (scope: Handover) => unknown,
): Evaluator | undefined {
  if (isForbidden) return undefined
  /** `last` is the read that began last. Of those before it, the ones that were skipped have no value. */
  function stopped(scope: PlainScope, last = -1, failure?: unknown, ...values: unknown[]): unknown {
    const fetched = program.reads
      .map((read, i): Fetched => [read, i === last && values[i] === undefined ? failure : values[i]])
      .filter(([, value], i) => i === last || value !== undefined)
    return resume(new Handover(scope, fetched))
  }
  const kernels = program.code
    .map(decode)
    .map(([opcode]) =>
      isSkip(opcode) || opcode === OP.read ? undefined : computationOf(opcode, program.kernels).kernel,
    )
  const given = { program, registry, kernels, follow, failedRead, otherwise, stopped }
  try {
    return new Function(...Object.keys(given), sourceOf(program))(...Object.values(given))
  } catch {
    isForbidden = true
    return undefined
  }
}
