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

export const methods = [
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
