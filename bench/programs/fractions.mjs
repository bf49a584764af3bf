const family = 'fractions'

export const programs = [
  {
    name: 'recipe-scaling',
    family,
    input: (random) => random.table(30, 6, () => `${random.int(1, 9)}/${random.pick([2, 3, 4, 8, 16])}`),
    run: (math, recipes) =>
      recipes.map((amounts, i) => {
        const scaled = amounts.map((amount) => math.multiply(math.fraction(amount), math.fraction(i + 2, 4)))
        const total = math.sum(scaled)
        const shares = scaled.map((amount) => math.divide(amount, total))
        return [
          math.format(math.max(shares)),
          math.format(math.floor(total)),
          math.equal(math.sum(shares), 1),
        ]
      }),
  },
  {
    name: 'exact-series',
    family,
    input: (random) => random.int(1, 50),
    run(math, start) {
      let total = math.fraction(0)
      for (let k = start; k < start + 150; k++)
        total = math.add(total, math.fraction(k % 2 ? 1 : -1, 2 * k + 1))
      return math.format(total)
    },
  },
]
