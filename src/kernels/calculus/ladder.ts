import { spend } from '../budget.js'

/** Distances from `first` up to `last`, each `ratio` times the one before. */
export function* ladder(first: number, last: number, ratio: number): Generator<number> {
  for (let distance = first; distance < last; distance *= ratio) {
    spend(100)
    yield distance
  }
}

/** The last point that passes the test, on the way from one that does to one that does not. */
export function lastInside(isInside: (x: number) => boolean, from: number, to: number): number {
  for (let [inside, outside] = [from, to]; ; ) {
    spend(100)
    const middle = Math.sign(inside) * Math.sign(outside) < 0 ? 0 : inside / 2 + outside / 2
    if (middle === inside || middle === outside) return inside
    if (isInside(middle)) inside = middle
    else outside = middle
  }
}
