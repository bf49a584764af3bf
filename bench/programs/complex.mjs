const family = 'complex'

export const programs = [
  {
    name: 'newton-fractal',
    family,
    input: (random) => random.list(150, () => [random(0.3, 2), random(-2, 2)]),
    run: (math, starts) =>
      starts.map(([re, im]) => {
        let z = math.complex(re, im)
        for (let step = 0; step < 6; step++) {
          const value = math.subtract(math.pow(z, 3), 1)
          z = math.subtract(z, math.divide(value, math.multiply(3, math.square(z))))
        }
        return math.abs(z) < 1.5
      }),
  },
  {
    name: 'phasors',
    family,
    input: (random) => random.list(32, () => random(-1, 1)),
    run(math, signal) {
      return signal.map((_, k) => {
        const turn = math.exp(math.complex(0, (-2 * Math.PI * k) / signal.length))
        let [total, phasor] = [math.complex(0, 0), math.complex(1, 0)]
        for (const sample of signal) {
          total = math.add(total, math.multiply(sample, phasor))
          phasor = math.multiply(phasor, turn)
        }
        return [math.re(math.sqrt(math.multiply(total, math.conj(total)))), math.im(math.unaryMinus(total))]
      })
    },
  },
]
