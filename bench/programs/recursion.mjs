// Functions that expressions define, which call themselves and each other, and serve as callbacks.

const numberPuzzles = {
  name: 'number-puzzles',
  family: 'recursion',
  // Recursion with one to three parameters, also mutual and over a list, in a parser.
  input: (random) => ({
    start: random.int(20, 26),
    x: random(0.1, 0.9).toFixed(6),
    coefficients: random.list(30, () => random(-1, 1)),
  }),
  run(math, { start, x, coefficients }) {
    const parser = math.parser()
    parser.set('c', coefficients)
    return [
      'choose(n, k) = k == 0 or k == n ? 1 : choose(n - 1, k - 1) + choose(n - 1, k)',
      'steps(n) = n == 1 ? 0 : 1 + steps(n mod 2 == 0 ? n / 2 : 3 n + 1)',
      'even(n) = n == 0 ? true : odd(n - 1)',
      'odd(n) = n == 0 ? false : even(n - 1)',
      'horner(list, i, t) = i > 30 ? 0 : list[i] + t * horner(list, i + 1, t)',
      'choose(10, 4)',
      `sum(map(${start}:${start + 12}, steps))`,
      `even(${start + 60})`,
      `horner(c, 1, ${x})`,
    ]
      .map((line) => parser.evaluate(line))
      .slice(5)
  },
}

const numericalMethods = {
  name: 'numerical-methods',
  family: 'recursion',
  // Functions that take functions, inline callbacks, and a defined function that the program calls.
  input: (random) => ({
    level: random(2, 9).toFixed(5),
    damping: random(0.1, 0.5).toFixed(5),
    samples: random.list(100, () => random(0, 6)),
  }),
  run(math, { level, damping, samples }) {
    const scope = { samples }
    const wave = math.evaluate(`wave(t) = exp(-${damping} t) * cos(3 t)`, scope)
    math.evaluate(
      [
        'bisect(f, a, b, n) = n == 0 ? a : (f((a + b) / 2) > 0 ? bisect(f, a, (a + b) / 2, n - 1) : bisect(f, (a + b) / 2, b, n - 1))',
        'area(f, a, b, n) = n == 0 ? (b - a) * (f(a) + f(b)) / 2 : area(f, a, (a + b) / 2, n - 1) + area(f, (a + b) / 2, b, n - 1)',
      ],
      scope,
    )
    return [
      math.evaluate(`bisect(g(v) = v^2 - ${level}, 0, 4, 30)`, scope),
      math.evaluate('area(wave, 0, 6, 7)', scope),
      math.evaluate('sum(map(samples, wave(x) * x))', scope),
      math.evaluate('count(filter(samples, x > 3))', scope),
      math.evaluate('sum(map(samples, weighted(v, i) = v * i[1]))', scope),
      samples.map((t) => wave(t)),
    ]
  },
}

export const programs = [numberPuzzles, numericalMethods]
