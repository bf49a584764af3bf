import seedrandom from 'seedrandom'
import * as exact from './rationals.mjs'
import { relativeError, unlessRefused } from './sweep.mjs'

const { identity, matrixOf, toFractions, transpose } = exact
const WRONG = 'entries that are not the nearest double'
const SINGULAR = /singular|determinant is zero/

const rounded = (a) => a?.map((row) => row.map(exact.nearest))
const mismatches = (a, b) => (a && b ? a.flat().filter((x, k) => x !== b.flat()[k]).length : +(a !== b))
const largest = (errors) => errors.flat().reduce((most, x) => Math.max(most, x), 0)
const entrywise = (a, b) => largest(a.map((row, i) => row.map((x, j) => relativeError(x, b[i][j]))))

/** `share` thins the sweeps out: 1 takes every case. */
export function linearSweeps(math, share) {
  const { abs, multiply, subtract, norm } = math
  const precise = math.create(math.all, { number: 'BigNumber', precision: 150 })
  const inBig = (a) => a.map((row) => row.map((x) => precise.bignumber(x.toPrecision(100))))
  const fromBig = (a) => a.valueOf().map((row) => row.map(Number))

  function* everySmall() {
    for (const [order, bound] of [
      [2, 9],
      [3, 1],
    ]) {
      const base = 2 * bound + 1
      for (let code = 0; code < base ** (order * order); code += Math.round(1 / share))
        yield matrixOf(order, order, (i, j) => (Math.floor(code / base ** (i * order + j)) % base) - bound)
    }
  }

  const seeded = (count, make) =>
    function* () {
      const random = seedrandom(String(count))
      const whole = (bound) => Math.floor(random() * (2 * bound + 1)) - bound
      const draw = {
        whole,
        wholes: (m, n, bound = 9) => matrixOf(m, n, () => whole(bound)),
        reals: (m, n) => matrixOf(m, n, () => 2 * random() - 1),
        scales: (n, decades) => Array.from({ length: n }, () => 10 ** (decades * (2 * random() - 1))),
      }
      for (let k = 0; k < Math.max(count * share, 8); k++) yield make(draw, k)
    }
  const scaled = (a, rows, columns) => a.map((row, i) => row.map((x, j) => x * (rows[i] * columns[j])))
  const graded = ({ reals, scales }, n) => scaled(reals(n, n), scales(n, 20), scales(n, 20))
  const dominant = ({ reals }, n) => math.add(reals(n, n), multiply(identity(n), n))
  const lopsided = (draw, a) => {
    const scales = draw.scales(a.length, 15)
    return scaled(
      a,
      scales,
      scales.map((x) => 1 / x),
    )
  }

  /** A singular system gets one of its solutions if it has any, and is refused otherwise. */
  function singularError(a, b) {
    const x = unlessRefused(SINGULAR, () => math.lusolve(a, b))
    const isSolvable = exact.rank(toFractions(a)) === exact.rank(toFractions(math.concat(a, b)))
    return +(x ? !(isSolvable && norm(subtract(multiply(a, x), b), 'fro') < 1e-13) : isSolvable)
  }

  function squareErrors(a) {
    const [fractions, b] = [toFractions(a), a.map((_, i) => [i + 1])]
    const inverse = exact.solve(fractions, toFractions(identity(a.length)))
    const found = (work) => unlessRefused(SINGULAR, work)
    return (
      mismatches(
        found(() => math.inv(a)),
        rounded(inverse),
      ) +
      (inverse
        ? mismatches(math.lusolve(a, b), rounded(exact.times(inverse, toFractions(b))))
        : singularError(a, b)) +
      mismatches(
        found(() => math.divide(transpose(b), a)),
        rounded(inverse && exact.times(toFractions(transpose(b)), inverse)),
      ) +
      mismatches([math.det(a)], [exact.nearest(exact.determinant(fractions))])
    )
  }

  function rectangularErrors(a) {
    const b = a.map((_, i) => [i * i - 2])
    const inverse = exact.leastSquares(toFractions(a), toFractions(identity(a.length)))
    return (
      mismatches(math.pinv(a), rounded(inverse)) +
      mismatches(math.lstsq(a, b), rounded(exact.times(inverse, toFractions(b))))
    )
  }

  function svdResidual(a) {
    const { U, S, V } = math.svd(a)
    return norm(subtract(multiply(U, math.diag(S), transpose(V)), a), 'fro') / (S[0] || 1)
  }

  /** Each whole eigenvalue must be exact, and have as many vectors as exact elimination finds. */
  function eigenResidual(a) {
    const { values, eigenvectors } = math.eigs(a)
    const isWhole = a.flat().every(Number.isInteger)
    for (const whole of new Set(isWhole ? values.map((value) => Math.round(math.re(value))) : [])) {
      const nullity = a.length - exact.rank(toFractions(subtract(a, multiply(identity(a.length), whole))))
      const vectors = eigenvectors.filter(({ value }) => value === whole).map(({ vector }) => vector)
      if (vectors.length !== nullity || (nullity > 1 && math.matrixRank(vectors) < nullity)) return Infinity
    }
    const residuals = eigenvectors.map(({ value, vector }) =>
      norm(subtract(multiply(a, vector), multiply(value, vector))),
    )
    return largest(residuals) / (norm(a, 'fro') || 1)
  }

  /** A root that is a function of A exists unless A has a Jordan block at zero. */
  function rootResidual(a) {
    const root = unlessRefused(/no square root/, () => math.sqrtm(a))
    const exists = exact.rank(toFractions(a)) === exact.rank(toFractions(multiply(a, a)))
    if (!root || !exists) return !root && !exists ? 0 : Infinity
    return norm(subtract(multiply(root, root), a), 'fro') / (norm(root, 'fro') ** 2 || 1)
  }

  /** A Jordan form with few distinct values, in a basis of whole numbers. */
  function clustered({ whole }, k) {
    const n = 3 + (k % 4)
    const values = Array.from({ length: n }, () => whole(1) + (k % 3)).sort()
    const jordan = matrixOf(n, n, (i, j) =>
      i === j ? values[i] : +(j === i + 1 && values[i] === values[j] && whole(1) !== 0),
    )
    const triangle = () => matrixOf(n, n, (i, j) => (i < j ? whole(1) : +(i === j)))
    const basis = multiply(triangle(), transpose(triangle()))
    return multiply(basis, jordan, math.inv(basis))
  }

  function eigenvalueError(a) {
    const reference = precise
      .eigs(inBig(a), { eigenvectors: false })
      .values.map((x) => (math.isComplex(x) || x.re !== undefined ? math.complex(x.re, x.im) : Number(x)))
    const { values } = math.eigs(a)
    return largest(reference.map((x) => Math.min(...values.map((y) => abs(subtract(x, y)))) / abs(x)))
  }

  const fitError = ({ a, b }) =>
    entrywise(math.lstsq(a, b), rounded(exact.leastSquares(toFractions(a), toFractions(b))))
  const fit = (xs, degree, y) => ({
    a: xs.map((x) => Array.from({ length: degree + 1 }, (_, k) => x ** k)),
    b: xs.map((x, i) => [y(x, i)]),
  })

  function* cubics() {
    for (let code = 0; code < 31 ** 3; code += Math.round(1 / share))
      yield [1, 31, 961].map((unit) => (Math.floor(code / unit) % 31) - 15)
  }
  const rootsOf = ([p, q, r]) => math.polynomialRoot(-p * q * r, p * q + q * r + r * p, -p - q - r, 1)
  const ascending = (values) => [...new Set(values)].sort((x, y) => x - y)

  const sweep = (name, cases, error, measure, bound) => ({ name, cases, error, measure, bound })
  const deficient = seeded(1000, ({ wholes }, k) =>
    multiply(wholes(2 + (k % 6), 1 + (k % 3), 4), wholes(1 + (k % 3), 2 + (k % 5), 4)),
  )
  return [
    sweep('`inv`, `det`, `lusolve`, `/`: all small', everySmall, squareErrors, WRONG, 0),
    sweep(
      '`inv`, `det`, `lusolve`, `/`: random and graded, order 2 to 7',
      seeded(400, (draw, k) => (k % 4 ? draw.reals(2 + (k % 6), 2 + (k % 6)) : graded(draw, 2 + (k % 5)))),
      squareErrors,
      WRONG,
      0,
    ),
    sweep(
      '`inv`, `det`, `lusolve`, `/`: singular, order 3 to 40',
      seeded(76, ({ wholes }, k) =>
        multiply(
          wholes(3 + ((7 * k) % 38), 2 + ((7 * k) % 38), 2),
          wholes(2 + ((7 * k) % 38), 3 + ((7 * k) % 38), 2),
        ),
      ),
      (a) => +(math.det(a) !== 0) + +(unlessRefused(SINGULAR, () => math.inv(a)) !== undefined),
      'not recognised',
      0,
    ),
    sweep(
      '`lusolve`: rows and columns scaled by up to 1e±20, order 20 to 60',
      seeded(100, (draw, k) => {
        const n = 20 + (k % 41)
        const [rows, columns] = [0, 1].map(() => draw.scales(n, 20).map((x) => 2 ** Math.round(Math.log2(x))))
        const a = math.add(draw.wholes(n, n, 3), multiply(identity(n), 3 * n))
        return {
          a: scaled(a, rows, columns),
          b: a.map((row, i) => [math.sum(row) * rows[i]]),
          x: columns.map((x) => [1 / x]),
        }
      }),
      ({ a, b, x }) => entrywise(math.lusolve(a, b), x),
      'relative error of an entry',
      1e-14,
    ),
    sweep('`pinv`, `lstsq`: all small', everySmall, rectangularErrors, WRONG, 0),
    sweep('`pinv`, `lstsq`: whole and rank-deficient', deficient, rectangularErrors, WRONG, 0),
    sweep(
      '`pinv`, `lstsq`: random, up to 6 × 5',
      seeded(200, ({ reals }, k) => reals(1 + (k % 6), 1 + (k % 5))),
      rectangularErrors,
      WRONG,
      0,
    ),
    sweep(
      '`lstsq`: degree up to 5 in years, 2 in timestamps, 10 in -9 to -3',
      seeded(60, ({ reals }, k) => {
        const [start, spacing, degree] = [
          [1950, 2, 1 + (k % 5)],
          [1.7e9, 3600, 1 + (k % 2)],
          [-9, 0.15, 10],
        ][k % 3]
        const noise = reals(1, 40)[0]
        return fit(
          noise.map((_, i) => start + i * spacing),
          degree,
          (_, i) => i + noise[i],
        )
      }),
      fitError,
      'relative error of an entry',
      0,
    ),
    sweep(
      '`lstsq`: 40 × 18, columns scaled by up to 1e±20',
      seeded(9, ({ wholes, scales }) => ({
        a: scaled(
          wholes(40, 18),
          Array(40).fill(1),
          scales(18, 20).map((x) => 2 ** Math.round(Math.log2(x))),
        ),
        b: wholes(40, 1),
      })),
      fitError,
      'relative error of an entry',
      3e-16,
    ),
    sweep('`svd`: all small', everySmall, svdResidual, 'residual', 1e-14),
    sweep(
      '`svd`: clustered values',
      seeded(2000, ({ reals }, k) =>
        math.add(
          math.qr(reals(2 + (k % 9), 2 + (k % 9))).Q,
          multiply(reals(2 + (k % 9), 2 + (k % 9)), 10 ** -(12 + (k % 7))),
        ),
      ),
      svdResidual,
      'residual',
      1e-14,
    ),
    sweep('`eigs`: all small', everySmall, eigenResidual, 'residual', 1e-14),
    sweep(
      '`eigs`: repeated and defective, order 3 to 6',
      seeded(2000, clustered),
      eigenResidual,
      'residual',
      1e-14,
    ),
    sweep(
      '`eigs`: definite and graded over 1e±40',
      seeded(100, (draw, k) => {
        const [a, scales] = [dominant(draw, 2 + (k % 6)), draw.scales(7, 20)]
        return scaled(math.add(a, transpose(a)), scales, scales)
      }),
      eigenvalueError,
      'relative error of a value',
      1e-14,
    ),
    sweep(
      '`eigs`: D A D⁻¹, D up to 1e±15',
      seeded(100, (draw, k) => lopsided(draw, dominant(draw, 2 + (k % 5)))),
      eigenvalueError,
      'relative error of a value',
      1e-13,
    ),
    sweep(
      '`eigs`: rows and columns scaled by up to 1e±10',
      seeded(100, (draw, k) => scaled(dominant(draw, 2 + (k % 5)), draw.scales(6, 10), draw.scales(6, 10))),
      eigenvalueError,
      'relative error of a value',
      1e-10,
    ),
    sweep('`sqrtm`: all small', everySmall, rootResidual, 'residual', 1e-14),
    sweep(
      '`sqrtm`: repeated and defective, order 3 to 6',
      seeded(2000, clustered),
      rootResidual,
      'residual',
      1e-13,
    ),
    sweep(
      '`sqrtm`, `expm`: D A D⁻¹, D up to 1e±15',
      seeded(100, (draw, k) => lopsided(draw, dominant(draw, 2 + (k % 4)))),
      (a) =>
        Math.max(
          ...['sqrtm', 'expm'].map((name) =>
            entrywise(math[name](a).valueOf(), fromBig(precise[name](inBig(a)))),
          ),
        ),
      'relative error of an entry',
      1e-10,
    ),
    sweep(
      '`expm`: decay chains with rates from 1e-12 to 1e12',
      seeded(100, ({ scales }, k) => {
        const rates = scales(2 + (k % 4), 12)
        return matrixOf(rates.length, rates.length, (i, j) =>
          i === j ? -rates[j] : i === j + 1 ? rates[j] : 0,
        )
      }),
      (a) => entrywise(math.expm(a).valueOf(), fromBig(precise.expm(inBig(a)))),
      'relative error of an entry',
      1e-12,
    ),
    sweep(
      '`polynomialRoot`: cubics with whole roots from -15 to 15',
      cubics,
      (roots) => +(String(rootsOf(roots).sort((x, y) => x - y)) !== String(ascending(roots))),
      'not exact',
      0,
    ),
    sweep(
      '`polynomialRoot`: cubics with roots from 1e-100 to 1e100',
      seeded(5000, ({ scales }, k) => scales(3, k % 2 ? 100 : 30).map((x, i) => ((k >> i) & 2 ? x : -x))),
      (roots) =>
        largest(
          roots.map(
            (root) => Math.min(...rootsOf(roots).map((x) => abs(subtract(x, root)))) / Math.abs(root),
          ),
        ),
      'relative error of a root',
      1e-13,
    ),
  ]
}
