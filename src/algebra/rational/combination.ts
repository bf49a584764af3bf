/** The method of undetermined coefficients. */
import { ONE } from '../../kernels/big/rational.js'
import { checkLimit } from '../../kernels/budget.js'
import { factored, isRationalIn, overCommonDenominator } from '../normal-form/expansion.js'
import {
  formOf,
  type NormalForm,
  separate,
  single,
  sum,
  termOf,
  variable,
} from '../normal-form/normal-form.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { isNothing } from '../solve/linear-system.js'

const WEIGHT = '#weight'

/** The entries of an equation that are not 0, by column. */
type Row = Map<number, NormalForm>

/**
 * Weights without `x` under which the pieces add up to the target, with 0 for as many late pieces as possible. Different
 * products of atoms count as independent, once `reduce` has applied the relations between them.
 */
export function weightsFor(
  problem: SymbolicProblem,
  pieces: NormalForm[],
  target: NormalForm,
  x: string,
  reduce = (form: NormalForm): NormalForm => form,
): NormalForm[] | undefined {
  const last = pieces.length
  checkLimit('maxElements', 100 * last ** 2)
  const weighted = [...pieces, target].flatMap(({ terms }, i) =>
    terms.map(({ coefficient, factors }) => termOf(coefficient, factors).times(variable(WEIGHT + i))),
  )
  const addends = new Map<string, Map<number, NormalForm[]>>()
  for (const term of reduce(overCommonDenominator(sum(weighted))[0]).terms) {
    const weight = term.factors.find(([{ name }]) => name.startsWith(WEIGHT))
    const [fixed, varying] = separate(
      { ...term, factors: term.factors.filter((factor) => factor !== weight) },
      x,
    )
    const [{ key }, column] = [termOf(ONE, varying), Number(weight?.[0].name.slice(WEIGHT.length))]
    const row = addends.get(key) ?? new Map<number, NormalForm[]>()
    const entry = row.get(column) ?? []
    entry.push(fixed)
    addends.set(key, row.set(column, entry))
  }
  const rows = [...addends.values()].map((row): Row => new Map([...row].map(([j, parts]) => [j, sum(parts)])))
  const pivots = new Map<number, Row>()
  for (const row of rows.sort((a, b) => a.size - b.size)) {
    while (row.size > 0) {
      const column = Math.min(...row.keys())
      const entry = factored(row.get(column) ?? formOf(0))
      row.delete(column)
      if (isNothing(problem, entry)) continue
      if (column === last) return undefined
      const pivot = pivots.get(column)
      if (!pivot) {
        pivots.set(column, new Map([...row].map(([j, value]) => [j, factored(value.over(entry))])))
        break
      }
      for (const [j, value] of pivot)
        row.set(
          j,
          factored(
            value
              .times(entry)
              .times(-1)
              .plus(row.get(j) ?? 0),
          ),
        )
    }
  }
  const weights = [...pieces.map(() => formOf(0)), formOf(-1)]
  for (let i = last - 1; i >= 0; i--)
    weights[i] = factored(
      sum([...(pivots.get(i) ?? [])].map(([j, value]) => value.times(weights[j]))).times(-1),
    )
  return weights.slice(0, last)
}

export const combined = (pieces: NormalForm[], weights: NormalForm[]): NormalForm =>
  sum(pieces.map((piece, i) => piece.times(weights[i])))

/** `x^0` to `x^(count - 1)`. */
export const powersBelow = (x: string, count: number): NormalForm[] =>
  Array.from({ length: Math.max(0, count) }, (_, k) => variable(x).pow(k))

/** The term as rational functions, each times a different product of other factors. */
export function byKernels(term: NormalForm, k: string): [rational: NormalForm, kernel: NormalForm][] {
  const groups = new Map<string, [NormalForm[], NormalForm]>()
  for (const part of term.terms) {
    const kernel = termOf(
      ONE,
      separate(part, k)[1].filter((factor) => !isRationalIn(single(...factor), k)),
    )
    const parts = groups.get(kernel.key)?.[0] ?? []
    parts.push(termOf(part.coefficient, part.factors).over(kernel))
    groups.set(kernel.key, [parts, kernel])
  }
  return [...groups.values()].map(([parts, kernel]) => [sum(parts), kernel])
}
