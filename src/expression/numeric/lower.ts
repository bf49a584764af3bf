import { isNativeName } from '../../core/access.js'
import { dispatcherOf, type Kernel } from '../../core/dispatcher.js'
import { isFunction } from '../../core/is.js'
import {
  addNumbers,
  divideNumbers,
  multiplyNumbers,
  negateNumber,
  powNumbers,
  subtractNumbers,
} from '../../kernels/real/arithmetic.js'
import { takesRawArgs } from '../evaluation/calls.js'
import type { Names } from '../evaluation/names.js'
import type { Term } from '../syntax/term.js'
import * as op from './program.js'

/** Kernels that the machine has an instruction for. */
const INSTRUCTIONS = new Map<Kernel, number>([
  [addNumbers, op.ADD],
  [subtractNumbers, op.SUBTRACT],
  [multiplyNumbers, op.MULTIPLY],
  [divideNumbers, op.DIVIDE],
  [negateNumber, op.NEGATE],
  [powNumbers, op.POWER],
  [Math.sqrt, op.SQRT],
  [Math.abs, op.ABS],
  [Math.sin, op.SIN],
  [Math.cos, op.COS],
  [Math.exp, op.EXP],
  [Math.log, op.LOG],
])

/** The operands of an operator or a call, and the name of its function. */
function application(term: Term): { name: string; args: Term[] } | undefined {
  if (term.kind === 'operator') return { name: term.fn, args: term.args }
  return term.kind === 'call' && term.callee.kind === 'symbol'
    ? { name: term.callee.name, args: term.args }
    : undefined
}

/** The kernel behind a name, if it takes that many numbers and gives one. */
export function kernelFor(names: Names, name: string, arity: number): Kernel | undefined {
  const fn = isNativeName(name) ? undefined : names.member(name)
  const kernel = isFunction(fn) && !takesRawArgs(fn) ? dispatcherOf(fn)?.kernel : undefined
  return kernel?.length === arity && typeof kernel(1, 1) === 'number' ? kernel : undefined
}

/** The variables of a formula, or undefined if it is too large or uses anything but numbers and kernels. */
function survey(root: Term, names: Names): string[] | undefined {
  const variables = new Set<string>()
  const pending = [root]
  for (let count = 0, term = pending.pop(); term; term = pending.pop()) {
    const applied = application(term)
    if (term.kind !== 'group' && ++count >= op.REGISTERS) return undefined
    if (applied && kernelFor(names, applied.name, applied.args.length)) pending.push(...applied.args)
    else if (term.kind === 'group') pending.push(term.content)
    else if (term.kind === 'symbol' && !isNativeName(term.name)) variables.add(term.name)
    else if (term.kind !== 'constant' || typeof term.value !== 'number') return undefined
  }
  return [...variables].sort()
}

/** The string as V8 interns it. Property access by any other copy takes the slow way each time. */
const interned = (name: string): string => Object.keys({ [name]: 0 })[0]

/** Translates a formula on plain numbers. Undefined for any other expression. */
export function lower(root: Term, names: Names): op.Program | undefined {
  const variables = survey(root, names)
  if (!variables) return undefined
  const registers = variables.map(() => Number.NaN)
  const functions = new Set<string>()
  const kernels: Kernel[] = []
  const code: number[] = []
  const allocate = (value: number): number => registers.push(value) - 1

  function opcodeFor(kernel: Kernel): number {
    const instruction = INSTRUCTIONS.get(kernel)
    if (instruction !== undefined) return instruction
    if (!kernels.includes(kernel)) kernels.push(kernel)
    return op.CALL + kernels.indexOf(kernel)
  }

  function emit(term: Term): number {
    if (term.kind === 'group') return emit(term.content)
    if (term.kind === 'symbol') return variables?.indexOf(term.name) ?? 0
    const applied = application(term)
    const kernel = applied && kernelFor(names, applied.name, applied.args.length)
    if (!kernel) return allocate(term.kind === 'constant' ? Number(term.value) : Number.NaN)
    if (term.kind === 'call') functions.add(applied.name)
    const [first, second] = applied.args
    const isSquare = kernel === powNumbers && second.kind === 'constant' && second.value === 2
    const left = emit(first)
    const right = second && !isSquare ? emit(second) : left
    const result = allocate(Number.NaN)
    code.push(op.encode(isSquare ? op.MULTIPLY : opcodeFor(kernel), left, right, result))
    return result
  }

  const result = emit(root)
  if (op.CALL + kernels.length > op.OPCODES) return undefined
  const defaults = variables.map((name) => {
    const member = names.isSoft(name) ? undefined : names.member(name)
    return typeof member === 'number' ? member : Number.NaN
  })
  return {
    variables: variables.map(interned),
    defaults,
    functions: [...functions].map(interned),
    registers,
    code,
    kernels,
    result,
  }
}
