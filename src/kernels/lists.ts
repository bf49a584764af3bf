/** What the arrays of later editions than ES2020 can do. */

const read = <List, Key extends keyof List>(list: List, key: Key): List[Key] => list[key]

/**
 * `list[position]`, for code that meets entries of any type. V8 boxes the doubles of an array that is indexed at a site
 * which has also seen arrays of objects, and later work on it is then several times slower. A site that reads names as
 * well as positions stays generic, and leaves the array as it is. So does `at`, at three times the cost.
 */
export function itemAt<T>(list: ArrayLike<T>, position: number): T {
  read(list, 'length')
  return read(list, position)
}

export const lastOf = <T>(list: ArrayLike<T>): T | undefined => read(list, read(list, 'length') - 1)

/** Whether one list starts with a number and another ends in one, read as `itemAt` does. */
export const hasNumbersAtEnds = (first: ArrayLike<unknown>, last: ArrayLike<unknown>): boolean =>
  typeof lastOf(last) === 'number' && typeof read(first, 0) === 'number'

/** `Array#map` gives a holey array once it is optimized, and all code that has read such lists is then compiled again. */
export function mapPacked<From, To>(list: readonly From[], change: (item: From, i: number) => To): To[] {
  const result: To[] = []
  for (let i = 0; i < list.length; i++) result.push(change(list[i], i))
  return result
}

export const reversed = <T>(list: readonly T[]): T[] => [...list].reverse()

/** The last position whose entry passes the test, or -1. */
export function lastIndexWhere<T>(list: ArrayLike<T>, test: (entry: T, position: number) => unknown): number {
  let position = list.length - 1
  while (position >= 0 && !test(list[position], position)) position--
  return position
}

/** Joins one item or more, in their order. Where a join copies its operands, going one by one would take quadratic time. */
export function byHalves<T>(items: readonly T[], join: (left: T, right: T) => T): T {
  const half = items.length >> 1
  return half ? join(byHalves(items.slice(0, half), join), byHalves(items.slice(half), join)) : items[0]
}
