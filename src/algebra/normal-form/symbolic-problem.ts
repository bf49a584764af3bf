import { isNode } from '../../core/is.js'
import { isSymbolNode } from '../../core/is-node.js'
import type { MathNode } from '../../expression/nodes/node.js'
import { ONE } from '../../kernels/big/rational.js'
import { asLimitError } from '../../kernels/budget.js'
import { parseReal } from '../../scalars/literal.js'
import { CIRCULAR, differentiate } from '../calculus/differentiate.js'
import { rationalOf } from '../polynomial/conversion.js'
import { call, constant, type HashedTree, symbol } from '../tree/hashed-tree.js'
import type { AlgebraHost } from '../tree/host.js'
import { isReal } from '../tree/values.js'
import { apply, substitute } from './functions.js'
import {
  type Atom,
  dependsOn,
  formOf,
  imaginaryUnit,
  type NormalForm,
  product,
  single,
  sum,
  termOf,
  variable,
} from './normal-form.js'
import { Printer } from './print.js'

const table = (entries: Record<string, string>): ReadonlyMap<string, string> =>
  new Map(Object.entries(entries))

/** Functions, by name and number of arguments, that are arithmetic under another name. */
const ARITHMETIC = table({
  sqrt1: 'u^(1/2)',
  square1: 'u^2',
  cube1: 'u^3',
  nthRoot1: 'u^(1/2)',
  unaryPlus1: 'u',
})

/** Calculus and equations know fewer functions, and read the others in terms of those. */
const DEFINITIONS = table({
  tan1: 'sin(u)/cos(u)',
  cot1: 'cos(u)/sin(u)',
  sec1: '1/cos(u)',
  csc1: '1/sin(u)',
  coth1: 'cosh(u)/sinh(u)',
  sech1: '1/cosh(u)',
  csch1: '1/sinh(u)',
  ln1: 'log(u)',
  log2: 'log(u)/log(v)',
  log21: 'log(u)/log(2)',
  log101: 'log(u)/log(10)',
  log1p1: 'log(1+u)',
  expm11: 'exp(u)-1',
})

/** What one call of a symbolic function works with: it reads, differentiates and writes forms. */
export class SymbolicProblem {
  readonly host: AlgebraHost
  readonly printer: Printer
  /** What the input divides by or takes the logarithm of, even if that cancels. */
  readonly nonzero: NormalForm[] = []
  private readonly task: string
  private readonly unknowns: readonly string[]
  private readonly slopes = new Map<string, NormalForm>()

  private constructor(host: AlgebraHost, task: string, unknowns: readonly string[]) {
    this.host = host
    this.task = task
    this.unknowns = unknowns
    const { registry } = host
    this.printer = new Printer((whole) => {
      const type = registry.config.number
      const value =
        type === 'number' || type === 'bigint' ? Number(whole) : parseReal(String(whole), type, registry)
      return value === Infinity
        ? this.fail('a coefficient is too large for a number; configure BigNumber')
        : constant(value)
    })
  }

  /** Runs `work` under the instance's limits, with the names of the given variables. */
  static run<Result>(
    host: AlgebraHost,
    task: string,
    variables: unknown[],
    work: (problem: SymbolicProblem, names: string[]) => Result,
  ): Result {
    const names = variables.map((given) => {
      const node = typeof given === 'string' ? host.parse(given) : given
      if (isSymbolNode(node)) return node.name
      throw new TypeError(`Cannot ${task}: ${String(given)} is not the name of a variable`)
    })
    try {
      return host.limited(() => work(new SymbolicProblem(host, task, names), names))
    } catch (error) {
      throw asLimitError(error)
    }
  }

  fail(reason: string): never {
    throw new Error(`Cannot ${this.task}: ${reason}`)
  }

  read(node: MathNode): NormalForm {
    return this.convert(this.host.toTree(node))
  }

  /** A center or a bound: a number, a text or a node. */
  readPoint(given: unknown, x: string): NormalForm {
    const node = typeof given === 'string' ? this.host.parse(given) : given
    const form = isNode(node)
      ? this.read(node)
      : given === Math.PI
        ? variable('pi')
        : this.convert(constant(given))
    return form.has(x) ? this.fail(`the point ${node} depends on ${x}`) : form
  }

  write(form: NormalForm): MathNode {
    return this.host.toNode(this.printer.form(form))
  }

  /** One of our own texts, with forms for its letters. */
  formula(text: string, values: Record<string, NormalForm>): NormalForm {
    return this.convert(this.host.template(text), new Map(Object.entries(values)))
  }

  convert(tree: HashedTree, values?: ReadonlyMap<string, NormalForm>): NormalForm {
    const { kind, name, value } = tree
    if (kind === 'symbol') return values?.get(name) ?? this.symbol(name)
    if (kind === 'constant' && isReal(value) && /\d/.test(String(value))) return formOf(rationalOf(value))
    if (kind !== 'operator' && kind !== 'call') this.unsupported(tree)
    const args = tree.args.map((arg) => this.convert(arg, values))
    const [u, v] = args
    if (this.host.registry.config.angle === 'deg' && CIRCULAR.test(name))
      this.fail(`${name} is known symbolically only for angles in radians`)
    const signature = name + args.length
    const text =
      ARITHMETIC.get(signature) ?? (this.unknowns.length > 0 ? DEFINITIONS.get(signature) : undefined)
    if (text) return this.formula(text, { u, v })
    if (name === 'add') return sum(args)
    if (name === 'multiply') return product(args)
    if (signature === 'unaryMinus1') return u.times(-1)
    if (signature === 'subtract2') return u.minus(v)
    if (signature === 'divide2') {
      this.nonzero.push(v)
      return u.over(v)
    }
    if (signature === 'pow2') {
      if (v.ratio && v.isNegative) this.nonzero.push(u)
      return v.ratio ? u.pow(v.ratio) : apply('exp', v.times(apply('log', u)))
    }
    if (signature === 'log1') this.nonzero.push(u)
    if (signature === 'nthRoot2' && v.ratio?.d === 1n && this.unknowns.length > 0) {
      if (v.ratio.n % 2n === 0n) return u.pow(ONE.divide(v.ratio))
      if (v.ratio.n === 3n) return apply('cbrt', u)
    }
    return kind === 'call' || name === 'factorial' ? apply(name, ...args) : this.unsupported(tree)
  }

  derivative(form: NormalForm, x: string): NormalForm {
    return sum(
      form.terms.flatMap(({ coefficient, factors }) =>
        factors.flatMap(([atom, exponent]) =>
          dependsOn(atom, x)
            ? termOf(coefficient.multiply(exponent), [...factors, [atom, ONE.negate()]]).times(
                this.slope(atom, x),
              )
            : [],
        ),
      ),
    )
  }

  private slope(atom: Atom, x: string): NormalForm {
    const { kind, name, args } = atom
    if (kind === 'symbol') return formOf(1)
    if (kind === 'base') return this.derivative(args[0], x)
    if (args.length > 1) this.fail(`the derivative of ${this.write(single(atom))} is not known`)
    let outer = this.slopes.get(name)
    if (!outer) {
      const sample = call(name, symbol('#'))
      try {
        outer = this.convert(differentiate(sample, '#', this.host))
      } catch (error) {
        if (error instanceof Error && error.name === 'LimitError') throw error
        this.fail(`the derivative of ${name} is not known`)
      }
      this.slopes.set(name, outer)
    }
    return substitute(outer, new Map([['#', args[0]]])).times(this.derivative(args[0], x))
  }

  private symbol(name: string): NormalForm {
    if (this.unknowns.includes(name)) return variable(name)
    if (name === 'e') return apply('exp', formOf(1))
    return name === 'i' ? imaginaryUnit() : variable(name === 'PI' ? 'pi' : name)
  }

  private unsupported(tree: HashedTree): never {
    this.fail(`${this.host.toNode(tree)} is not arithmetic on finite numbers, variables and functions`)
  }
}
