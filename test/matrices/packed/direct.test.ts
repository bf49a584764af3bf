/** The paths that read the array directly, on sizes that reach the SIMD kernels. They agree with dense matrices to the bit. */
import fc from 'fast-check'
import seedrandom from 'seedrandom'
import { afterEach, expect, test, vi } from 'vitest'
import { all, create } from '../../../src/index.js'
import { outcomeOf } from '../../differential/outcome.js'

const math = create(all)
afterEach(() => vi.restoreAllMocks())

const KINDS = {
  ordinary: (random) => random() - 0.3,
  whole: (random) => Math.floor(random() * 5) - 2,
  zeros: (random) => (random() < 0.5 ? -0 : 0),
  uneven: (random, [row]) => (random() - 0.5) * 10 ** (row % 9),
  singular: (_, [row, column = 0]) => row / 8 + column,
  huge: (random) => (random() - 0.1) * 1e308,
  holed: (random) => (random() < 0.01 ? Number.NaN : random()),
}

/** Holds `text` on packed operands of the given sizes to the same on dense ones. */
function agrees(text, sizes, numRuns) {
  const property = fc.property(
    sizes,
    fc.constantFrom(...Object.keys(KINDS)),
    fc.nat(),
    (shapes, kind, seed) => {
      const random = seedrandom(String(seed))
      const [A, B] = shapes.map((size) =>
        math.matrixFromFunction(size, 'dense', (at) => KINDS[kind](random, at)),
      )
      const [P, Q] = [A, B].map((x) => x && math.matrix(x, 'packed'))
      const outcome = (scope) =>
        JSON.stringify(
          outcomeOf(() => math.evaluate(text, scope)),
          exactly,
        )
      const wanted = outcome({ A, B })
      expect(outcome({ A: P, B: Q })).toBe(wanted)
      if (B) expect(outcome({ A, B: Q })).toBe(wanted)
    },
  )
  fc.assert(property, { numRuns })
}

const exactly = (_, x) => (typeof x === 'number' ? `${Object.is(x, -0) ? '-' : ''}${x}` : x)
const upTo = (max) => fc.integer({ min: 1, max })

test.each(['A + B', 'A - B', 'A .* B', 'A ./ B', 'A .^ B', 'mod(A, B)', 'A < B', '2 - A', 'A / 3', 'abs(A)'])(
  '%s broadcasts',
  (text) => {
    const size = fc.array(fc.constantFrom(1, 1, 5, 5, 5, 5, 0, 2), { minLength: 1, maxLength: 4 })
    agrees(text, fc.tuple(size, size), 100)
  },
)

test('products', () => {
  const side = fc.oneof(upTo(2), upTo(14))
  const sizes = fc
    .tuple(side, fc.oneof(side, upTo(600)), side, fc.boolean(), fc.boolean())
    .map(([m, k, n, isRow, isColumn]) => [isRow ? [k] : [m, k], isColumn ? [k] : [k, n]])
  agrees('A * B', sizes, 200)
  agrees('dot(A, B)', sizes, 100)
})

test.each(['inv(A)', 'det(A)', 'lusolve(A, B)', 'lup(A)', 'qr(A)', 'qr(A[:, 2:end])', "qr(A[:, 2:end]')"])(
  '%s',
  (text) =>
    agrees(
      text,
      fc.integer({ min: 15, max: 36 }).map((n) => [[n, n], [n]]),
      25,
    ),
)

const STATISTICS = ['sum', 'mean', 'std', 'variance', 'min', 'max', 'prod', 'median']

test.each([...STATISTICS.map((name) => [name, '']), ['quantileSeq', ', [0.1, 0.5]']])('%s', (name, more) => {
  const size = fc.oneof(
    fc.tuple(upTo(20_000)),
    fc.tuple(upTo(70), upTo(70)),
    fc.tuple(upTo(4), upTo(4), upTo(4)),
  )
  for (const dimension of ['', ', 1', ', 2']) agrees(`${name}(A${more}${dimension})`, fc.tuple(size), 25)
})

test('these make no nested arrays of their operands', () => {
  const A = math.matrix(math.random([40, 40]), 'packed')
  const unpack = vi.spyOn(math.PackedMatrix.prototype, 'toArray')
  const statistics = STATISTICS.flatMap((name) => [`${name}(A)`, `${name}(A, 1)`])
  const others = [
    "A' * A",
    'A + A[1, :]',
    '2 A',
    'abs(A)',
    'inv(A)',
    'det(A)',
    'trace(A)',
    'lup(A)',
    'qr(A)',
    'A[2, 3] = 1',
  ]
  for (const text of [...statistics, ...others]) {
    math.evaluate(text, { A })
    expect(unpack, text).not.toHaveBeenCalled()
  }
})

test('overridden arithmetic is honoured', () => {
  const own = create(all)
  own.import({ addScalar: (x, y) => Math.max(x, y) }, { override: true })
  const scope = { A: own.packedMatrix([1, 2, 3, 4], [2, 2]) }
  expect(own.format(own.evaluate(['A + 3', 'A * A', 'sum(A)'], scope))).toBe(
    '[[[3, 3], [3, 4]], [[6, 8], [12, 16]], 4]',
  )
})
