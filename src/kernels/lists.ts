/** What the arrays of later editions than ES2020 can do. */

interface HasAt<T> {
  at(position: number): T | undefined
}

const ENGINE_HAS_AT = 'at' in Array.prototype
const hasAt = <T>(_: ArrayLike<T>): _ is ArrayLike<T> & HasAt<T> => ENGINE_HAS_AT

/**
 * `list[position]`, for code that meets entries of any type. V8 boxes the doubles of an array that is indexed at a site
 * which has also seen arrays of objects, and later work on it is then several times slower. `at` leaves it as it is.
 */
export function itemAt<T>(list: ArrayLike<T>, position: number): T {
  return (hasAt(list) ? list.at(position) : list[position]) as T
}

export const lastOf = <T>(list: ArrayLike<T>): T | undefined => itemAt(list, list.length - 1)

export const reversed = <T>(list: readonly T[]): T[] => [...list].reverse()

/** The last position whose entry passes the test, or -1. */
export function lastIndexWhere<T>(list: ArrayLike<T>, test: (entry: T, position: number) => unknown): number {
  let position = list.length - 1
  while (position >= 0 && !test(list[position], position)) position--
  return position
}
