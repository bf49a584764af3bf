import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isCollection } from '../../core/is.js'
import type { Collection, MathCollection, MathType, Operation } from '../../core/types.js'
import { adopt } from '../../matrices/dense/dense-matrix.js'
import { entriesOf } from '../../matrices/dense/nested.js'
import { createAddScalar } from '../../scalars/add-scalar.js'
import { createDivideScalar } from '../../scalars/divide-scalar.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { createSubtractScalar } from '../../scalars/subtract-scalar.js'
import { integrateOde, type OdeOptions } from './runge-kutta.js'

export interface SolveODE {
  /**
   * Integrates `y' = f(t, y)` over `tspan` with adaptive steps, and returns the times `t` and the values `y`
   * at them. The options are `method` (`"RK45"` or `"RK23"`), `tol`, `firstStep`, `minStep`, `maxStep`,
   * `minDelta`, `maxDelta` and `maxIter`.
   * @example f(t, y) = 2 t; round(solveODE(f, [0, 3], 0).y[end], 9) // [9]
   * @see expm
   */
  <Y extends MathType>(
    f: (t: never, y: Y) => Y,
    tspan: MathCollection,
    y0: Y,
    options?: OdeOptions,
  ): { t: MathCollection; y: MathCollection }
}

export const createSolveODE: Factory<'solveODE', SolveODE> = defineFunction(
  'solveODE',
  [createAddScalar, createSubtractScalar, createMultiplyScalar, createDivideScalar],
  ({ addScalar, subtractScalar, multiplyScalar, divideScalar }) => {
    function solve(f: Operation, span: Collection, initial: unknown, options: OdeOptions = {}): object {
      const asVector = (x: unknown): unknown[] => (isCollection(x) ? entriesOf(x).flat() : [x])
      const restored = (y: unknown[]): unknown => (isCollection(initial) ? y : y[0])
      const arithmetic = { addScalar, subtractScalar, multiplyScalar, divideScalar }
      const { t, y } = integrateOde(
        (time, state) => asVector(f(time, restored(state))),
        entriesOf(span),
        asVector(initial),
        options,
        arithmetic,
      )
      return Array.isArray(span) ? { t, y: y.map(restored) } : { t: adopt(t), y: adopt(y.map(restored)) }
    }
    return signatures({
      'function, Array | Matrix, Array | Matrix | number | BigNumber | Unit': solve,
      'function, Array | Matrix, Array | Matrix | number | BigNumber | Unit, Object': solve,
    })
  },
)
export const solveODE: SolveODE = bind(createSolveODE)
export const solveODEDependencies: Dependencies = { createSolveODE }
