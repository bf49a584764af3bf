import { expect, test } from 'vitest'
import { all, create } from '../../src/index.js'
import { callsOf } from '../differential/corpora/signatures.js'
import { typedNames } from '../differential/instances.js'
import { chooser, run } from '../differential/samples.js'

test('a method that is added to the matrix classes of one instance shows in no other', () => {
  const [mine, other] = [create(all), create(all)]
  const early = mine.zeros(2)
  mine.Matrix.prototype.anywhere = () => 1
  mine.DenseMatrix.prototype.ifDense = () => 2
  mine.SparseMatrix.prototype.ifSparse = () => 3
  const offered = (x) => ['anywhere', 'ifDense', 'ifSparse'].filter((name) => name in x)
  expect([early, mine.range(0, 2), mine.compile('[1] * 2').evaluate()].map(offered)).toEqual(
    Array(3).fill(['anywhere', 'ifDense']),
  )
  expect(offered(mine.sparse([1]).map((x) => x))).toEqual(['anywhere', 'ifSparse'])
  expect([other.zeros(2), other.sparse([1]), other.range(0, 2)].flatMap(offered)).toEqual([])
})

test('instanceof holds across instances, and tells a subclass apart', () => {
  const [mine, other] = [create(all), create(all)]
  class Grid extends mine.DenseMatrix {}
  const classes = [mine.Matrix, mine.DenseMatrix, mine.SparseMatrix, Grid]
  expect(classes.map((Class) => other.matrix([1]) instanceof Class)).toEqual([true, true, false, false])
  expect(classes.map((Class) => new Grid([1]) instanceof Class)).toEqual([true, true, false, true])
  expect(mine.zeros(1).constructor).toBe(mine.DenseMatrix)
})

test('every matrix in the result of a function is of the classes of its instance', () => {
  const m = create(all)
  m.Matrix.prototype.isOwn = true
  const hasStranger = (x) =>
    m.isMatrix(x)
      ? !x.isOwn && x.storage() !== 'range'
      : (Array.isArray(x) || x?.constructor === Object) && Object.values(x).some(hasStranger)
  const A = 'm.matrix([[2,1],[1,3]])'
  const sources = [
    ...typedNames(m).flatMap((name) => callsOf(m, name, chooser('', name))),
    ...['eigs', 'schur', 'svd', 'lup', 'qr'].map((name) => `m.${name}(${A})`),
    `m.slu(m.sparse(${A}),1,1)`,
    `m.solveODE((t,y)=>y,m.matrix([0,1]),m.matrix([1]))`,
    `JSON.parse(JSON.stringify([${A},m.sparse([1])]),m.reviver)`,
    `[${A}.rows(),${A}.diagonal(),m.DenseMatrix.diagonal([2,2],1)]`,
  ]
  const resultOf = (source) => {
    try {
      return run(source, m)
    } catch {}
  }
  expect(sources.filter((source) => hasStranger(resultOf(source)))).toEqual([])
})
