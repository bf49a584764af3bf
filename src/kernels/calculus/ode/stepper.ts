/** The right-hand side of y' = f(t, y). NaN marks where it is undefined. */
export type Slope<R> = (t: R, y: R[]) => R[]

export interface Trial<R> {
  y: R[]
  /** An estimate of each component's error. */
  errors: number[]
  /** False where the method found no step of this size at all. */
  isSolved: boolean
}

/** A one-step method. It is tried from one point until a step is accepted, and then from the end of that step. */
export interface Stepper<R> {
  /** The power of the step size with which the error estimate grows. */
  readonly order: number
  /** The relative error of a step that the method aims at, unless it is told another. */
  readonly defaultTolerance: number
  attempt(t: R, y: R[], step: R): Trial<R>
  /** Takes the last trial. Returns the factor to use for the next step, given the one that its error allows. */
  accept(growth: number): number
}
