/**
 * The error that each component may take on in one step. It is relative to the component itself, so that units do not
 * matter. A component with no size of its own, because it starts at zero or is only round-off, gets a floor.
 */

/** How far below its peak a decaying component is followed to full relative accuracy. */
const DEPTH = 1e-30
/** Beside a value, this much may be the round-off of the user's formula. */
const NOISE = 1e-14
/** Steps rejected twice in a row, over an error that small, after which the error is taken for round-off. */
const PATIENCE = 10

export class Accuracy {
  relative: number
  /** The share of its peak below which a component counts as that large. */
  depth: number = DEPTH
  /** The largest magnitude that each component has had. */
  readonly peaks: number[]
  private readonly absolute: number
  private readonly epsilon: number
  private readonly floors: number[]
  /** Whether a component has not yet been seen away from zero after a step of ordinary length. */
  private readonly isNew: boolean[]
  private readonly strikes: number[]
  /** Where all start at zero, the floors follow the largest. */
  private readonly startsAtRest: boolean
  private largest: number

  /** `reach` is how far each component would move over the whole span at its first slope. */
  constructor(relative: number, absolute: number, epsilon: number, y: number[], reach: number[]) {
    this.relative = relative
    this.absolute = absolute
    this.epsilon = epsilon
    this.peaks = y.map(Math.abs)
    this.largest = this.peaks.reduce((most, size) => Math.max(most, size), 0)
    this.startsAtRest = this.largest === 0
    const smallest = this.peaks.reduce((least, size) => Math.min(least, size || least), this.largest)
    this.floors = y.map((x, i) => (x === 0 ? NOISE * Math.min(smallest, Math.abs(reach[i]) || smallest) : 0))
    this.isNew = y.map((x) => x === 0)
    this.strikes = y.map(() => 0)
  }

  /** For a step from `y` to `next`. `finest` is the relative error below which the method sees only its own round-off. */
  allowed(y: readonly number[], next: readonly number[], finest: number = 4 * this.epsilon): number[] {
    const shared = this.startsAtRest
      ? DEPTH * next.reduce((most, x) => Math.max(most, Math.abs(x)), this.largest)
      : 0
    return y.map((x, i) => {
      const size = Math.max(Math.abs(x), Math.abs(next[i]))
      const wanted = this.relative * Math.max(size, this.depth * this.peaks[i]) + this.floors[i] + shared
      return Math.max(Math.min(wanted, this.absolute), finest * size, 1e-305)
    })
  }

  record(y: readonly number[], isOrdinaryStep: boolean): void {
    for (let i = 0; i < y.length; i++) {
      if (isOrdinaryStep && y[i] !== 0) this.isNew[i] = false
      this.peaks[i] = Math.max(this.peaks[i], Math.abs(y[i]))
      this.largest = Math.max(this.largest, this.peaks[i])
    }
  }

  /** Notes a repeated rejection. A smooth error falls quickly with the step, and round-off does not. */
  suspectNoise(errors: number[], allowed: number[]): void {
    for (const [i, peak] of this.peaks.entries()) {
      const error = Math.abs(errors[i])
      // A component that has always been lost beside the largest may be its round-off, or be small in earnest.
      const isLost = peak < 100 * NOISE * this.largest
      const limit = Math.min(NOISE * this.largest, isLost ? Infinity : 1e-6 * peak)
      if (error > allowed[i] && error < limit && ++this.strikes[i] > (isLost ? 5 : 1) * PATIENCE)
        this.floors[i] = Math.max(this.floors[i], 4 * error)
    }
  }

  /**
   * Whether the shortest possible step may pass although it missed its goal: it has crossed a jump of the slope, or a
   * component has left zero, beside which any error is large. At a pole it may not.
   */
  excuses(errors: number[], allowed: number[]): boolean {
    return errors.every(
      (error, i) => this.isNew[i] || Math.abs(error) <= Math.max(allowed[i], 1e-6 * this.peaks[i]),
    )
  }
}

/** The largest error, as a multiple of what is allowed. NaN if any is. */
export const excessOf = (errors: readonly number[], allowed: readonly number[]): number =>
  errors.reduce((most, error, i) => Math.max(most, Math.abs(error) / allowed[i]), 0)
