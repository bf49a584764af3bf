import type { Kernel } from '../../core/dispatch/dispatcher.js'
import { isNativeName } from '../../core/guard/access.js'
import { isFunction } from '../../core/is.js'
import { mapPacked } from '../../kernels/lists.js'
import { powNumbers } from '../../kernels/real/arithmetic.js'
import type { Names } from '../evaluation/names.js'
import { type OperatorTerm, propertyOf, type RelationalTerm, shareIn, type Term } from '../syntax/term.js'
import { isShortCircuit } from '../transforms/short-circuit.js'
import { givesBoolean, ownKernel, secondForm } from './kernels.js'
import { OP, ownOpcode } from './opcodes.js'
import { encode, Program, REGISTERS } from './program.js'
import { readOf } from './reads.js'

/** Functions for which more arguments mean applying them again. */
const FOLDING = new Set(['add', 'multiply', 'max', 'min'])

const LONGEST_PATH = 8

interface Value {
  register: number
  isBoolean: boolean
}

/** Emits the code for a value where it is called, which is how code gets into a branch. */
type Lazy = () => Value

const numberIn = (register: number): Value => ({ register, isBoolean: false })

class Lowering {
  readonly program = new Program()
  private readonly names: Names
  private readonly parameters: readonly string[]
  private visited = 0
  isRefused = false

  constructor(names: Names, parameters: readonly string[]) {
    this.names = names
    this.parameters = parameters
    for (const _ of parameters) this.program.constant(Number.NaN)
  }

  /** Notes that the formula is not numeric, after which each rule returns at once. To throw would cost more than all of them. */
  private refuse(): Value {
    this.isRefused = true
    return numberIn(0)
  }

  value(term: Term): Value {
    if (this.isRefused || ++this.visited > 2 * REGISTERS) return this.refuse()
    switch (term.kind) {
      case 'constant':
        return this.constant(term.value)
      case 'symbol':
      case 'access':
        return this.variable(term)
      case 'group':
        return this.value(term.content)
      case 'operator':
        return this.operator(term)
      case 'call':
        return term.callee.kind === 'symbol' ? this.call(term.callee.name, term.args) : this.refuse()
      case 'conditional':
        return this.choose(this.value(term.condition), this.lazy(term.ifTrue), this.lazy(term.ifFalse))
      case 'relational':
        return this.relations(term, 0, this.value(term.operands[0]))
      case 'array':
      case 'arrow':
      case 'assignment':
      case 'block':
      case 'custom':
      case 'definition':
      case 'index':
      case 'object':
      case 'range':
      case 'sequence':
        return this.refuse()
    }
  }

  private lazy(term: Term): Lazy {
    return () => this.value(term)
  }

  private constant(value: unknown): Value {
    if (typeof value === 'boolean') return { register: this.program.constant(Number(value)), isBoolean: true }
    return typeof value === 'number' && value === value
      ? numberIn(this.program.constant(value))
      : this.refuse()
  }

  private variable(term: Term): Value {
    const properties: string[] = []
    let root = term
    for (; root.kind === 'access' && properties.length < LONGEST_PATH; root = root.object) {
      const property = propertyOf(root.index)
      if (property === undefined) return this.refuse()
      properties.unshift(property)
    }
    if (root.kind !== 'symbol' || properties.some(isNativeName)) return this.refuse()
    const parameter = this.parameters.indexOf(root.name)
    if (parameter >= 0) return properties.length === 0 ? numberIn(parameter) : this.refuse()
    if (isNativeName(root.name) || root.name === 'end') return this.refuse()
    return numberIn(this.program.read(readOf(this.names, root.name, properties)))
  }

  private choose(condition: Value, ifTrue: Lazy, ifFalse: Lazy): Value {
    const { code } = this.program
    const register = this.program.constant(Number.NaN)
    const branch = (skip: number, keep: number, lazy: Lazy): boolean => {
      const start = code.push(0)
      const value = lazy()
      const length = code.push(encode(keep, condition.register, value.register, register)) - start
      if (length >= REGISTERS) this.refuse()
      code[start - 1] = encode(skip, condition.register, 0, length)
      return value.isBoolean
    }
    const isBoolean = branch(OP.skipIfFalse, OP.keepIfTrue, ifTrue)
    return branch(OP.skipIfTrue, OP.keepIfFalse, ifFalse) === isBoolean
      ? { register, isBoolean }
      : this.refuse()
  }

  /** The relations from the i-th on. An operand is evaluated only while those before it hold. */
  private relations(term: RelationalTerm, i: number, left: Value): Value {
    const right = this.value(term.operands[i + 1])
    const kernel = ownKernel(this.names, term.relations[i], 2)
    const holds = kernel ? this.applyKernel(kernel, left, right) : this.refuse()
    if (!holds.isBoolean) return this.refuse()
    if (i === term.relations.length - 1) return holds
    return this.choose(
      holds,
      () => this.relations(term, i + 1, right),
      () => this.constant(false),
    )
  }

  private applyKernel(kernel: Kernel, left: Value, right: Value, isBoolean = givesBoolean(kernel)): Value {
    const { program } = this
    const opcode = ownOpcode(kernel)
    if (opcode >= 0) return numberIn(program.compute(opcode, left.register, right.register))
    // Some functions, such as max, hand a truth value back as it came.
    if (!isBoolean && (left.isBoolean || right.isBoolean)) return this.refuse()
    return { register: program.compute(program.calling(kernel), left.register, right.register), isBoolean }
  }

  private operator(term: OperatorTerm): Value {
    const share = shareIn(term)
    if (!share) return this.apply(term.fn, term.args)
    const whole = this.value(term.args[0])
    return this.binary(term.fn, whole, () => this.binary(share.fn, whole, this.lazy(share.args[1])))
  }

  private call(name: string, args: Term[]): Value {
    if (this.parameters.includes(name)) return this.refuse()
    this.program.relyOn(this.names.meaning(name).name)
    return this.apply(name, args)
  }

  private apply(name: string, args: Term[]): Value {
    const kernel = ownKernel(this.names, name, args.length > 2 && FOLDING.has(name) ? 2 : args.length)
    if (kernel === powNumbers && args[1].kind === 'constant' && args[1].value === 2) {
      const { register } = this.value(args[0])
      return numberIn(this.program.compute(OP.multiply, register, register))
    }
    if (args.length === 2) return this.binary(name, this.value(args[0]), this.lazy(args[1]))
    if (!kernel) return this.refuse()
    const values = mapPacked(args, (arg) => this.value(arg))
    return values.length === 1
      ? this.applyKernel(kernel, values[0], values[0])
      : values.reduce((left, right) => this.applyKernel(kernel, left, right))
  }

  private binary(name: string, left: Value, right: Lazy): Value {
    if (this.isRefused) return left
    const { names } = this
    const kernel = ownKernel(names, name, 2)
    const general = kernel ?? secondForm(names, name)
    if (!general) return this.refuse()
    const both: Lazy = () => this.applyKernel(general, left, right(), !!kernel && givesBoolean(kernel))
    const fn = names.member(name)
    return isFunction(fn) && isShortCircuit(fn) ? this.shortCircuit(name, left, both) : both()
  }

  /** The operators of transforms/logical.ts, whose right side is left alone where the left one decides. */
  private shortCircuit(name: string, left: Value, both: Lazy): Value {
    if (name === 'and') return this.choose(left, both, () => this.constant(false))
    if (name === 'or') return this.choose(left, () => this.constant(true), both)
    if (name === 'bitAnd') return this.choose(left, both, () => this.constant(0))
    if (name !== 'bitOr') return this.refuse()
    const lacksBits = numberIn(this.program.compute(OP.add, left.register, this.constant(1).register))
    return this.choose(lacksBits, both, () => left)
  }
}

/** Translates a formula on plain numbers and truth values. Undefined for any other expression. */
export function lower(root: Term, names: Names, parameters: readonly string[]): Program | undefined {
  const lowering = new Lowering(names, parameters)
  const { register, isBoolean } = lowering.value(root)
  const { program } = lowering
  program.result = register
  program.isBoolean = isBoolean
  return !lowering.isRefused && program.fits ? program : undefined
}
