/** `det`, `inv` and `multiply` for matrices with nodes among their entries. No pivot is divided by, so none must be nonzero. */
import { defineValue, type Factory } from '../../core/define.js'
import { isNode } from '../../core/is.js'
import type { SymbolicAlgebra } from '../../functions/linear-algebra/symbolic.js'
import { reserve } from '../../kernels/budget.js'
import { isIdentity } from '../proof/identity.js'
import { constant } from '../tree/hashed-tree.js'
import { createAlgebraHost } from '../tree/host.js'
import { withoutSquaresOf } from '../trigonometry/angles.js'
import { expanded, factored } from './expansion.js'
import { formOf, type NormalForm, sum } from './normal-form.js'
import { SymbolicProblem } from './symbolic-problem.js'

const formOfEntry = (problem: SymbolicProblem, entry: unknown): NormalForm =>
  isNode(entry) ? problem.read(entry) : problem.convert(constant(entry))

/** Uses `sin^2 + cos^2 = 1` where that shortens a form. */
function tidy(form: NormalForm): NormalForm {
  const reduced = withoutSquaresOf('sin', form)
  return reduced.terms.length < form.terms.length ? reduced : form
}

/** Faddeev and LeVerrier's recurrence, which divides only by whole numbers. */
function adjugateOf(rows: NormalForm[][]): [adjugate: NormalForm[][], determinant: NormalForm] {
  const { length } = rows
  const sign = length % 2 ? 1 : -1
  let current = rows.map((row, i) => row.map((_, j) => formOf(i === j ? 1 : 0)))
  for (let k = 1; ; k++) {
    reserve(100 * length ** 2)
    const previous = current
    const entry = (i: number, j: number): NormalForm =>
      expanded(sum(rows[i].map((value, m) => value.times(previous[m][j]))))
    const trace = sum(rows.map((_, i) => entry(i, i))).over(k)
    if (k === length)
      return [current.map((row) => row.map((value) => tidy(value.times(sign)))), tidy(trace.times(sign))]
    current = rows.map((row, i) => row.map((_, j) => entry(i, j).minus(i === j ? trace : 0)))
  }
}

export const createSymbolicAlgebra: Factory<'#symbolicAlgebra', SymbolicAlgebra> = defineValue(
  '#symbolicAlgebra',
  [createAlgebraHost],
  ({ '#algebraHost': host }): SymbolicAlgebra => {
    const run = <Result>(
      task: string,
      rows: unknown[][],
      work: (problem: SymbolicProblem, forms: NormalForm[][]) => Result,
    ): Result =>
      SymbolicProblem.run(host, task, [], (problem) =>
        work(
          problem,
          rows.map((row) => row.map((entry) => formOfEntry(problem, entry))),
        ),
      )
    return {
      determinant: (rows) =>
        run('calculate the determinant', rows, (problem, forms) => problem.write(adjugateOf(forms)[1])),
      inverse: (rows) =>
        run('calculate the inverse', rows, (problem, forms) => {
          const [adjugate, determinant] = adjugateOf(forms)
          if (isIdentity(problem, determinant)) return 'singular'
          return adjugate.map((row) => row.map((entry) => problem.write(factored(entry.over(determinant)))))
        }),
      add: (x, y) => run('add', [[x, y]], (problem, [[a, b]]) => problem.write(tidy(a.plus(b)))),
      multiply: (x, y) => run('multiply', [[x, y]], (problem, [[a, b]]) => problem.write(a.times(b))),
    }
  },
  { internal: true },
)
