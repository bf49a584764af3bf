import { reserve } from '../budget.js'
import type { Columns } from './columns.js'

/** The transpose, by a counting sort on the rows. Its rows are sorted even if those given are not. */
export function transposeColumns<Entry>({ values, index, ptr, size }: Columns<Entry>): Columns<Entry> {
  const [rows, columns] = size
  const count = ptr[columns]
  reserve(Math.max(rows, count))
  const starts: number[] = new Array(rows + 1).fill(0)
  for (let k = 0; k < count; k++) starts[index[k] + 1]++
  for (let i = 0; i < rows; i++) starts[i + 1] += starts[i]
  const next = starts.slice()
  const result = {
    values: values.slice(0, count),
    index: index.slice(0, count),
    ptr: starts,
    size: [columns, rows],
  }
  for (let j = 0; j < columns; j++) {
    for (let k = ptr[j]; k < ptr[j + 1]; k++) {
      const place = next[index[k]]++
      result.index[place] = j
      result.values[place] = values[k]
    }
  }
  return result
}
