// Each maker prepares its inputs and returns the function to time.
import { Matrix, solve } from 'ml-matrix'
import justin from 'subscript/justin'

const list = (length, make) => Array.from({ length }, (_, i) => make(i))
const square = (order) => list(order, () => [...new Float64Array(order).map(Math.random)])
const scopes = list(1000, () => ({ x: Math.random(), y: Math.random(), z: Math.random() }))
const peerScopes = scopes.map((scope) => ({ ...scope, sqrt: Math.sqrt, sin: Math.sin }))

let serial = 0
const formula = (constant) => `sqrt(x * x + y * y) * sin(z) + (${constant} * x - y) / (z + 2)`
const overScopes = (all, run) => () => all.reduce((sum, scope) => sum + run(scope), 0)
const using = (make, run) => {
  const input = make()
  return () => run(input)
}

export const workloads = [
  {
    name: 'scalar',
    api: ({ add, multiply, sqrt }) => overScopes(scopes, ({ x, y }) => add(x, sqrt(multiply(x, y)))),
  },
  {
    name: 'evaluate-fresh',
    api: (math) => overScopes(scopes, (scope) => math.evaluate(formula(serial++), scope)),
    peer: {
      name: 'subscript',
      make: () => overScopes(peerScopes, (scope) => justin(formula(serial++))(scope)),
    },
  },
  {
    name: 'compiled',
    api: (math) => overScopes(scopes, math.compile(formula(3.5)).evaluate),
    peer: { name: 'subscript', make: () => overScopes(peerScopes, justin(formula(3.5))) },
  },
  {
    name: 'multiply-512',
    api: (math) =>
      using(
        () => math.matrix(square(512)),
        (a) => math.multiply(a, a),
      ),
    peer: {
      name: 'ml-matrix',
      make: () =>
        using(
          () => new Matrix(square(512)),
          (a) => a.mmul(a),
        ),
    },
  },
  {
    name: 'lusolve-500',
    api: (math) =>
      using(
        () => math.matrix(square(500)),
        (a) => math.lusolve(a, list(500, Number)),
      ),
    peer: {
      name: 'ml-matrix',
      make: () =>
        using(
          () => new Matrix(square(500)),
          (a) => solve(a, Matrix.columnVector(list(500, Number))),
        ),
    },
  },
]
