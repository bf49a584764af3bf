export const list = (length, make) => Array.from({ length }, (_, i) => make(i))
export const vector = (length) => JSON.parse(JSON.stringify(list(length, () => Math.random() - 0.5)))
export const rectangle = (rows, columns) => list(rows, () => vector(columns))
export const square = (order) => rectangle(order, order)

export function symmetric(order) {
  const a = square(order)
  return a.map((row, i) => row.map((x, j) => x + a[j][i]))
}

/** The five-point Laplacian on a grid, as the JSON of a sparse matrix. */
export function laplacian(side) {
  const order = side * side
  const columns = list(order, (j) =>
    [j - side, j % side ? j - 1 : -1, j, (j + 1) % side ? j + 1 : -1, j + side].filter(
      (i) => i >= 0 && i < order,
    ),
  )
  const ptr = [0]
  for (const rows of columns) ptr.push(ptr.at(-1) + rows.length)
  return {
    values: columns.flatMap((rows, j) => rows.map((i) => (i === j ? 4 : -1))),
    index: columns.flat(),
    ptr,
    size: [order, order],
  }
}

/** A function that runs on an input which is made beforehand. */
export function using(make, run) {
  const input = make()
  return () => run(input)
}
