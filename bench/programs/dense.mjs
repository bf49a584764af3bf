// Programs on matrices of some dozens of rows.

const logisticFit = {
  name: 'logistic-fit',
  family: 'dense',
  // Fits a logistic regression on plain arrays by Newton's method.
  input: (random) => ({
    samples: random.table(80, 6, () => random(-1, 1)),
    labels: random.list(80, () => random.int(0, 1)),
  }),
  run(math, { samples, labels }) {
    const { add, subtract, multiply, dotMultiply, transpose } = math
    const X = math.concat(math.ones([samples.length, 1]), samples)
    let weights = math.zeros([7])
    let odds
    for (let step = 0; step < 5; step++) {
      odds = math.dotDivide(1, add(1, math.map(math.unaryMinus(multiply(X, weights)), math.exp)))
      const spread = math.reshape(dotMultiply(odds, subtract(1, odds)), [-1, 1])
      const hessian = multiply(transpose(X), dotMultiply(X, spread))
      weights = add(weights, multiply(math.inv(hessian), multiply(subtract(labels, odds), X)))
    }
    return { weights, predicted: math.larger(odds, 0.5) }
  },
}

const markovChain = {
  name: 'markov-chain',
  family: 'dense',
  // Normalises a table of visits, and finds its steady state in two ways.
  input: (random) => random.table(24, 24, () => random(0, 1)),
  run(math, visits) {
    const n = visits.length
    const counts = math.matrix(visits)
    const moves = math.dotDivide(counts, math.reshape(math.sum(counts, 1), [n, 1]))
    const damped = math.add(math.multiply(0.85, moves), math.multiply(0.15 / n, math.ones(n, n)))
    let state = math.divide(math.ones(n), n)
    const changes = []
    for (let step = 0; step < 20; step++) {
      const next = math.multiply(state, damped)
      changes.push(math.max(math.abs(math.subtract(next, state))))
      state = next
    }
    return { changes, state: state.toArray(), limit: math.row(math.pow(damped, 8), 0).toArray() }
  },
}

const kMeans = {
  name: 'k-means',
  family: 'dense',
  // Clusters points, with the distances to each centre taken by broadcasting.
  input: (random) => random.table(90, 4, (i) => random(-1, 1) + 3 * (i % 3)),
  run(math, points) {
    let centres = points.slice(0, 3)
    for (let step = 0; step < 4; step++) {
      const distances = math.transpose(
        centres.map((centre) => math.sum(math.dotPow(math.subtract(points, centre), 2), 1)),
      )
      const nearest = distances.map((row) => row.indexOf(math.min(row)))
      centres = centres.map((_, k) =>
        math.mean(
          points.filter((_, i) => nearest[i] === k),
          0,
        ),
      )
    }
    return centres
  },
}

export const programs = [logisticFit, markovChain, kMeans]
