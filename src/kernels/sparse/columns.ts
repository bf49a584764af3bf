/**
 * A matrix in compressed columns. The entries of column j are at `ptr[j] <= k < ptr[j + 1]`, each
 * with its row `index[k]` and its value `values[k]`. Rows ascend within a column.
 */
export interface Columns<Entry = unknown> {
  values: Entry[]
  index: number[]
  ptr: number[]
  size: number[]
}

/** The first place in `index[from..to)` whose row is not below `row`. */
export function lowerBound(index: readonly number[], from: number, to: number, row: number): number {
  let [low, high] = [from, to]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (index[middle] < row) low = middle + 1
    else high = middle
  }
  return low
}

export function hasSortedRows(index: readonly number[], ptr: readonly number[]): boolean {
  for (let j = 1; j < ptr.length; j++) {
    for (let k = ptr[j - 1] + 1; k < ptr[j]; k++) if (index[k - 1] > index[k]) return false
  }
  return true
}

/** Room for doubles. `new Array` would make room for integers first, and again at the first double. */
export function emptyDoubles(length: number): number[] {
  const doubles = [0.5]
  doubles.length = length
  return doubles
}
