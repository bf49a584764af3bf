// Programs that read and write parts of matrices.

const heatPlate = {
  name: 'heat-plate',
  family: 'indexing',
  // Relaxes the inside of a plate from four shifted blocks, and reads a profile across it.
  input: (random) => random.table(12, 12, () => random(0, 100)),
  run(math, start) {
    const { index, range, subset } = math
    const n = start.length
    let plate = math.matrix(start)
    const block = (down, right) =>
      subset(plate, index(range(1 + down, n - 1 + down), range(1 + right, n - 1 + right)))
    for (let step = 0; step < 15; step++) {
      const inside = math.divide(math.add(block(-1, 0), block(1, 0), block(0, -1), block(0, 1)), 4)
      plate = subset(plate, index(range(1, n - 1), range(1, n - 1)), inside)
    }
    return math.flatten(math.column(plate, 5)).toArray()
  },
}

const gramSchmidt = {
  name: 'gram-schmidt',
  family: 'indexing',
  // Makes the columns of a plain array orthonormal, and picks some rows of the result.
  input: (random) => random.table(10, 8, (i, j) => random(-1, 1) + (i === j ? 4 : 0)),
  run(math, a) {
    const [rows, columns] = math.size(a)
    let q = math.zeros([rows, columns])
    for (let j = 0; j < columns; j++) {
      let v = math.flatten(math.column(a, j))
      for (let k = 0; k < j; k++) {
        const u = math.flatten(math.column(q, k))
        v = math.subtract(v, math.multiply(math.dot(u, v), u))
      }
      const unit = math.reshape(math.divide(v, math.norm(v)), [rows, 1])
      q = math.subset(q, math.index(math.range(0, rows), j), unit)
    }
    return math.subset(q, math.index([0, 3, 7], [1, 2, 5]))
  },
}

const editDistance = {
  name: 'edit-distance',
  family: 'indexing',
  // Fills a table of costs entry by entry.
  input: (random) => random.table(2, 24, () => random.int(0, 3)),
  run(math, [a, b]) {
    const costs = math.zeros(a.length + 1, b.length + 1)
    for (let i = 1; i <= a.length; i++) costs.set([i, 0], i)
    for (let j = 1; j <= b.length; j++) costs.set([0, j], j)
    for (let i = 1; i <= a.length; i++) {
      for (let j = 1; j <= b.length; j++) {
        const swap = costs.subset(math.index(i - 1, j - 1)) + (a[i - 1] === b[j - 1] ? 0 : 1)
        const gap = 1 + Math.min(costs.get([i - 1, j]), costs.get([i, j - 1]))
        costs.subset(math.index(i, j), Math.min(swap, gap))
      }
    }
    return math.row(costs, a.length).toArray()
  },
}

export const programs = [heatPlate, gramSchmidt, editDistance]
