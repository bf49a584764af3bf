/** Changes of variable, and the identities that prepare for them. */

import { ONE, Rational } from '../../kernels/big/rational.js'
import { coefficientsIn, commonStep, expanded, factored, isRationalIn } from '../normal-form/expansion.js'
import { apply, at, mapFactors, rebuild, replace } from '../normal-form/functions.js'
import { knownOf } from '../normal-form/known-functions.js'
import {
  atomOf,
  dependsOn,
  formOf,
  HALF,
  type NormalForm,
  single,
  sum,
  termOf,
  variable,
} from '../normal-form/normal-form.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { isWave } from '../trigonometry/angles.js'

/** The new variable, under a name that no text can hold. */
const NEW = '#new'

/** With `x` for the new variable: the integrand, and what `x` stands for. */
export type Substitution = [integrand: NormalForm, inner: NormalForm]

/** The `x` at which a line, or a quotient of two lines, is `t`. */
function inverseOf(inner: NormalForm, x: string, t: NormalForm): NormalForm | undefined {
  const pole =
    inner.terms.length === 1 && inner.terms[0].factors.find(([atom, { n }]) => n < 0n && dependsOn(atom, x))
  const below = pole ? single(pole[0]) : formOf(1)
  const line = coefficientsIn(inner.times(below).minus(t.times(below)), x)
  return line?.length === 2 ? line[0].over(line[1]).times(-1) : undefined
}

/** Those that leave no `x` behind, the likeliest to simplify first. */
export function* substitutions(problem: SymbolicProblem, f: NormalForm, x: string): Iterable<Substitution> {
  const [X, t] = [variable(x), variable(NEW)]
  const atoms = f.atoms().filter((atom) => atom.kind !== 'symbol' && dependsOn(atom, x))
  const scaled = (inner: NormalForm): NormalForm => f.over(problem.derivative(inner, x))
  const swap = (form: NormalForm, old: NormalForm, value: NormalForm): NormalForm =>
    replace(form, (atom, exponent) => single(atom).key === old.key && value.pow(exponent))
  const swapSquares = (form: NormalForm, old: NormalForm, square: NormalForm): NormalForm =>
    replace(
      form,
      (atom, k) =>
        k.d === 1n && k.n % 2n === 0n && single(atom).key === old.key && square.pow(k.multiply(HALF)),
    )
  const done = (g: NormalForm, inner: NormalForm): Substitution[] =>
    g.has(x) ? [] : [[at(g, NEW, X), inner]]
  const isFlat = (inner: NormalForm): boolean => problem.derivative(inner, x).isZero

  /** Replaces the multiples of a sum or product, wherever they are the argument of an atom. */
  const swapArguments = (form: NormalForm, inner: NormalForm): NormalForm =>
    mapFactors(form, (atom, exponent) =>
      rebuild(atom, exponent, (arg) =>
        arg.over(inner).has(x) ? swapArguments(arg, inner) : arg.over(inner).times(t),
      ),
    )

  const inners = atoms.map(({ kind, name, args: [arg] }) =>
    kind === 'call' && name === 'exp' && arg.key === X.key ? X : arg,
  )
  const distinct = [...new Map(inners.map((inner) => [inner.key, inner])).values()].filter(
    (inner) => inner.key !== X.key && !isFlat(inner),
  )
  for (const inner of distinct) yield* done(swapArguments(scaled(inner), inner), inner)

  const partners = atoms.flatMap(({ kind, name, args }) => {
    const partner = knownOf({ name, args }).partner
    return partner ? atomOf(kind, partner[0], args) : []
  })
  for (const atom of [...atoms, ...partners]) {
    const inner = single(atom)
    if (atom.kind !== 'call' || atom.name === 'abs' || isFlat(inner)) continue
    let g = swap(scaled(inner), inner, t)
    const partner = knownOf(atom).partner
    if (partner) g = swapSquares(g, apply(partner[0], atom.args[0]), problem.formula(partner[1], { u: t }))
    yield* done(g, inner)
  }

  const powers: Rational[] = []
  const moment = f.times(X)
  replace(
    moment,
    (atom, exponent) => void (atom.kind === 'symbol' && atom.name === x && powers.push(exponent)),
  )
  const step = commonStep(powers)
  if (step.n && !step.equals(ONE)) {
    const g = replace(
      moment,
      (atom, exponent) => atom.kind === 'symbol' && atom.name === x && t.pow(exponent.divide(step)),
    )
    yield* done(g.over(t.times(step)), X.pow(step))
  }

  // A shift pays only for what stands in a function or under a root.
  const enclosed = new Set<string>()
  replace(f, ({ kind, args }, { d }) => void ((kind === 'call' || d > 1n) && enclosed.add(args[0]?.key)))
  for (const inner of distinct) {
    const inverse = enclosed.has(inner.key) && inverseOf(inner, x, t)
    if (!inverse) continue
    const g = at(swapArguments(f, inner), x, inverse).times(problem.derivative(inverse, NEW))
    yield* done(coefficientsIn(inverse, NEW) ? g : factored(g), inner)
  }

  for (const atom of atoms) {
    const text =
      atom.args[0].key === X.key &&
      /^(log|cbrt|asin|acos|atan|asinh)$/.test(atom.name) &&
      knownOf(atom).inverse
    if (!text) continue
    const inverse = problem.formula(text, { u: t })
    yield* done(
      at(swap(f, single(atom), t), x, inverse).times(problem.derivative(inverse, NEW)),
      single(atom),
    )
  }

  if (!atoms.some(isWave) || atoms.some((atom) => atom.kind === 'call' && !isWave(atom))) return
  const [sin, cos] = [apply('sin', X), apply('cos', X)]
  const secantSquared = t.pow(2).plus(1)
  if (swap(swap(f, sin, t), cos, t.plus(HALF)).has(x)) return
  const byTangent = swapSquares(factored(swap(f, sin, t.times(cos))), cos, secantSquared.pow(-1))
  yield* done(byTangent.over(secantSquared), sin.over(cos))
  if (!isRationalIn(swap(swap(f, sin, X), cos, X.pow(2).plus(HALF)), x)) return
  const byHalfAngle = swap(
    swap(f, sin, problem.formula('2 t/(1+t^2)', { t })),
    cos,
    problem.formula('(1-t^2)/(1+t^2)', { t }),
  )
  yield* done(factored(byHalfAngle.times(2).over(secantSquared)), problem.formula('tan(x/2)', { x: X }))
}

/** Turns products and powers of sines and cosines into sums. */
export function linearized(problem: SymbolicProblem, form: NormalForm, x?: string): NormalForm {
  for (let current = expanded(form); ; ) {
    const next = expanded(
      sum(
        current.terms.map(({ coefficient, factors }) => {
          const whole = termOf(coefficient, factors)
          const waves = factors.filter(
            ([atom, { n, d }]) => isWave(atom) && (!x || dependsOn(atom, x)) && d === 1n && n > 0n,
          )
          const [p, q] = waves.flatMap(([atom, { n }]) => (n > 1n ? [atom, atom] : [atom]))
          if (!q) return whole
          const text =
            p.name !== q.name
              ? 'sin(u+v) - sin(u-v)'
              : p.name === 'cos'
                ? 'cos(u-v) + cos(u+v)'
                : 'cos(u-v) - cos(u+v)'
          return whole
            .over(single(p).times(single(q)))
            .times(problem.formula(text, { u: p.args[0], v: q.args[0] }))
            .times(new Rational(1n, 2n))
        }),
      ),
    )
    if (next.key === current.key) return next
    current = next
  }
}
