/** The solutions of one equation. Steps such as squaring add false ones, so every candidate is tried in the end. */
import { modulus, type Point } from '../../kernels/complex/arithmetic.js'
import { ONE, Rational } from '../polynomial/rational.js'
import { complexRoots } from '../polynomial/roots.js'
import type { Desk } from './desk.js'
import { coefficientsIn, commonStep, expanded, exponentsOf, factored, stepOf } from './expansion.js'
import {
  type Atom,
  dependsOn,
  type Form,
  formOf,
  HALF,
  isPositive,
  product,
  separate,
  single,
  sum,
  termOf,
  variable,
} from './form.js'
import { apply, at, mapFactors, replace } from './functions.js'
import { isNothing } from './linear.js'
import { decimal, evaluate, hasParameters, vanishes } from './numeric.js'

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
export function someRoot(form: Form, outside = (factor: Form): Form => factor): Form {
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

function polynomialRoots(desk: Desk, coefficients: Form[]): Form[] {
  const [c, b, a] = coefficients
  if (!a) return [factored(c.over(b).times(-1))]
  const degree = coefficients.length - 1
  if (degree === 2) {
    const root = someRoot(b.pow(2).minus(a.times(c).times(4)))
    return [-1, 1].map((sign) => {
      const numerator = root.times(sign).minus(b)
      // Where the usual formula cancels, its conjugate form keeps the digits.
      const cancels =
        !c.isZero && !hasParameters(desk, numerator) && vanishes(evaluate(desk, numerator), 1e-4)
      return cancels ? c.times(-2).over(root.times(sign).plus(b)) : numerator.over(a.times(2))
    })
  }
  if (coefficients.some((coefficient) => hasParameters(desk, coefficient))) {
    const step = [degree, degree / 2].find((k) =>
      coefficients.every((coefficient, i) => coefficient.isZero || i % k === 0),
    )
    if (!step || step % 1)
      desk.fail(`a polynomial of degree ${degree} with symbolic coefficients does not factor`)
    return polynomialRoots(
      desk,
      coefficients.filter((_, i) => i % step === 0),
    ).flatMap((w) =>
      Array.from({ length: step }, (_, k) =>
        desk.formula('w^(1/n) * (cos(2 pi k/n) + j sin(2 pi k/n))', {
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
    const { re, im } = evaluate(desk, coefficient)
    return im === 0 && Number.isFinite(re)
      ? Rational.parse(String(re))
      : desk.fail(`a polynomial of degree ${degree} has coefficients that are not real`)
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
    desk.fail('the roots of the polynomial were not found to full precision')
  return roots.map(decimal)
}

function candidates(desk: Desk, equation: Form, x: string): Form[] {
  let steps = 0
  const giveUp = (form: Form): never => desk.fail(`no method is known to isolate ${x} in ${desk.write(form)}`)

  function ofProduct(form: Form): Form[] {
    const whole = factored(form)
    if (isNothing(desk, whole)) desk.fail(`the equation holds for infinitely many values of ${x}`)
    if (steps++ > MOST_STEPS) giveUp(equation)
    return separate(whole.asTerm(), x)[1].flatMap(([atom, { n, d }]) => {
      if (n < 0n && atom.name !== 'exp') return []
      return atom.kind === 'base' && d === 1n ? ofSum(atom.args[0]) : invert(atom, ONE, formOf(0))
    })
  }

  /** Where `atom ^ step` is `value`. A step is 1, or a fraction of a positive atom. */
  function invert(atom: Atom, step: Rational, value: Form): Form[] {
    const {
      kind,
      name,
      args: [u],
    } = atom
    const target = name === 'exp' ? value : value.pow(ONE.divide(step))
    if (kind === 'symbol') return [target]
    if (kind === 'base') return ofProduct(u.minus(target))
    const known = hasParameters(desk, target) ? undefined : evaluate(desk, target)
    if (known && (known.im || (name === 'atan' && Math.abs(known.re) >= Math.PI / 2))) return []
    if (name === 'sin' || name === 'cos')
      return known && Math.abs(known.re) > 1
        ? []
        : desk.fail(`${name} is periodic, so the solutions cannot be listed`)
    if (name === 'exp' && known && known.re <= 0)
      return u.atoms().some((inner) => inner.name === 'log' && dependsOn(inner, x)) ? giveUp(equation) : []
    const text = INVERSES.get(name)
    if (!text || atom.args.length > 1) return giveUp(single(atom))
    const inner = desk.formula(text, { u: target }).over(name === 'exp' ? step : 1)
    if (known && !Number.isFinite(evaluate(desk, inner).re) && /^(tanh|cosh)$/.test(name)) return []
    return (name === 'abs' || name === 'cosh' ? [1, -1] : [1]).flatMap((sign) =>
      ofProduct(u.minus(inner.times(sign))),
    )
  }

  function ofSum(form: Form): Form[] {
    const table = exponentsOf(form).filter(([atom]) => dependsOn(atom, x))
    const inPowersOf = (atom: Atom, step: Rational): Form[] =>
      coefficientsIn(
        mapFactors(form, (other, exponent) =>
          other.key === atom.key ? variable('#').pow(exponent.divide(step)) : single(other, exponent),
        ),
        '#',
      ) ?? giveUp(form)
    if (table.length === 1) {
      const [[atom, exponents]] = table
      const step = stepOf(atom, exponents)
      return polynomialRoots(desk, inPowersOf(atom, step)).flatMap((value) => invert(atom, step, value))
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
export const isRationalIn = (form: Form, x: string): boolean =>
  form.terms.every((term) =>
    separate(term, x)[1].every(
      ([{ kind, args }, { d }]) => d === 1n && kind !== 'call' && args.every((arg) => isRationalIn(arg, x)),
    ),
  )

/** The distinct zeros at which nothing in `nonzero` vanishes: all of a rational function, the real ones of any other. */
export function zerosOf(desk: Desk, form: Form, x: string, nonzero: readonly Form[] = []): Form[] {
  const isReal = !isRationalIn(form, x)
  const whole = factored(form)
  const isImaginary = (part: Form): boolean =>
    !part.has(x) && !hasParameters(desk, part) && evaluate(desk, part).im !== 0
  if (
    isReal &&
    form
      .atoms()
      .some((atom) => isImaginary(single(atom, atom.kind === 'base' && atom.args[0].ratio ? HALF : ONE)))
  )
    desk.fail('only a rational equation may have constants that are not real')
  const isInexact = (root: Form): boolean => root.atoms().some(({ kind }) => kind === 'decimal')

  function holds(root: Form, round: number): boolean {
    const value = evaluate(desk, root, { round })
    if (isReal && (Math.abs(value.im) > 1e-14 * value.size || Number.isNaN(value.re))) return false
    const isZeroOf = (other: Form, tolerance: number): boolean => {
      const sample = { round, isReal, known: [x, isReal ? { re: value.re, im: 0 } : value] } as const
      const direct = evaluate(desk, other, sample)
      if (isInexact(root)) return vanishes(direct, tolerance)
      if (Number.isNaN(direct.re) && isReal && value.size < Infinity) return false
      const exact = expanded(at(other, x, root))
      if (exact.terms.length === 1 && exact.terms[0].factors.every(([atom]) => isPositive(atom))) return false
      return exact.ratio
        ? exact.isZero
        : vanishes(direct, tolerance) || vanishes(evaluate(desk, exact, { round }), tolerance)
    }
    if (nonzero.some((other) => other.has(x) && isZeroOf(other, 1e-14))) return false
    if (isReal) return isZeroOf(form, 1e-12)
    const factors = separate(whole.asTerm(), x)[1]
    return (
      factors.some(([atom, { n }]) => n > 0n && isZeroOf(single(atom), 1e-12)) ||
      desk.fail('a solution could not be verified')
    )
  }

  const found: { root: Form; re: number; im: number }[] = []
  for (const candidate of candidates(desk, whole, x)) {
    const isSymbolic = hasParameters(desk, candidate)
    const value = evaluate(desk, candidate)
    const root = isSymbolic ? candidate : isInexact(candidate) ? decimal(value) : expanded(candidate)
    const rounds = isReal && (isSymbolic || hasParameters(desk, form, x)) ? ROUNDS : 1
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
  const order = found.some(({ root }) => hasParameters(desk, root))
    ? found
    : found.sort((a, b) => Number(!!a.im) - Number(!!b.im) || a.re - b.re || a.im - b.im)
  return order.map(({ root }) => root)
}
