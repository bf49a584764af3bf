import { factored } from '../normal-form/expansion.js'
import type { NormalForm } from '../normal-form/normal-form.js'
import { evaluate, vanishes } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'

/** Also sees the zeros that the normal form hides, such as `sin(a)^2 + cos(a)^2 - 1`. */
export const isNothing = (problem: SymbolicProblem, form: NormalForm): boolean =>
  form.isZero ||
  (form.atoms().some(({ kind }) => kind !== 'symbol') &&
    form
      .asTerm()
      .factors.some(
        ([{ kind, args }, { n }]) =>
          kind === 'base' &&
          n > 0n &&
          [0, 1, 2].every((round) => vanishes(evaluate(problem, args[0], { round }), 1e-15)),
      ))

/** Gauss and Jordan's exact elimination. Each row holds `count` coefficients and then its right side. */
export function solveLinear(
  problem: SymbolicProblem,
  given: NormalForm[][],
  count: number,
): NormalForm[] | 'no solution' | 'infinitely many solutions' {
  const rows = given.map((row) => row.map(factored))
  let rank = 0
  for (let column = 0; column < count; column++) {
    const found = rows.findIndex((row, i) => i >= rank && !isNothing(problem, row[column]))
    if (found < 0) continue
    const pivot = rows[found].map((entry) => entry.over(rows[found][column]))
    rows[found] = rows[rank]
    for (const [i, row] of rows.entries())
      if (i !== rank && !row[column].isZero)
        rows[i] = row.map((entry, j) =>
          pivot[j].isZero ? entry : factored(entry.minus(pivot[j].times(row[column]))),
        )
    rows[rank++] = pivot
  }
  if (rows.slice(rank).some((row) => !isNothing(problem, row[count]))) return 'no solution'
  return rank < count ? 'infinitely many solutions' : rows.slice(0, count).map((row) => row[count])
}
