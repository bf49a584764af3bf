import { isNode } from '../../core/is.js'
import { isSymbolNode } from '../../core/is-node.js'
import type { Operation } from '../../core/types.js'
import type { MathNode } from '../../expression/nodes/node.js'
import { ONE, Rational } from '../../kernels/big/rational.js'
import { asLimitError } from '../../kernels/budget.js'
import { parseReal } from '../../scalars/literal.js'
import { CIRCULAR, differentiate } from '../calculus/differentiate.js'
import { rationalOf } from '../polynomial/conversion.js'
import { withDefinitions } from '../tree/definitions.js'
import { call, constant, type HashedTree, negate, symbol } from '../tree/hashed-tree.js'
import type { AlgebraHost } from '../tree/host.js'
import { isReal } from '../tree/values.js'
import { apply, replace, substitute } from './functions.js'
import { knownOf } from './known-functions.js'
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

/** Functions that give a whole number, without rounding, for whole arguments. */
const COUNTING = /^(gcd|lcm|mod|permutations|round|fix|catalan|bellNumbers|stirlingS2)$/

/** A condition for a part of the input, as it is written, to have a real value. */
export interface Condition {
  readonly form: NormalForm
  readonly is: 'positive' | 'nonnegative' | 'nonzero'
}

/** A function that binds a variable, such as `sumOver`, has this method to give its value as a form. */
export interface Resolvable {
  toForm?(problem: SymbolicProblem, args: readonly HashedTree[]): NormalForm
}

/** A double such as `Math.PI / 2` stands for the multiple of pi that it is nearest to. */
function multipleOfPi(given: unknown): NormalForm | undefined {
  const twelfths = typeof given === 'number' ? Math.round((given * 12) / Math.PI) : 0
  const isNear = Math.abs(twelfths) < 1000 && Math.abs((twelfths * Math.PI) / 12 / Number(given) - 1) < 3e-16
  return isNear ? variable('pi').times(twelfths).over(12) : undefined
}

/** What one call of a symbolic function works with: it reads, differentiates and writes forms. */
export class SymbolicProblem {
  readonly host: AlgebraHost
  readonly printer: Printer
  /** What the input asks of its variables, even in a part that cancels. */
  readonly conditions: Condition[] = []
  /** Whether `tan` and its kin are read in terms of other functions. */
  readsDefinitions: boolean
  /** Whether a power with an unknown in its base and its exponent stays a call of `pow`, so that the base may be negative. */
  keepsPowers = false
  /** Whether a double means just its digits, and not a simple fraction that rounds to it. */
  readsDigits = false
  private readonly task: string
  readonly unknowns: readonly string[]
  private readonly slopes = new Map<string, NormalForm>()

  private constructor(host: AlgebraHost, task: string, unknowns: readonly string[]) {
    this.host = host
    this.task = task
    this.unknowns = unknowns
    this.readsDefinitions = unknowns.length > 0
    const { registry } = host
    this.printer = new Printer((whole) => {
      const type = registry.config.number
      const value =
        type === 'number' || type === 'bigint' ? Number(whole) : parseReal(String(whole), type, registry)
      return value === Infinity
        ? this.fail('a coefficient is too large for a number; configure BigNumber')
        : constant(value, typeof value === 'number' && !Number.isSafeInteger(value) ? String(whole) : '')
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

  read(given: MathNode | string): NormalForm {
    return this.convert(this.treeOf(given))
  }

  treeOf(given: MathNode | string): HashedTree {
    return withDefinitions(this.host, this.host.toTree(this.host.exactNodeOf(given)))
  }

  /** A center or a bound: a number, a text or a node. */
  readPoint(given: unknown, x: string): NormalForm {
    const node = typeof given === 'string' ? this.host.exactNodeOf(given) : given
    const form = isNode(node) ? this.read(node) : (multipleOfPi(given) ?? this.convert(constant(given)))
    return form.has(x) ? this.fail(`the point ${node} depends on ${x}`) : form
  }

  /** A point, or as a number one of the infinities. */
  readPlace(given: unknown, x: string): NormalForm | number {
    const sign = /^([+-]?)\s*(Infinity|oo|inf)$/.exec(String(given).trim())?.[1]
    return sign === undefined ? this.readPoint(given, x) : Number(`${sign}Infinity`)
  }

  /** A form, or one of the infinities. */
  writePlace(place: NormalForm | number): MathNode {
    if (typeof place !== 'number') return this.write(place)
    return this.host.toNode(place < 0 ? negate(constant(Infinity)) : constant(Infinity))
  }

  write(form: NormalForm): MathNode {
    return this.host.toNode(this.printer.form(form))
  }

  /** One of our own texts, with forms for its letters. */
  formula(text: string, values: Record<string, NormalForm>): NormalForm {
    const { length } = this.conditions
    const form = this.convert(this.host.template(text), new Map(Object.entries(values)))
    this.conditions.length = length
    return form
  }

  /** Rewrites, at any depth, the calls for which the table has a formula of this kind. */
  rewrite(form: NormalForm, kind: 'inExponentials' | 'forLimits', x?: string): NormalForm {
    return replace(form, (atom, exponent) => {
      const text = knownOf(atom)[kind]
      if (!text || (x && !dependsOn(atom, x))) return undefined
      const [u, v] = atom.args
      return this.rewrite(this.formula(text, { u, v }), kind, x).pow(exponent)
    })
  }

  convert(tree: HashedTree, values?: ReadonlyMap<string, NormalForm>): NormalForm {
    const { kind, name } = tree
    if (kind === 'symbol') return values?.get(name) ?? this.symbol(name)
    const literal = this.literal(tree)
    if (literal) return formOf(literal)
    if (kind !== 'operator' && kind !== 'call') this.unsupported(tree)
    const binder: (Operation & Resolvable) | undefined = kind === 'call' ? this.host.lookUp(name) : undefined
    if (binder?.toForm) return binder.toForm(this, tree.args)
    const inDegrees = (form: NormalForm): NormalForm =>
      CIRCULAR.test(name) && form.has('deg') && !this.unknowns.includes('deg')
        ? substitute(form, new Map([['deg', variable('pi').over(180)]]))
        : form
    const args = tree.args.map((arg) => inDegrees(this.convert(arg, values)))
    const [u, v] = args
    if (this.host.registry.config.angle === 'deg' && CIRCULAR.test(name))
      this.fail(`${name} is known symbolically only for angles in radians`)
    const signature = name + args.length
    const known = knownOf(tree)
    const text = known.arithmetic ?? (this.readsDefinitions ? known.definition : undefined)
    const filled = (formula: string): NormalForm =>
      this.convert(this.host.template(formula), new Map(Object.entries({ u, v })))
    if (text) return filled(text)
    if (name === 'add') return sum(args)
    if (name === 'multiply') return product(args)
    if (signature === 'unaryMinus1') return u.times(-1)
    if (signature === 'subtract2') return u.minus(v)
    if (signature === 'divide2') {
      this.conditions.push({ form: v, is: 'nonzero' })
      return u.over(v)
    }
    if (signature === 'pow2') return this.power(u, v)
    for (const is of ['positive', 'nonnegative', 'nonzero'] as const) {
      const condition = known[is]
      if (condition) this.conditions.push({ form: filled(condition), is })
    }
    if (signature === 'nthRoot2' && v.ratio?.d === 1n && this.readsDefinitions) {
      if (v.ratio.n % 2n === 0n || (u.ratio && !u.isNegative)) return this.power(u, v.pow(-1))
      if (v.ratio.n === 3n) return apply('cbrt', u)
      // An odd root keeps the sign.
      return apply('sign', u).times(apply('abs', u).pow(ONE.divide(v.ratio)))
    }
    if (COUNTING.test(name) && args.every(({ ratio }) => ratio?.d === 1n && ratio.bits < 56)) {
      const count = this.host.lookUp(name)?.(...args.map(({ ratio }) => ratio?.toNumber()))
      if (typeof count === 'number' && Number.isSafeInteger(count)) return formOf(count)
    }
    return kind === 'call' || name === 'factorial' ? apply(name, ...args) : this.unsupported(tree)
  }

  private literal({ kind, name, args, value }: HashedTree): Rational | undefined {
    const digits = kind === 'call' && name === 'number' && args.length === 1 ? args[0].value : undefined
    if (typeof digits === 'string' && /^\d+$/.test(digits)) return Rational.parse(digits)
    if (kind !== 'constant' || !isReal(value) || !/\d/.test(String(value))) return undefined
    // 1e23 means a power of ten, which its double is not.
    const isSpelled =
      typeof value === 'number' && (this.readsDigits || value >= 1e21 || /^\d{1,15}0*$/.test(String(value)))
    return name || isSpelled ? Rational.parse(name || String(value)) : rationalOf(value)
  }

  private power(u: NormalForm, v: NormalForm): NormalForm {
    if (v.ratio) {
      if (v.isNegative) this.conditions.push({ form: u, is: 'nonzero' })
      if (v.ratio.d > 1n) this.conditions.push({ form: u, is: 'nonnegative' })
      return u.pow(v.ratio)
    }
    const varies = (form: NormalForm): boolean => this.unknowns.some((x) => form.has(x))
    if (this.keepsPowers && varies(u)) return apply('pow', u, v)
    if (varies(u)) this.conditions.push({ form: u, is: 'positive' })
    return apply('exp', v.times(apply('log', u)))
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
    if (name === 'sign') return formOf(0)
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
    if (name === 'tau' && this.readsDigits) return variable('pi').times(2)
    return name === 'i' ? imaginaryUnit() : variable(name === 'PI' ? 'pi' : name)
  }

  private unsupported(tree: HashedTree): never {
    this.fail(`${this.host.toNode(tree)} is not arithmetic on finite numbers, variables and functions`)
  }
}
