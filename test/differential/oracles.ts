/** What a result is held to where mathjs gives none, or a wrong one. mathjs does the arithmetic, on plain numbers. */
import { sharedInstances } from './instances.js'
import { alike, outcomeOf, plain, untyped } from './outcome.js'
import { run } from './samples.js'

const [m] = sharedInstances()

const asTable = (data) => (Array.isArray(data[0]) ? data : data.map((entry) => [entry]))

/** mathjs with nothing but numbers and dense matrices without a datatype. */
const simplest = Object.create(m, {
  bignumber: { value: (x) => m.number(x) },
  fraction: { value: (n, d = 1) => m.divide(n, d) },
  matrix: { value: (data) => m.matrix(data) },
  sparse: { value: (data = []) => m.matrix(typeof data === 'string' ? [] : asTable(data.valueOf())) },
})

const withoutBigints = (source) => source.replace(/(\d)n\b/g, '$1')

/** What mathjs does with the same numbers in the simplest types. */
export const inSimplestTypes = (source) => outcomeOf(() => run(withoutBigints(source), simplest))

export const inMathjs = (source, config) => outcomeOf(() => run(source, sharedInstances(config)[0]))

export const inMathwright = (source) => outcomeOf(() => run(source, sharedInstances()[1]))

const toMathjs = (x) => {
  if (Array.isArray(x)) return x.map(toMathjs)
  if (x?.$ === 'Complex') return m.complex(...x.parts)
  return x?.constructor === Object
    ? Object.fromEntries(Object.entries(x).map(([k, v]) => [k, toMathjs(v)]))
    : x
}

/** The arguments of a call such as `m.add(1,2)`, as numbers and arrays. */
export const argumentsOf = (source) =>
  toMathjs(untyped(plain(run(`[${withoutBigints(source).replace(/^m\.\w+\((.*)\)$/, '$1')}]`, simplest))))

/** Round-off may leave a tiny imaginary part on a real number. */
function same(x, y) {
  const [a, b] = [x, y].map((value) => untyped(plain(value)))
  return (
    alike(a, b, 10) ||
    (alike(m.size(toMathjs(a)), m.size(toMathjs(b))) &&
      m.max(m.abs([m.subtract(toMathjs(a), toMathjs(b))])) < 1e-11)
  )
}

const entrywise = (x, fn) => (Array.isArray(x) ? x.map((entry) => entrywise(entry, fn)) : fn(x))
const times = (x, y) => m.multiply(asTable(x), asTable(y))
const isTriangular = (A) => A.every((row, i) => row.slice(0, i).every((entry) => same(entry, 0)))

/** The functional equation takes the argument to where mathjs is accurate. At real part 1 it fails, but not beside. */
const zetaOf = (s) =>
  m.re(s) === 1
    ? m.mean([-1e-5, 1e-5].map((step) => m.zeta(m.add(s, step))))
    : m.re(s) >= 0.5 || same(s, 0)
      ? m.zeta(s)
      : m.evaluate('2^s pi^(s - 1) sin(pi s / 2) gamma(1 - s) zeta(1 - s)', { s })

const rodrigues = (v, angle, axis) =>
  m.evaluate('v cos(angle) + cross(k, v) sin(angle) + k sum(k .* v) (1 - cos(angle))', {
    v: m.flatten(v),
    angle,
    k: m.divide(m.flatten(axis), m.norm(m.flatten(axis))),
  })

const flat = (x) => m.flatten([x])
const isZero = (x) => same(x, 0)

/** `fn` between all the arguments, with broadcasting. */
const across = (fn, [first, ...rest]) =>
  rest.reduce((x, y) => {
    const zeros = m.multiply(m.add(x, y), 0)
    return Array.isArray(zeros) ? m.map(m.add(x, zeros), m.add(y, zeros), (a, b) => fn(a, b)) : fn(x, y)
  }, first)

const ofFractions = (fn) => (a, b) => Number(fn(m.fraction(a), m.fraction(b)))

const alongLanes = (fn) => (result, A, dimension) =>
  same(flat(result), flat(m.mapSlices(A, dimension, (lane) => fn(lane))))

const correlation = (x, y) =>
  Array.isArray(x[0]) && x[0].length > 1
    ? x.map((row, i) => correlation(row, y[i]))
    : m.corr(flat(x), flat(y))

/** The four conditions of Penrose. A vector is a column, whose pseudoinverse is a row. */
function isPseudoinverse(X, A) {
  const P = Array.isArray(A[0]) ? X : [X]
  const [AP, PA] = [times(A, P), times(P, A)]
  return (
    same([times(AP, A), times(PA, P)], [asTable(A), P]) && [AP, PA].every((S) => same(S, m.ctranspose(S)))
  )
}

const solves = (x, A, b) => same(times(A, x), asTable(b))
const solvesAll = (all, A, b) =>
  isZero(m.det(A)) ? all.length === 0 : all.length === 1 && solves(all[0], A, b)

/** The members that two lists have, in ascending order, each as often as `count` of its two multiplicities says. */
const multiset = (count) => (result, A, B) => {
  const [a, b] = [flat(A), flat(B)]
  const among = (list, x) => list.filter((member) => member === x).length
  const members = [...new Set([...a, ...b])].flatMap((x) =>
    Array(Math.max(0, count(among(a, x), among(b, x)))).fill(x),
  )
  return same(m.sort(result), m.sort(members))
}

const comparesWithNull = (answer) => (result, x, y) =>
  same(
    result,
    entrywise(x ?? y, () => answer),
  ) &&
  (x === null || y === null)

const shifts = (direction) => (result, x, by) =>
  same(
    result,
    across((a, n) => Math.floor(a * 2 ** (direction * n)), [x, by]),
  )

const isItself = (result, x, ...rest) => rest.length === 0 && alike(plain(result), plain(x))

/** By function: whether `result` is what the definition asks for. Booleans are 0 and 1 here. */
const DEFINITIONS = {
  and: (result, x, y) =>
    !x
      ? same(
          result,
          entrywise(y, () => 0),
        )
      : same(
          result,
          across((a, b) => a !== 0 && b !== 0, [x, y]),
        ),
  asech: (result, x) =>
    x !== 0 && same(m.sech(result), x) && m.re(result) >= 0 && (m.re(result) > 0 || m.im(result) >= 0),
  // Complex data can put the square root in the denominator on its branch cut.
  corr: (result, x, y) =>
    same(m.dotPow(result, 2), m.dotPow(correlation(x, y), 2)) &&
    (same(result, correlation(x, y)) || flat(x).some(m.isComplex)),
  ctranspose: isItself,
  deepEqual: (result, x, y) => result === Number(alike(plain(x), plain(y))),
  diag: (result, A, k = 0) =>
    same(
      flat(result),
      A.map((row, i) => row[i + k]).filter((x) => x !== undefined),
    ),
  distance: (result, points) =>
    same(
      result,
      points.flatMap((p, i) => points.slice(i + 1).map((q) => m.norm(m.subtract(p, q)))),
    ),
  dot: (result, x, y) => same(result, m.dot(flat(x), flat(y))),
  equal: comparesWithNull(0),
  expm: (result, A) => same(result, m.expm(asTable(A))),
  fft: (result, x) => same(flat(result), m.fft(flat(x))),
  fix: (result, x, decimals = 0) =>
    same(
      result,
      across((z, n) => m.divide(m.fix(m.multiply(z, 10 ** n)), 10 ** n), [x, decimals]),
    ),
  gcd: (result, ...args) =>
    same(result, m.abs(across(ofFractions(m.gcd), args.length > 1 ? args : flat(args)))),
  hypot: (result, ...args) => same(result, m.hypot(flat(args))),
  identity: (result, size) => same(result, m.identity(flat(size))),
  ifft: (result, x) => same(m.fft(result), x),
  inv: (X, A) => same(times(X, A), m.identity(A.length)),
  isPrime: (result, x) =>
    same(
      result,
      entrywise(x, (n) => Number.isInteger(n) && m.isPrime(n)),
    ),
  kldivergence(result, ...lists) {
    const [q, p] = lists.map((list) => m.divide(list, m.sum(list)))
    return same(result, m.sum(q.map((x, i) => (x === 0 ? 0 : m.multiply(x, m.log(m.divide(x, p[i])))))))
  },
  lcm: (result, ...args) => same(result, across(ofFractions(m.lcm), args)),
  leftShift: shifts(1),
  lsolve: solves,
  lsolveAll: solvesAll,
  lup: ({ L, U, p }, A) =>
    isTriangular(U) &&
    same(
      p.map((i) => times(L, U)[i]),
      asTable(A),
    ),
  lusolve: solves,
  lyap: (X, A, Q) => same(m.add(times(A, X), times(X, m.ctranspose(asTable(A)))), m.unaryMinus(asTable(Q))),
  median: alongLanes(m.median),
  mode: (result, ...args) =>
    args.some(Array.isArray) ? same(result, m.mode(flat(args))) : isItself(result, args),
  multinomial: (result, ...args) => same(result, m.multinomial(flat(args))),
  // With one side of length 1, the induced 2-norm and that of a vector are the same.
  norm: (result, A, p = 2) =>
    p === 2 &&
    same(result, Math.sqrt(Math.max(...m.eigs(times(m.ctranspose(A), A)).values.map((x) => m.abs(x))))),
  nthRoot: (result, x, n) =>
    same(
      result,
      across((a, b) => Math.sign(a || 1) * Math.abs(a) ** (1 / b), [x, n]),
    ),
  ones: (result, size) => same(result, m.ones(flat(size))),
  pinv: (X, A) => (Array.isArray(A) ? isPseudoinverse(X, A) : isItself(X, A)),
  polynomialRoot: (roots, ...coefficients) =>
    roots.length === coefficients.length - 1 &&
    roots.every((x) => m.abs(coefficients.reduceRight((sum, c) => m.add(m.multiply(sum, x), c))) < 1e-9),
  prod: (result, A, dimension) =>
    Array.isArray(A) ? alongLanes(m.prod)(result, A, dimension) : isItself(result, A),
  qr: ({ Q, R }, A) =>
    isTriangular(R) && same(times(Q, R), asTable(A)) && same(times(m.ctranspose(Q), Q), m.identity(Q.length)),
  rightArithShift: shifts(-1),
  rotate: (result, v, angle, axis) => same(flat(result), rodrigues(v, angle.value ?? angle, axis)),
  rotationMatrix: (R, angle, axis) =>
    same(
      m.transpose(R),
      m.identity([3, 3]).map((v) => rodrigues(v, angle.value ?? angle, axis)),
    ),
  setDifference: multiset((a, b) => a - b),
  setIntersect: multiset(Math.min),
  setSymDifference: multiset((a, b) => Math.abs(a - b)),
  setUnion: multiset(Math.max),
  sqrtm: (X, A) => same(times(X, X), asTable(A)),
  sylvester: (X, A, B, C) => same(m.add(times(A, X), times(X, B)), asTable(C)),
  unequal: comparesWithNull(1),
  usolve: solves,
  usolveAll: solvesAll,
  xgcd: ([divisor, x, y], a, b) => divisor === m.gcd(Number(a), Number(b)) && a * x + b * y === divisor,
  zeros: (result, size) => same(result, m.zeros(flat(size))),
  zeta: (result, s) => m.abs(m.subtract(result, zetaOf(s))) < 1e-7,
}

export const HAS_DEFINITION = new RegExp(`^m\\.(${Object.keys(DEFINITIONS).join('|')})\\(`)

export function meetsDefinition({ source, ours }) {
  const check = DEFINITIONS[HAS_DEFINITION.exec(source)[1]]
  return (
    !ours.error &&
    outcomeOf(() => check(toMathjs(untyped(ours.value)), ...argumentsOf(source))).value === true
  )
}
