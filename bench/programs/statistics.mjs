// Programs that summarise samples.

const rollingWindows = {
  name: 'rolling-windows',
  family: 'statistics',
  // Moving statistics of the returns of a price series.
  input: (random) => random.list(120, (t) => 100 + t / 10 + random(-2, 2)),
  run(math, prices) {
    const returns = math.dotDivide(math.diff(prices), prices.slice(0, -1))
    const windows = returns.slice(19).map((_, t) => {
      const recent = returns.slice(t, t + 20)
      return [math.mean(recent), math.std(recent), math.median(recent), math.max(recent) - math.min(recent)]
    })
    return {
      windows,
      growth: math.prod(math.add(returns, 1)),
      path: math.cumsum(returns),
      mad: math.mad(returns),
    }
  },
}

const bootstrap = {
  name: 'bootstrap',
  family: 'statistics',
  // Confidence intervals from resamples, which are the rows of a matrix.
  input: (random) => ({
    sample: random.list(30, () => random(0, 10)),
    draws: random.table(60, 30, () => random.int(0, 29)),
  }),
  run(math, { sample, draws }) {
    const resamples = math.map(math.matrix(draws), (i) => sample[i])
    const estimates = [math.mean(resamples, 1), math.variance(resamples, 1), math.max(resamples, 1)]
    return estimates.map((values) => [
      ...math.quantileSeq(values, [0.05, 0.5, 0.95]),
      math.std(values, 'uncorrected'),
    ])
  },
}

const gradeBook = {
  name: 'grade-book',
  family: 'statistics',
  // Whole marks by pupil and by test: modes, ranks, and the correlations between tests.
  input: (random) => random.table(40, 5, () => random.int(1, 10)),
  run(math, marks) {
    const tests = math.transpose(marks)
    const totals = marks.map((row) => math.sum(row))
    return {
      modes: tests.map((test) => math.min(math.mode(test))),
      ranking: math.sort(totals, 'desc'),
      distinct: math.setDistinct(totals).length,
      passed: tests.map((test) => math.count(math.filter(test, (mark) => mark > 5))),
      correlations: tests.map((a) => tests.map((b) => math.corr(a, b))),
      best: marks.map((row) => math.max(...row)),
    }
  },
}

export const programs = [rollingWindows, bootstrap, gradeBook]
