// Programs on sparse matrices.

const heatRod = {
  name: 'heat-rod',
  family: 'sparse',
  // Implicit time steps along a rod: one factorization, and a solve for each step.
  input: (random) => ({ rate: random(0.2, 2), start: random.list(120, () => random(0, 100)) }),
  run(math, { rate, start }) {
    const n = start.length
    const stencil = math.zeros(n, n, 'sparse')
    for (let i = 0; i < n; i++) {
      stencil.set([i, i], 2)
      if (i > 0) stencil.set([i, i - 1], -1).set([i - 1, i], -1)
    }
    const factors = math.slu(math.add(math.identity(n, 'sparse'), math.multiply(rate, stencil)), 0, 1)
    let heat = start
    for (let step = 0; step < 10; step++) heat = math.lusolve(factors, heat)
    return math.flatten(heat.valueOf())
  },
}

const linkGraph = {
  name: 'link-graph',
  family: 'sparse',
  // Ranks the pages of a graph by repeated products, and counts its triangles.
  input: (random) => random.table(80, 80, (i, j) => (j === (i + 1) % 80 || random() < 0.04 ? 1 : 0)),
  run(math, table) {
    const n = table.length
    const links = math.sparse(table)
    const shares = math.diag(
      table.map((row) => 1 / math.sum(row)),
      0,
      'sparse',
    )
    const moves = math.transpose(math.multiply(shares, links))
    let rank = math.multiply(math.ones(n, 1), 1 / n)
    for (let step = 0; step < 10; step++)
      rank = math.add(math.multiply(0.85, math.multiply(moves, rank)), 0.15 / n)
    const both = math.add(links, math.transpose(links))
    return {
      rank: rank.toArray(),
      triangles: math.sum(math.dotMultiply(math.multiply(both, both), both)),
      neighbours: [3, 17, 40].map((page) => math.sum(math.row(both, page))),
    }
  },
}

export const programs = [heatRod, linkGraph]
