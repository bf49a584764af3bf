/** The roots of polynomials, as forms. */
import { Rational, ZERO } from '../../kernels/big/rational.js'
import { checkLimit } from '../../kernels/budget.js'
import { modulus, type Point } from '../../kernels/complex/arithmetic.js'
import {
  coefficientsIn,
  commonStep,
  expanded,
  factored,
  overCommonDenominator,
  someRoot,
} from '../normal-form/expansion.js'
import { replace } from '../normal-form/functions.js'
import { dependsOn, formOf, HALF, type NormalForm } from '../normal-form/normal-form.js'
import { decimal, evaluate, hasParameters, vanishes } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { commonDivisor, type DensePolynomial, divide, primitive } from '../polynomial/dense-polynomial.js'
import { complexRoots } from '../polynomial/roots.js'
import { factorSquareFree, squareFreePart } from '../polynomial/zassenhaus.js'

/** Above this degree, only the factors of degree 1 and 2 are sought, which are all that give exact roots. */
const HIGHEST_FACTORED = 40

/** The real roots of `x^n = c` and of its quadratic kin, in radicals. */
function realRadicals(problem: SymbolicProblem, coefficients: NormalForm[]): NormalForm[] {
  const step = spacingOf(coefficients)
  if (!step) return []
  return polynomialRoots(
    problem,
    coefficients.filter((_, i) => i % step === 0),
  ).flatMap((w) => {
    const { re, im } = evaluate(problem, w)
    if (im || (re < 0 && step % 2 === 0)) return []
    const root = expanded(w.times(re < 0 ? -1 : 1)).pow(new Rational(1n, BigInt(step)))
    return (step % 2 ? [re < 0 ? -1 : 1] : [-1, 1]).map((sign) => root.times(sign))
  })
}

/** The power of the variable in which a polynomial is linear or quadratic. */
function spacingOf(coefficients: NormalForm[]): number | undefined {
  const degree = coefficients.length - 1
  return [degree, degree / 2].find(
    (k) => k % 1 === 0 && coefficients.every((c, i) => c.isZero || i % k === 0),
  )
}

/** Coefficients go from the constant term up. */
export function polynomialRoots(
  problem: SymbolicProblem,
  coefficients: NormalForm[],
  center: Rational = ZERO,
): NormalForm[] {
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
    const step = spacingOf(coefficients)
    if (!step) problem.fail(`a polynomial of degree ${degree} with symbolic coefficients does not factor`)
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
  const roots = complexRoots(
    ratios.map((ratio) => ratio.divide(content).n),
    center,
  )
  // Coefficients that had to be rounded determine only the roots that stand well apart.
  const isBlurred = (z: Point, _: number, all: Point[]): boolean =>
    ratios.reduce(
      (total, ratio, i) => total + Math.abs(ratio.divide(ratios[degree]).toNumber()) * modulus(z) ** i,
      0,
    ) > all.reduce((slope, w) => slope * (w === z ? modulus(z) : Math.hypot(z.re - w.re, z.im - w.im)), 1e4)
  if (!roots || (coefficients.some(({ ratio }) => !ratio) && roots.some(isBlurred)))
    problem.fail('the roots of the polynomial were not found to full precision')
  const exact = realRadicals(problem, coefficients)
  return [...exact, ...roots.filter(({ im }) => im || exact.length === 0).map(decimal)]
}

function wholeCoefficients(form: NormalForm, x: string): DensePolynomial | undefined {
  const coefficients = coefficientsIn(form, x) ?? []
  const ratios = coefficients.flatMap(({ ratio }) => ratio ?? [])
  const content = commonStep(ratios)
  return content.n && ratios.length === coefficients.length
    ? ratios.map((ratio) => ratio.divide(content).n)
    : undefined
}

/** The zeros of a rational function with rational coefficients, if its degree is too high for factoring to be quick. */
export function rootsOfHighDegree(
  problem: SymbolicProblem,
  form: NormalForm,
  x: string,
  poles: NormalForm[],
): NormalForm[] | undefined {
  let [highest, center] = [0, ZERO]
  replace(form, (atom, exponent) => {
    const degree = dependsOn(atom, x) ? Math.abs(exponent.toNumber()) : 0
    if (degree <= Math.max(highest, HIGHEST_FACTORED)) return undefined
    const line = atom.kind === 'base' ? wholeCoefficients(atom.args[0], x) : undefined
    highest = degree
    center = line?.length === 2 ? new Rational(-line[0], line[1]) : ZERO
    return undefined
  })
  if (highest === 0 || (form.terms.length === 1 && center.n)) return undefined
  checkLimit('maxElements', 100 * highest ** 2)
  const numerator = wholeCoefficients(overCommonDenominator(form)[0], x)
  if (!numerator) return undefined
  let f = squareFreePart(primitive(numerator))
  for (const pole of poles) {
    const g = wholeCoefficients(overCommonDenominator(pole)[0], x)
    if (g) f = divide(f, commonDivisor(f, squareFreePart(primitive(g))))[0]
  }
  return (f.length > 1 ? factorSquareFree(f, 2) : []).flatMap((factor) =>
    polynomialRoots(
      problem,
      factor.map((c) => formOf(new Rational(c))),
      center,
    ),
  )
}
