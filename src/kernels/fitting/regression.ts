/** Fits the parameters of a model to measurements, and tells how well these determine them. */
import type { Rows } from '../linalg/field.js'
import { build } from '../linalg/rows.js'
import { centralJacobian, lengthOf, movedBy, type Vector, type VectorFunction } from './differences.js'
import { type Caution, columnLengths, type Descent, descend, LinearModel } from './levenberg-marquardt.js'

export interface Regression {
  parameters: number[]
  covariance: Rows<number>
  residualSum: number
}

/** From a far start, a parameter may run off to where it has no effect. Which kind of step avoids that varies. */
const CAUTIONS: Caution[] = [{ reach: 1 }, { reach: 0.1, isRelative: true }, { reach: 100 }]

/** Below this ratio of singular values, the errors of the derivatives could hide that parameters trade off exactly. */
const DEPENDENT = 1e-9

const linearized = (jacobian: Rows<number>): LinearModel =>
  new LinearModel(
    jacobian,
    columnLengths(jacobian).map((length) => length || 1),
  )

/** Why a descent has not ended in one best fit, if so. */
function flawOf({ x, residuals, jacobian, isAtRest }: Descent, data: Vector): string | undefined {
  const where = `[${x.map((entry) => Number(entry.toPrecision(6))).join(', ')}]`
  if (!isAtRest) return `it does not converge, and has reached ${where}. Try another start`
  const model = linearized(jacobian)
  if (!(model.values[x.length - 1] > DEPENDENT * model.values[0]))
    return `it does not converge to one set of parameters: at ${where}, some have no effect or only act together`
  const removable = lengthOf(model.partsOf(residuals))
  if (removable > 1e-4 * lengthOf(residuals) + 1e-12 * lengthOf(data))
    return `it does not converge: at ${where} the model is not smooth, or its domain ends`
  return undefined
}

/**
 * The sum of squares is flat at its minimum, so a descent finds only half of the digits of a parameter. Gauss–Newton
 * steps find more, for as long as they shrink.
 */
function polished(f: VectorFunction, data: Vector, descent: Descent): Descent {
  let best = descent
  for (let count = 0; count < 10; count++) {
    const model = linearized(best.jacobian)
    const parts = model.partsOf(best.residuals)
    const x = movedBy(best.x, 1, model.stepOf(model.amounts(parts, 0)))
    const values = f(x)
    const residuals = movedBy(values, -1, data)
    if (!(lengthOf(residuals) <= lengthOf(best.residuals) * (1 + 1e-10))) break
    const jacobian = centralJacobian(f, x, values)
    if (!jacobian.every((row) => row.every(Number.isFinite))) break
    if (!(lengthOf(linearized(jacobian).partsOf(residuals)) < lengthOf(parts))) break
    best = { ...best, x, residuals, jacobian }
  }
  return best
}

/** `f` gives the model's value for each of the `data`. The covariance is scaled by the variance of the residuals. */
export function regress(f: VectorFunction, data: Vector, start: Vector): Regression {
  let firstFlaw: string | undefined
  let lowestFlawed = Infinity
  for (const caution of CAUTIONS) {
    const descent = descend(f, data, start, caution)
    const flaw = flawOf(descent, data)
    firstFlaw ??= flaw
    if (flaw) lowestFlawed = Math.min(lowestFlawed, lengthOf(descent.residuals))
    // A minimum is no best fit if a lower point is known.
    if (flaw || lengthOf(descent.residuals) > lowestFlawed * (1 + 1e-6)) continue
    const { x, residuals, jacobian } = polished(f, data, descent)
    const { values, right, scales } = linearized(jacobian)
    const size = lengthOf(residuals)
    const deviation = data.length > x.length ? size / Math.sqrt(data.length - x.length) : NaN
    const roots = right.map((row, k) => row.map((entry, j) => (entry / values[k]) * (deviation / scales[j])))
    const covariance = build(x.length, x.length, (i, j) =>
      roots.reduce((sum, row) => sum + row[i] * row[j], 0),
    )
    return { parameters: x.slice(), covariance, residualSum: size ** 2 }
  }
  throw new Error(`Cannot fit the curve: ${firstFlaw}`)
}
