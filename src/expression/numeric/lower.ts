import type { Kernel } from '../../core/dispatch/dispatcher.js'
import { isNativeName } from '../../core/guard/access.js'
import { isFunction } from '../../core/is.js'
import * as real from '../../kernels/real/arithmetic.js'
import { ABSENT, type Names } from '../evaluation/names.js'
import { propertyOf, type Term } from '../syntax/term.js'
import { isShortCircuit } from '../transforms/short-circuit.js'
import { givesBoolean, ownKernel, secondForm } from './kernels.js'
import { arrange, interned, placedFunctions, placedVariables } from './places.js'
import * as op from './program.js'

/** Kernels that have an instruction of their own. */
const INSTRUCTIONS = new Map<Kernel, number>([
  [real.addNumbers, op.ADD],
  [real.subtractNumbers, op.SUBTRACT],
  [real.multiplyNumbers, op.MULTIPLY],
  [real.divideNumbers, op.DIVIDE],
  [real.negateNumber, op.NEGATE],
  [real.powNumbers, op.POWER],
  [Math.sqrt, op.SQRT],
  [Math.abs, op.ABS],
  [Math.sin, op.SIN],
  [Math.cos, op.COS],
  [Math.exp, op.EXP],
  [Math.log, op.LOG],
])

/** Functions for which more arguments mean applying them again. */
const FOLDING = new Set(['add', 'multiply', 'max', 'min'])

const notReady: Kernel = () => Number.NaN

/** Thrown inside the lowering, and never out of it. */
const NOT_NUMERIC = Symbol()

function refuse(): never {
  throw NOT_NUMERIC
}

interface Value {
  register: number
  isBoolean: boolean
}

class Lowering {
  readonly registers: number[]
  readonly code: number[] = []
  readonly kernels: Kernel[] = []
  readonly functions = new Set<string>()
  readonly properties: op.PropertyRead[] = []
  readonly calls: op.ScopeCall[] = []
  readonly parameters: number[]
  /** The variables that were met. They get the first registers only on a second run, once they are known. */
  readonly met = new Set<string>()
  private readonly names: Names
  private readonly variables: readonly string[]
  private readonly parameterNames: readonly string[]
  private visited = 0

  constructor(names: Names, variables: readonly string[], parameterNames: readonly string[]) {
    this.names = names
    this.variables = variables
    this.parameterNames = parameterNames
    this.registers = variables.map(() => Number.NaN)
    this.parameters = parameterNames.map(() => this.constant(Number.NaN).register)
  }

  value(term: Term): Value {
    if (++this.visited > 2 * op.REGISTERS) refuse()
    switch (term.kind) {
      case 'constant':
        return typeof term.value === 'number' || typeof term.value === 'boolean'
          ? this.constant(term.value)
          : refuse()
      case 'symbol':
        return this.variable(term.name)
      case 'group':
        return this.value(term.content)
      case 'operator':
        return this.apply(term.fn, term.args)
      case 'call':
        return term.callee.kind === 'symbol' ? this.call(term.callee.name, term.args) : refuse()
      case 'access': {
        const read = this.constant(Number.NaN)
        this.properties.push({ path: this.pathOf(term).map(interned), register: read.register })
        return read
      }
      case 'conditional':
        return this.choose(this.value(term.condition), this.value(term.ifTrue), this.value(term.ifFalse))
      case 'relational': {
        const operands = term.operands.map((operand) => this.value(operand))
        return term.relations
          .map((relation, i) =>
            this.applyKernel(ownKernel(this.names, relation, 2) ?? refuse(), operands[i], operands[i + 1]),
          )
          .reduceRight((rest, holds) => this.choose(holds, rest, this.constant(false)))
      }
      default:
        return refuse()
    }
  }

  private constant(value: number | boolean): Value {
    if (this.registers.length >= op.REGISTERS) refuse()
    return { register: this.registers.push(Number(value)) - 1, isBoolean: typeof value === 'boolean' }
  }

  private variable(name: string): Value {
    const parameter = this.parameterNames.indexOf(name)
    if (parameter >= 0) return { register: this.parameters[parameter], isBoolean: false }
    if (isNativeName(name) || name === 'end') refuse()
    this.met.add(name)
    return { register: Math.max(this.variables.indexOf(name), 0), isBoolean: false }
  }

  private pathOf(term: Term, depth = 0): string[] {
    const name =
      term.kind === 'symbol' ? term.name : term.kind === 'access' ? propertyOf(term.index) : undefined
    if (name === undefined || isNativeName(name) || depth > 8) refuse()
    if (term.kind === 'access') return [...this.pathOf(term.object, depth + 1), name]
    return this.parameterNames.includes(name) ? refuse() : [name]
  }

  private emit(opcode: number, left: Value, right: Value, isBoolean: boolean): Value {
    const { register } = this.constant(Number.NaN)
    if (opcode >= op.OPCODES) refuse()
    this.code.push(op.encode(opcode, left.register, right.register, register))
    return { register, isBoolean }
  }

  private choose(condition: Value, ifTrue: Value, ifFalse: Value): Value {
    if (ifTrue.isBoolean !== ifFalse.isBoolean) refuse()
    const chosen = this.emit(op.COPY, ifFalse, ifFalse, ifFalse.isBoolean)
    this.code.push(op.encode(op.CHOOSE, condition.register, ifTrue.register, chosen.register))
    return chosen
  }

  private applyKernel(kernel: Kernel, left: Value, right: Value, isBoolean = givesBoolean(kernel)): Value {
    const instruction = INSTRUCTIONS.get(kernel)
    if (instruction !== undefined) return this.emit(instruction, left, right, false)
    // Some functions, such as max, hand a truth value back as it came.
    if (!isBoolean && (left.isBoolean || right.isBoolean)) refuse()
    if (!this.kernels.includes(kernel)) this.kernels.push(kernel)
    return this.emit(op.CALL + this.kernels.indexOf(kernel), left, right, isBoolean)
  }

  private apply(name: string, args: Term[]): Value {
    const { names } = this
    const kernel = ownKernel(names, name, args.length > 2 && FOLDING.has(name) ? 2 : args.length)
    if (kernel === real.powNumbers && args[1].kind === 'constant' && args[1].value === 2) {
      const base = this.value(args[0])
      return this.emit(op.MULTIPLY, base, base, false)
    }
    if (!kernel) {
      const general = (args.length === 2 && secondForm(names, name)) || refuse()
      return this.applyKernel(general, this.value(args[0]), this.value(args[1]), false)
    }
    const [first, ...rest] = args.map((arg) => this.value(arg))
    const result =
      rest.length === 0
        ? this.applyKernel(kernel, first, first)
        : rest.reduce((left, right) => this.applyKernel(kernel, left, right), first)
    // Where the left side decides, the right one may be anything, even undefined.
    const fn = names.member(name)
    if ((name !== 'and' && name !== 'or') || !isFunction(fn) || !isShortCircuit(fn)) return result
    return name === 'and'
      ? this.choose(first, result, this.constant(false))
      : this.choose(first, this.constant(true), result)
  }

  private call(name: string, args: Term[]): Value {
    if (isNativeName(name) || this.parameterNames.includes(name)) refuse()
    if (this.names.member(name) !== ABSENT) {
      this.functions.add(name)
      return this.apply(name, args)
    }
    const [left, right = left] = args.map((arg) => this.value(arg))
    if (!left || args.length > 2 || left.isBoolean || right.isBoolean) refuse()
    const slot = this.kernels.push(notReady) - 1
    this.calls.push({ name: interned(name), arity: args.length, slot })
    return this.emit(op.CALL + slot, left, right, false)
  }
}

/** Translates a formula on plain numbers and truth values. Undefined for any other expression. */
export function lower(
  root: Term,
  names: Names,
  parameterNames: readonly string[] = [],
): op.Program | undefined {
  try {
    const survey = new Lowering(names, [], parameterNames)
    survey.value(root)
    const [variables, variablePlaces] = arrange(survey.met, placedVariables)
    const lowering = new Lowering(names, variables, parameterNames)
    const { register: result, isBoolean } = lowering.value(root)
    const { registers, code, kernels, properties, calls, parameters } = lowering
    const defaults = variables.map((name) => {
      const member = names.isSoft(name) ? undefined : names.member(name)
      return typeof member === 'number' ? member : Number.NaN
    })
    const [functions, functionPlaces] = arrange(lowering.functions, placedFunctions)
    return {
      variables,
      defaults,
      functions,
      variablePlaces,
      functionPlaces,
      registers,
      code,
      kernels,
      properties,
      calls,
      parameters,
      result,
      isBoolean,
      isSimple: properties.length + calls.length === 0,
    }
  } catch (thrown) {
    if (thrown === NOT_NUMERIC) return undefined
    throw thrown
  }
}
