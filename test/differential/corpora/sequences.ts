/** Several calls on one object, with its state after each. */
import { chooser, SEEDS } from '../samples.js'

const VECTOR_STEPS = [
  'x.set([1],7)',
  'x.set([5],2,-1)',
  'x.resize([2])',
  'x.resize([6],9)',
  'x.subset(m.index([0,1]),[8,9])',
  'x.subset(m.index(4),3)',
  'x.get([1])',
  'x.valueOf()[0] = 4',
  'held[1] = 6',
  'x = x.clone()',
  'x = m.multiply(x,2)',
  'x = m.add(x,1)',
  'x = m.flatten(x)',
  "m.sort(x,'desc')",
  'm.sum(x)',
  'm.max(x)',
  'm.mean(x)',
  'x.toString()',
  'JSON.stringify(x)',
  'm.concat(x,x)',
  'x.map((v) => v + 1)',
  "m.evaluate('x[2] = 0; x[end]', {x})",
  "m.evaluate('x[1:2]', {x})",
  'm.subset(x,m.index(0),5)',
  'x = m.transpose(x)',
]

const TABLE_STEPS = [
  'x.set([1,0],7)',
  'x.set([0,0],0)',
  'x.set([2,3],2)',
  'x.resize([2,2])',
  'x.resize([3,3],1)',
  'x.reshape([-1,2])',
  'x.swapRows(0,1)',
  'x.subset(m.index([0,1],[0,1]),[[1,0],[0,2]])',
  'x.subset(m.index([0,1],[1]))',
  'x.get([1,1])',
  'x.diagonal()',
  'x = x.clone()',
  'x = m.transpose(x)',
  'x = m.add(x,x)',
  'x = m.multiply(x,m.transpose(x))',
  'x.toString()',
  'x.size().pop()',
  'x.toArray().pop()',
  'x = JSON.parse(JSON.stringify(x), m.reviver)',
  "m.evaluate('x[2,2] = 5', {x})",
  'm.row(x,0)',
  '[...x].length',
]

const UNIT_STEPS = [
  "x = x.to('m')",
  'x = x.toSI()',
  'x = x.abs()',
  'x = x.clone()',
  'x = m.multiply(x,1000)',
  'x = m.unaryMinus(x)',
  "x = m.add(x,m.unit('2 ft'))",
  'x.fixPrefix = !x.fixPrefix',
  'x.value = 2',
  'x.format(5)',
  "x.toNumber('mm')",
  'x._normalize(3)',
  'x._denormalize(3)',
  "x.splitUnit(['m','cm']).map((part) => part.format(5))",
  'x = m.Unit.fromJSON(x.toJSON())',
]

const PARSER_STEPS = [
  "x.evaluate('a = 2')",
  "x.evaluate('a = a + 1')",
  "x.evaluate('f(t) = a t')",
  "x.evaluate('f(3)')",
  "x.evaluate('v = 1:3')",
  "x.evaluate('w = v')",
  "x.evaluate('v[2] = a')",
  "x.evaluate('v[end + 1] = 0')",
  "x.evaluate('sum(v)')",
  "x.evaluate('pi = 3')",
  "x.evaluate('2 pi')",
  "x.set('a',5)",
  "x.get('v')",
  "x.remove('pi')",
  'x.clear()',
  "x.evaluate('o = {v: v}; o.v[1] = 9')",
]

const NODE_STEPS = [
  'x = x.cloneDeep()',
  'x = x.clone()',
  'x.args.reverse()',
  "x.args[0] = m.parse('y')",
  "x.op = '*', x.fn = 'multiply'",
  'x.evaluate({y:2,z:3})',
  'x.compile().evaluate({y:5,z:1})',
  'x.toString()',
  'x.toTex()',
  "x.equals(m.parse('y + z'))",
  'x = JSON.parse(JSON.stringify(x), m.reviver)',
  "x = x.transform((n) => n.name === 'z' ? m.parse('4') : n)",
  "x.traverse((n) => { if (n.name === 'y') n.name = 'z' })",
]

const SUBJECTS = [
  [['m.matrix([3,1,2])', 'm.range(1,4)', "m.evaluate('2:2:8')", 'm.zeros(3)'], VECTOR_STEPS],
  [
    ['m.matrix([[1,2],[0,4]])', 'm.sparse([[1,2],[0,4]])', 'm.identity(2)', "m.identity(2,'sparse')"],
    TABLE_STEPS,
  ],
  [["m.unit(5,'cm')", "m.unit('-3 km')"], UNIT_STEPS],
  [['m.parser()'], PARSER_STEPS],
  [["m.parse('y + z')", "m.parse('2 y - z ^ 2')"], NODE_STEPS],
]

/** A step that fails leaves its message. A sparse result is noted by its entries, whose order in storage is free. `held` is the storage of a dense matrix, from before the first step. */
function program(start, steps) {
  const holds =
    steps.some((step) => step.includes('held')) || steps.length % 2 ? 'x.isMatrix && x.valueOf()' : '0'
  const noted = steps.map((step) => `note(() => (${step}))`).join('; ')
  return `((x, log = [], dense = (v) => v?.isSparseMatrix ? v.toArray() : v, held = ${holds}, note = (step) => { try { log.push(m.format(dense(step()), 10)) } catch (error) { log.push(error.message) } }) => { ${noted}; return [log, x, held] })(${start})`
}

export const sequences = SEEDS.map((seed) => ({
  name: `a sequence of calls on one object gives the same results and states, seed ${seed}`,
  sources() {
    const pick = chooser(seed, 'sequences')
    return SUBJECTS.flatMap(([starts, steps]) =>
      Array.from({ length: 60 }, () =>
        program(
          pick(starts),
          Array.from({ length: pick([3, 4, 5, 6]) }, () => pick(steps)),
        ),
      ),
    )
  },
}))
