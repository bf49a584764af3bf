/** The solutions of one equation. Steps such as squaring add false ones, so every candidate is tried in the end. */

import { ONE, Rational } from '../../kernels/big/rational.js'
import { modulus, type Point } from '../../kernels/complex/arithmetic.js'
import {
  coefficientsIn,
  commonStep,
  expanded,
  exponentsOf,
  factored,
  stepOf,
} from '../normal-form/expansion.js'
import { apply, at, mapFactors, replace } from '../normal-form/functions.js'
import {
  type Atom,
  dependsOn,
  formOf,
  HALF,
  isPositive,
  type NormalForm,
  product,
  separate,
  single,
  sum,
  termOf,
  variable,
} from '../normal-form/normal-form.js'
import { decimal, evaluate, hasParameters, vanishes } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { complexRoots } from '../polynomial/roots.js'
import { isNothing } from './linear-system.js'

const INVERSES = new Map(
  Object.entries({
    exp: 'log(u)',
    log: 'exp(u)',
    cbrt: 'u^3',
    abs: 'u',
    asin: 'sin(u)',
    acos: 'cos(u)',
    atan: 'tan(u)',
    sinh: 'asinh(u)',
    cosh: 'acosh(u)',
    tanh: 'atanh(u)',
    asinh: 'sinh(u)',
    acosh: 'cosh(u)',
    atanh: 'tanh(u)',
  }),
)

const MOST_STEPS = 200

/** How many sets of values for its parameters a solution may fail before it counts as false. */
const ROUNDS = 60

/** One of the square roots, with squares taken out from under the sign. */
export function someRoot(form: NormalForm, outside = (factor: NormalForm): NormalForm => factor): NormalForm {
  const { coefficient, factors } = factored(form).asTerm()
  const squares = factors.filter(([, { n, d }]) => d === 1n && n % 2n === 0n)
  const rest = termOf(
    coefficient,
    factors.filter((factor) => !squares.includes(factor)),
  )
  return product([
    expanded(rest).pow(HALF),
    ...squares.map(([atom, exponent]) => outside(single(atom)).pow(exponent.multiply(HALF))),
  ])
}

function polynomialRoots(problem: SymbolicProblem, coefficients: NormalForm[]): NormalForm[] {
  const [c, b, a] = coefficients
  if (!a) return [factored(c.over(b).times(-1))]
  const degree = coefficients.length - 1
  if (degree === 2) {
    const root = someRoot(b.pow(2).minus(a.times(c).times(4)))
    return [-1, 1].map((sign) => {
      const numerator = root.times(sign).minus(b)
      // Where the usual formula cancels, its conjugate form keeps the digits.
      const cancels =
        !c.isZero && !hasParameters(problem, numerator) && vanishes(evaluate(problem, numerator), 1e-4)
      return cancels ? c.times(-2).over(root.times(sign).plus(b)) : numerator.over(a.times(2))
    })
  }
  if (coefficients.some((coefficient) => hasParameters(problem, coefficient))) {
    const step = [degree, degree / 2].find((k) =>
      coefficients.every((coefficient, i) => coefficient.isZero || i % k === 0),
    )
    if (!step || step % 1)
      problem.fail(`a polynomial of degree ${degree} with symbolic coefficients does not factor`)
    return polynomialRoots(
      problem,
      coefficients.filter((_, i) => i % step === 0),
    ).flatMap((w) =>
      Array.from({ length: step }, (_, k) =>
        problem.formula('w^(1/n) * (cos(2 pi k/n) + j sin(2 pi k/n))', {
          w,
          n: formOf(step),
          k: formOf(k),
          j: formOf(-1).pow(HALF),
        }),
      ),
    )
  }
  const ratios = coefficients.map((coefficient) => {
    if (coefficient.ratio) return coefficient.ratio
    const { re, im } = evaluate(problem, coefficient)
    return im === 0 && Number.isFinite(re)
      ? Rational.parse(String(re))
      : problem.fail(`a polynomial of degree ${degree} has coefficients that are not real`)
  })
  const content = commonStep(ratios)
  const roots = complexRoots(ratios.map((ratio) => ratio.divide(content).n))
  // Coefficients that had to be rounded determine only the roots that stand well apart.
  const isBlurred = (z: Point, _: number, all: Point[]): boolean =>
    ratios.reduce(
      (total, ratio, i) => total + Math.abs(ratio.divide(ratios[degree]).toNumber()) * modulus(z) ** i,
      0,
    ) > all.reduce((slope, w) => slope * (w === z ? modulus(z) : Math.hypot(z.re - w.re, z.im - w.im)), 1e4)
  if (!roots || (coefficients.some(({ ratio }) => !ratio) && roots.some(isBlurred)))
    problem.fail('the roots of the polynomial were not found to full precision')
  return roots.map(decimal)
}

function candidates(problem: SymbolicProblem, equation: NormalForm, x: string): NormalForm[] {
  let steps = 0
  const giveUp = (form: NormalForm): never =>
    problem.fail(`no method is known to isolate ${x} in ${problem.write(form)}`)

  function ofProduct(form: NormalForm): NormalForm[] {
    const whole = factored(form)
    if (isNothing(problem, whole)) problem.fail(`the equation holds for infinitely many values of ${x}`)
    if (steps++ > MOST_STEPS) giveUp(equation)
    return separate(whole.asTerm(), x)[1].flatMap(([atom, { n, d }]) => {
      if (n < 0n && atom.name !== 'exp') return []
      return atom.kind === 'base' && d === 1n ? ofSum(atom.args[0]) : invert(atom, ONE, formOf(0))
    })
  }

  /** Where `atom ^ step` is `value`. A step is 1, or a fraction of a positive atom. */
  function invert(atom: Atom, step: Rational, value: NormalForm): NormalForm[] {
    const {
      kind,
      name,
      args: [u],
    } = atom
    const target = name === 'exp' ? value : value.pow(ONE.divide(step))
    if (kind === 'symbol') return [target]
    if (kind === 'base') return ofProduct(u.minus(target))
    const known = hasParameters(problem, target) ? undefined : evaluate(problem, target)
    if (known && (known.im || (name === 'atan' && Math.abs(known.re) >= Math.PI / 2))) return []
    if (name === 'sin' || name === 'cos')
      return known && Math.abs(known.re) > 1
        ? []
        : problem.fail(`${name} is periodic, so the solutions cannot be listed`)
    if (name === 'exp' && known && known.re <= 0)
      return u.atoms().some((inner) => inner.name === 'log' && dependsOn(inner, x)) ? giveUp(equation) : []
    const text = INVERSES.get(name)
    if (!text || atom.args.length > 1) return giveUp(single(atom))
    const inner = problem.formula(text, { u: target }).over(name === 'exp' ? step : 1)
    if (known && !Number.isFinite(evaluate(problem, inner).re) && /^(tanh|cosh)$/.test(name)) return []
    return (name === 'abs' || name === 'cosh' ? [1, -1] : [1]).flatMap((sign) =>
      ofProduct(u.minus(inner.times(sign))),
    )
  }

  function ofSum(form: NormalForm): NormalForm[] {
    const table = exponentsOf(form).filter(([atom]) => dependsOn(atom, x))
    const inPowersOf = (atom: Atom, step: Rational): NormalForm[] =>
      coefficientsIn(
        mapFactors(form, (other, exponent) =>
          other.key === atom.key ? variable('#').pow(exponent.divide(step)) : single(other, exponent),
        ),
        '#',
      ) ?? giveUp(form)
    if (table.length === 1) {
      const [[atom, exponents]] = table
      const step = stepOf(atom, exponents)
      return polynomialRoots(problem, inPowersOf(atom, step)).flatMap((value) => invert(atom, step, value))
    }
    for (const [atom, exponents] of table) {
      if (atom.name === 'abs')
        return [1, -1].flatMap((sign) =>
          ofProduct(
            replace(form, ({ key }, exponent) => key === atom.key && atom.args[0].times(sign).pow(exponent)),
          ),
        )
      if (atom.name === 'exp' || !commonStep([ONE, ...exponents]).equals(HALF)) continue
      const parts = inPowersOf(atom, HALF)
      const [even, odd] = [0, 1].map((parity) =>
        sum(parts.flatMap((part, i) => (i % 2 === parity ? part.times(single(atom).pow(i >> 1)) : []))),
      )
      return ofProduct(even.pow(2).minus(odd.pow(2).times(single(atom))))
    }
    const parts = form.terms.map((term) => separate(term, x))
    if (table.every(([atom]) => atom.name === 'log')) {
      const scale = parts.find(([, varying]) => varying.length > 0)?.[0] ?? 1
      const raised = apply('exp', form.over(scale))
      if (separate(raised.asTerm(), x)[1].every(([atom]) => atom.name !== 'exp'))
        return ofProduct(raised.minus(1))
    }
    if (table.every(([atom]) => atom.name === 'exp') && parts.length === 2) {
      const [a, b] = parts.map(([, varying]) => apply('log', termOf(ONE, varying)))
      const ratio = parts[1][0].over(parts[0][0]).times(-1)
      return ofProduct(a.minus(b).minus(apply('log', ratio)))
    }
    return giveUp(form)
  }

  return ofProduct(equation)
}

/** Whether a form is a quotient of polynomials in `x`. */
export const isRationalIn = (form: NormalForm, x: string): boolean =>
  form.terms.every((term) =>
    separate(term, x)[1].every(
      ([{ kind, args }, { d }]) => d === 1n && kind !== 'call' && args.every((arg) => isRationalIn(arg, x)),
    ),
  )

/** The distinct zeros at which nothing in `nonzero` vanishes: all of a rational function, the real ones of any other. */
export function zerosOf(
  problem: SymbolicProblem,
  form: NormalForm,
  x: string,
  nonzero: readonly NormalForm[] = [],
): NormalForm[] {
  const isReal = !isRationalIn(form, x)
  const whole = factored(form)
  const isImaginary = (part: NormalForm): boolean =>
    !part.has(x) && !hasParameters(problem, part) && evaluate(problem, part).im !== 0
  if (
    isReal &&
    form
      .atoms()
      .some((atom) => isImaginary(single(atom, atom.kind === 'base' && atom.args[0].ratio ? HALF : ONE)))
  )
    problem.fail('only a rational equation may have constants that are not real')
  const isInexact = (root: NormalForm): boolean => root.atoms().some(({ kind }) => kind === 'decimal')

  function holds(root: NormalForm, round: number): boolean {
    const value = evaluate(problem, root, { round })
    if (isReal && (Math.abs(value.im) > 1e-14 * value.size || Number.isNaN(value.re))) return false
    const isZeroOf = (other: NormalForm, tolerance: number): boolean => {
      const sample = { round, isReal, known: [x, isReal ? { re: value.re, im: 0 } : value] } as const
      const direct = evaluate(problem, other, sample)
      if (isInexact(root)) return vanishes(direct, tolerance)
      if (Number.isNaN(direct.re) && isReal && value.size < Infinity) return false
      const exact = expanded(at(other, x, root))
      if (exact.terms.length === 1 && exact.terms[0].factors.every(([atom]) => isPositive(atom))) return false
      return exact.ratio
        ? exact.isZero
        : vanishes(direct, tolerance) || vanishes(evaluate(problem, exact, { round }), tolerance)
    }
    if (nonzero.some((other) => other.has(x) && isZeroOf(other, 1e-14))) return false
    if (isReal) return isZeroOf(form, 1e-12)
    const factors = separate(whole.asTerm(), x)[1]
    return (
      factors.some(([atom, { n }]) => n > 0n && isZeroOf(single(atom), 1e-12)) ||
      problem.fail('a solution could not be verified')
    )
  }

  const found: { root: NormalForm; re: number; im: number }[] = []
  for (const candidate of candidates(problem, whole, x)) {
    const isSymbolic = hasParameters(problem, candidate)
    const value = evaluate(problem, candidate)
    const root = isSymbolic ? candidate : isInexact(candidate) ? decimal(value) : expanded(candidate)
    const rounds = isReal && (isSymbolic || hasParameters(problem, form, x)) ? ROUNDS : 1
    const isRepeated = found.some(
      (other) =>
        other.root.key === root.key ||
        (isReal &&
          !root.ratio &&
          modulus({ re: other.re - value.re, im: other.im - value.im }) < 1e-15 * value.size),
    )
    if (!isRepeated && Array.from({ length: rounds }).some((_, round) => holds(root, round)))
      found.push({ root, ...value })
  }
  const order = found.some(({ root }) => hasParameters(problem, root))
    ? found
    : found.sort((a, b) => Number(!!a.im) - Number(!!b.im) || a.re - b.re || a.im - b.im)
  return order.map(({ root }) => root)
}
