// Each maker prepares its inputs and returns the function to time. `api` serves both us and mathjs.
import { Decimal } from 'decimal.js'
import * as ml from 'ml-matrix'
import nerdamer from 'nerdamer/all.js'
import justin from 'subscript/justin'
import { laplacian, list, rectangle, square, symmetric, using, vector } from './inputs.mjs'

const scopes = list(1000, () => ({ x: Math.random(), y: Math.random(), z: Math.random() }))
const peerScopes = scopes.map((scope) => ({ ...scope, sqrt: Math.sqrt, sin: Math.sin }))
const columns = Object.fromEntries(
  ['x', 'y', 'z'].map((name) => [name, Float64Array.from(scopes, (scope) => scope[name])]),
)

let serial = 0
const formula = (constant) => `sqrt(x * x + y * y) * sin(z) + (${constant} * x - y) / (z + 2)`
const overScopes = (all, run) => () => all.reduce((sum, scope) => sum + run(scope), 0)
const compiled = (code) => overScopes(scopes, (scope) => code.evaluate(scope))
const subscript = (make) => ({ name: 'subscript', make })

const expressions = [
  {
    name: 'scalar',
    api: ({ add, multiply, sqrt }) => overScopes(scopes, ({ x, y }) => add(x, sqrt(multiply(x, y)))),
  },
  {
    name: 'evaluate-fresh',
    api: (math) => overScopes(scopes, (scope) => math.evaluate(formula(serial++), scope)),
    peer: subscript(() => overScopes(peerScopes, (scope) => justin(formula(serial++))(scope))),
  },
  {
    name: 'compiled',
    api: (math) => compiled(math.compile(formula(3.5))),
    peer: subscript(() => overScopes(peerScopes, justin(formula(3.5)))),
  },
  {
    name: 'compiled-jit',
    api: (math) => compiled(math.create(math.all, { jit: true }).compile(formula(3.5))),
    peer: subscript(() => overScopes(peerScopes, justin(formula(3.5)))),
  },
  {
    name: 'compiled-columns',
    api(math) {
      const code = math.compile(formula(3.5))
      return code.evaluateColumns ? () => code.evaluateColumns(columns) : compiled(code)
    },
  },
  {
    name: 'compiled-general',
    api(math) {
      const instance = math.create(math.all)
      instance.import({ rate: (x) => 0.2 * x, table: instance.matrix([1, 2, 3]) })
      return compiled(instance.compile('rate(x) * table[2] + y'))
    },
  },
  {
    name: 'parse-and-evaluate',
    api: (math) => overScopes(scopes, (scope) => math.parse(formula(serial++)).compile().evaluate(scope)),
  },
  { name: 'units', api: (math) => () => math.evaluate(`${serial++} cm to inch`) },
  {
    name: 'format',
    api: (math) =>
      using(
        () => vector(1000),
        (v) => math.format(v, 6),
      ),
  },
]

/** A function of some matrices, beside ml-matrix if `onPeer` is given. */
function dense(name, makeInputs, run, onPeer) {
  const peer = onPeer && {
    name: 'ml-matrix',
    make: () =>
      using(
        () => makeInputs().map((a) => new ml.Matrix(a)),
        (inputs) => onPeer(...inputs),
      ),
  }
  return {
    name,
    api: (math) =>
      using(
        () => makeInputs().map((a) => math.matrix(a)),
        (inputs) => run(math, ...inputs),
      ),
    peer,
  }
}

const product = (name, m, k, n) =>
  dense(
    name,
    () => [rectangle(m, k), rectangle(k, n)],
    (math, a, b) => math.multiply(a, b),
    (a, b) => a.mmul(b),
  )
const eigs = (name, make) =>
  dense(
    name,
    () => [make()],
    (math, a) => math.eigs(a),
    (a) => new ml.EigenvalueDecomposition(a),
  )
const complexSquare = (math) => square(60).map((row) => row.map((x) => math.complex(x, 1 - x)))

const matrices = [
  product('multiply-512', 512, 512, 512),
  product('multiply-201x97x333', 201, 97, 333),
  product('matrix-times-column', 500, 500, 1),
  {
    name: 'multiply-complex-60',
    api: (math) =>
      using(
        () => complexSquare(math),
        (a) => math.multiply(a, a),
      ),
  },
  dense(
    'lusolve-500',
    () => [square(500), rectangle(500, 1)],
    (math, a, b) => math.lusolve(a, b),
    ml.solve,
  ),
  dense(
    'inv-300',
    () => [square(300)],
    (math, a) => math.inv(a),
    ml.inverse,
  ),
  dense(
    'qr-200',
    () => [square(200)],
    (math, a) => math.qr(a),
    (a) => new ml.QrDecomposition(a).orthogonalMatrix,
  ),
  eigs('eigs-symmetric-100', () => symmetric(100)),
  { ...eigs('eigs-general-100', () => square(100)), beyondMathjs: true },
  {
    ...dense(
      'svd-100',
      () => [square(100)],
      (math, a) => math.svd(a),
      (a) => new ml.SingularValueDecomposition(a),
    ),
    beyondMathjs: true,
  },
  dense(
    'transpose-500',
    () => [square(500)],
    (math, a) => math.transpose(a),
    (a) => a.transpose(),
  ),
  dense(
    'map-500',
    () => [square(500)],
    (math, a) => math.map(a, (x) => 2 * x),
  ),
  dense(
    'subset-500',
    () => [square(500)],
    (math, a) => math.subset(a, math.index(math.range(0, 250), math.range(0, 250))),
  ),
  // mathjs has no packed storage, and gets a dense matrix.
  ...['dense', 'packed'].map((storage) => ({
    name: `add-500-${storage}`,
    api: (math) =>
      using(
        () => math.matrix(square(500), math.packedMatrix ? storage : 'dense'),
        (a) => math.add(a, a),
      ),
  })),
  ...['sort', 'median', 'std', 'fft'].map((name) => ({
    name: `${name}-16384`,
    api: (math) =>
      using(
        () => vector(16384),
        (v) => math[name](name === 'sort' ? v.slice() : v),
      ),
  })),
  {
    name: 'sparse-solve-2500',
    api: (math) =>
      using(
        () => [math.SparseMatrix.fromJSON(laplacian(50)), vector(2500)],
        ([a, b]) => math.lusolve(a, b),
      ),
  },
]

function big(name, precision) {
  const digits = () => `1.${list(precision, () => Math.floor(10 * Math.random())).join('')}`
  return {
    name: `${name}-${precision}-digits`,
    api(library) {
      const math = library.create(library.all, { number: 'BigNumber', precision })
      return using(() => math.bignumber(digits()), math[name])
    },
    peer: {
      name: 'decimal.js',
      make: () =>
        using(
          () => new (Decimal.clone({ precision }))(digits()),
          (x) => x[name](),
        ),
    },
  }
}

const derivable = () => `${2 + (serial++ % 97)} * x ^ 3 + sin(5 * x) * cos(7 * x) / (3 + x ^ 2)`
const reducible = () => `${2 + (serial++ % 97)} * x + 5 * x + x * y * 1 + 0 * y + 6 * (x * x) / 2`

const algebra = [
  {
    name: 'derivative',
    api: (math) => () => String(math.derivative(derivable(), 'x')),
    peer: { name: 'nerdamer', make: () => () => String(nerdamer(`diff(${derivable()}, x)`)) },
  },
  {
    name: 'simplify',
    api: (math) => () => String(math.simplify(reducible())),
    peer: { name: 'nerdamer', make: () => () => String(nerdamer(reducible())) },
  },
]

export const workloads = [
  ...expressions,
  ...matrices,
  big('exp', 64),
  big('sin', 500),
  big('sqrt', 5000),
  ...algebra,
]
