import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { create } from '../../../src/index.js'

const math = create()
const { multiply, subtract, ctranspose, norm } = math

const entry = fc.oneof(
  fc.integer({ min: -999, max: 999 }).map((n) => n / 100),
  fc.constant(0),
)
const complexEntry = fc.tuple(entry, entry).map(([re, im]) => math.complex(re, im))
const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length })
const shaped = (rows, columns) =>
  fc.oneof(...[entry, complexEntry].map((item) => exactly(exactly(item, columns), rows)))
const side = fc.integer({ min: 1, max: 7 })
const square = side.chain((n) => shaped(n, n))
const rectangular = fc.tuple(side, side).chain(([m, n]) => shaped(m, n))
const scale = fc.constantFrom(1, 1e-120, 1e120)

const eye = (n) => Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => +(i === j)))
const diagonal = (values) => eye(values.length).map((row, i) => row.map((x) => x * values[i]))
const expectNear = (actual, expected, size = norm(expected)) =>
  expect(norm(subtract(actual, expected))).toBeLessThanOrEqual(2e-14 * size)
const expectUnitary = (q) => expectNear(multiply(ctranspose(q), q), eye(q[0].length))
const holds = (...args) => fc.assert(fc.property(...args), { numRuns: 100 })

describe('each factorization multiplies back, at any scale', () => {
  test('lup', () =>
    holds(rectangular, (a) => {
      const { L, U, p } = math.lup(a)
      const product = multiply(L, U)
      expectNear(
        p.map((i) => product[i]),
        a,
      )
    }))

  test('qr', () =>
    holds(fc.oneof(rectangular, shaped(21, 17), shaped(17, 21)), scale, (given, factor) => {
      const a = multiply(given, factor)
      const { Q, R } = math.qr(a)
      expectNear(multiply(Q, R), a)
      expectUnitary(Q)
    }))

  test('svd', () =>
    holds(rectangular, scale, (given, factor) => {
      const a = multiply(given, factor)
      const { U, S, V } = math.svd(a)
      expectNear(multiply(U, diagonal(S), ctranspose(V)), a)
      expectUnitary(U)
      expectUnitary(V)
    }))

  test('schur', () =>
    holds(square, scale, (given, factor) => {
      const a = multiply(given, factor)
      const { U, T } = math.schur(a)
      expectNear(multiply(U, T, ctranspose(U)), a)
      expectUnitary(U)
    }))

  test('eigs', () =>
    holds(square, scale, fc.boolean(), (given, factor, isHermitian) => {
      const a = multiply(isHermitian ? math.add(given, ctranspose(given)) : given, factor)
      for (const { value, vector } of math.eigs(a).eigenvectors)
        expectNear(multiply(a, vector), multiply(vector, value), norm(a))
    }))

  test('cholesky and sqrtm', () =>
    holds(square, (given) => {
      const a = math.add(multiply(given, ctranspose(given)), eye(given.length))
      const [lower, root] = [math.cholesky(a), math.sqrtm(a)]
      expectNear(multiply(lower, ctranspose(lower)), a)
      expectNear(multiply(root, root), a)
    }))

  test('nullSpace', () =>
    holds(rectangular, (a) => {
      const basis = math.nullSpace(a)
      expect(basis[0].length + math.matrixRank(a)).toBe(a[0].length)
      if (basis[0].length > 0) expect(norm(multiply(a, basis))).toBeLessThanOrEqual(2e-14 * norm(a))
    }))
})

test.each([
  ['even', 1],
  ['graded', 1.5],
])('the eigenpairs of a larger %s real matrix hold, and come in exact conjugates', (_, grade) => {
  const entries = fc.noBias(fc.integer({ min: -99, max: 99 }))
  for (const given of fc.sample(exactly(exactly(entries, 24), 24), 3)) {
    const a = given.map((row, i) => row.map((x, j) => x * grade ** (i - j)))
    const { values, eigenvectors } = math.eigs(a)
    expectNear(math.eigs(a, { eigenvectors: false }).values, values, 1e3 * norm(a))
    expect(eigenvectors.map(({ value }) => value)).toEqual(values)
    for (const { value, vector } of eigenvectors) {
      expectNear(multiply(a, vector), multiply(vector, value), norm(a))
      expect(math.norm(vector)).toBeCloseTo(1, 14)
      expect(eigenvectors.map((pair) => String(pair.vector))).toContain(String(math.conj(vector)))
    }
  }
})

test('a complex product has the entries of its definition', () => {
  const whole = fc.tuple(fc.nat(99), fc.nat(99)).map(([re, im]) => math.complex(re, im))
  holds(exactly(exactly(whole, 9), 8), exactly(exactly(whole, 7), 9), (a, b) => {
    expect(multiply(a, b)).toEqual(
      a.map((row) =>
        b[0].map((_, j) => row.reduce((sum, x, k) => sum.add(x.mul(b[k][j])), math.complex(0, 0))),
      ),
    )
  })
})

test('a sparse system is solved as the dense one is', () => {
  const system = fc
    .integer({ min: 1, max: 30 })
    .chain((n) =>
      fc.tuple(
        exactly(exactly(fc.oneof(fc.constant(0), fc.constant(0), fc.constant(0), entry), n), n),
        exactly(entry, n),
      ),
    )
  holds(system, fc.constantFrom(0, 1), ([given, b], ordering) => {
    // Strongly diagonal but for a shift of the rows, which forces pivoting.
    const dominant = math.add(given, multiply(eye(b.length), 400))
    const a = [...dominant.slice(1), dominant[0]]
    const expected = math.lusolve(a, b)
    expectNear(math.lusolve(math.sparse(a), b).valueOf(), expected)
    expectNear(math.lusolve(math.slu(math.sparse(a), ordering, 1), b).valueOf(), expected)
  })
})

test.each([
  ['eigs([0, 1, 0; 0, 0, 1; 1, 0, 0]).values .^ 3', [1, 1, 1]],
  ['eigs([2e-14, 1e-14; 1e-14, 2e-14]).values', [1e-14, 3e-14]],
  [
    'pinv([0, 0, 3; 1, 2, 0])',
    [
      [0, 0.2],
      [0, 0.4],
      [1 / 3, 0],
    ],
  ],
  ['[det([1e-13, 2, 1; 3, 1, 4; 5, 2, 7])]', [-1.0000000000001]],
  ['[det([0, 2i; 3, 1]) * i]', [6]],
  ['lusolve([2e-16, 1e-16; 1e-16, 3e-16], [4e-16, 7e-16])', [[1], [2]]],
  ['lusolve(lup([0, 1, 0; 0, 0, 1; 2i, 0, 0]), [1, 2, 6i])', [[3], [1], [2]]],
  [
    'expm([1, 1e8; 0, -1])',
    [
      [Math.E, 1e8 * Math.sinh(1)],
      [0, 1 / Math.E],
    ],
  ],
  ['expm([0, 9i; 9i, 0])[1, :]', [Math.cos(9), math.complex(0, Math.sin(9))]],
  [
    'sqrtm([1, 1; 1, 1])',
    [
      [Math.SQRT1_2, Math.SQRT1_2],
      [Math.SQRT1_2, Math.SQRT1_2],
    ],
  ],
  [
    'sqrtm([-4, 3; 0, 1]) ^ 2',
    [
      [-4, 3],
      [0, 1],
    ],
  ],
  ['lyap([-2, 1, 0; 1, -3, 1; 0, 1, -4], [1, 0, 0; 0, 1, 0; 0, 0, 1])[1, 1:2]', [11 / 36, 1 / 9]],
  [
    '[norm([3e200, 4e200]) / 1e200, norm([1e-17, -3e-17], "inf") * 1e17, norm([3, 0; 0, -7], 2), norm([1, 2, 2], 3) ^ 3]',
    [5, 3, 7, 17],
  ],
  ['polynomialRoot(1, 1e9, 1) .* [1e9, 1e-9]', [-1, -1]],
  ['polynomialRoot(-6e-18, 1.1e-11, -6e-6, 1).sort(f(a, b) = a - b)', [1e-6, 2e-6, 3e-6]],
  ['polynomialRoot(-2, 5, -4, 1)', [2, 1]],
  ['rotate([1, 0, 0], 120 deg, [1, 1, 1])', [0, 1, 0]],
])('%s', (text, expected) => {
  expectNear(math.evaluate(text).valueOf(), expected)
})

test('BigNumber matrices keep their precision, and fractions stay exact', () => {
  const big = create({ number: 'BigNumber', precision: 40 })
  expect(String(big.evaluate('eigs([1, 1; 1, 0]).values[2]'))).toBe(
    '1.61803398874989484820458683436563811772',
  )
  expect(String(big.evaluate('eigs([1, 2; 1, 1]).values[2]'))).toBe(
    '2.41421356237309504880168872420969807857',
  )
  expect(String(big.evaluate('expm([1, 1; 0, 1])[1, 2]'))).toBe('2.718281828459045235360287471352662497757')
  expect(
    create({ number: 'Fraction' }).evaluate('inv([1, 1/2; 1/2, 1/3]) == [4, -6; -6, 12]').valueOf().flat(),
  ).toEqual([true, true, true, true])
})

test.each([
  ['inv([2, 7, 3; 5, 8, 8; 9, 22, 14])', /determinant is zero/],
  ['inv([0.1i, 0.2; 0.3i, 0.6])', /determinant is zero/],
  ['lusolve(sparse([0.1, 0.2; 0.3, 0.6]), [1, 1])', /singular/],
  ['sylvester([[1]], [[-1]], [[1]])', /singular/],
  ['sqrtm([0, 1; 0, 0])', /no square root/],
  ['cholesky([1, 2; 2, 1])', /positive definite/],
  ['cholesky([1, 2; 0, 9])', /symmetric/],
  ['eigs([1, NaN; 0, 1])', /finite/],
  ['lusolve([1, 2; 3, 4], [1, 2, 3])', /Dimension mismatch/],
])('%s is refused', (text, message) => {
  expect(() => math.evaluate(text)).toThrow(message)
})
