import { run } from '../samples.js'

const NODES = [
  '2',
  'x',
  '-x',
  'f(x)',
  'a.b',
  'a[1]',
  'a=1',
  '[1,2]',
  '1:2',
  'f(x)=1',
  '(x)',
  'a;b',
  '{a:1}',
  'a?b:c',
  '1<2<3',
]
const OWNERS = [
  "m.unit(5,'cm')",
  "m.unit('2 kg m/s^2')",
  "m.unit('cm')",
  "m.unit(m.bignumber(3),'inch')",
  "m.unit(m.fraction(1,3),'hour')",
  "m.unit(20,'degC')",
  'm.complex(3,-4)',
  'm.fraction(-7,3)',
  'm.matrix([1,2,3])',
  "m.matrix([[1,2],[3,0]],'dense','number')",
  'm.sparse([[1,2],[3,0]])',
  'm.range(1,4)',
  'new m.Range(0,6,2)',
  'new m.ImmutableDenseMatrix([1,2])',
  'new m.ResultSet([1,2])',
  'm.index([0,1],1)',
  'm.parser()',
  ...NODES.map((text) => `m.parse('${text}')`),
]
const ARGUMENTS = [
  '',
  '2',
  "'m'",
  '[0,1]',
  '[3,3],7',
  '[4,1]',
  'm.index([0,1],0)',
  'm.index(0,1),5',
  'OWNER',
  '{precision:2}',
]

function methodsOf(value) {
  const prototype = Object.getPrototypeOf(value)
  if (prototype === Object.prototype) return []
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([name, { value }]) => typeof value === 'function' && !/^(_|constructor)/.test(name))
    .map(([name]) => name)
  return [...new Set([...own, ...methodsOf(prototype)])]
}

const STATICS = {
  'new m.Complex': ['', '1,2', "'1 - 2i'", '{r:2,phi:1}', '{re:1,im:2}', '[1,2]'],
  'm.Complex.fromPolar': ['2,1', '{r:2,phi:1}', "2,m.unit('30 deg')"],
  'm.Complex.compare': ['m.complex(1,2),m.complex(1,3)', 'm.complex(2,2),m.complex(1,3)'],
  'new m.DenseMatrix': [
    '',
    '[1,2]',
    "[[1],[2]],'number'",
    'm.sparse([1,0])',
    '{data:[1],size:[1]}',
    'm.range(0,2)',
  ],
  'new m.SparseMatrix': ['', '[1,0]', "[[1,0]],'number'", 'm.matrix([[1,0]])', 'm.range(0,2)'],
  'new m.ImmutableDenseMatrix': ['', '[1,2]', 'm.matrix([1])', '{data:[1],size:[1]}'],
  'm.DenseMatrix.diagonal': ['[2,3],5', '[3,3],[1,2],1', '[3,3],m.matrix([1,2]),-1,7'],
  'm.SparseMatrix.diagonal': ['[2,3],5', '[3,3],[1,2],1'],
  'new m.Index': ['', '1,[0,2]', "'a'", '[true,false]', 'm.range(0,2),m.matrix([1])'],
  'm.Index.create': ['[]', '[1,[0,2]]'],
  'new m.Range': ['', '1,4', '4,0,-2', '0,1,0.25'],
  'm.Range.parse': ["'0:2:6'", "'1:3'", "'x'", '2'],
  'new m.Unit': ['2', "2,'cm'", "null,'kg'", "2,m.unit('ft')"],
  'm.Unit.parse': ["'2 cm'", "'kg m/s^2'", "'2',{allowNoUnits:true}"],
  'm.Unit.isValuelessUnit': ["'cm'", "'2 cm'", "'xyz'"],
  'm.Unit.getUnitSystem': [''],
  'new m.ResultSet': ['', '[1,2]'],
}

export const methods = [
  {
    name: 'constructors and static methods give the same results',
    sources: () =>
      Object.entries(STATICS).flatMap(([callee, lists]) => lists.map((list) => `${callee}(${list})`)),
  },
  {
    name: 'a method that mathjs can apply gives the same result, and leaves its owner in the same state',
    skips: (theirs) => Boolean(theirs.error),
    sources: (m) =>
      OWNERS.flatMap((owner) =>
        methodsOf(run(owner, m)).flatMap((name) =>
          ARGUMENTS.map((list) => `((x) => [x.${name}(${list.replace('OWNER', owner)}), x])(${owner})`),
        ),
      ),
  },
]
