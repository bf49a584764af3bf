/** Who shares what: a change to a result must reach the arguments only where it does in mathjs, and the other way round. */
import { typedNames } from '../instances.js'

const Z = 'm.complex(2,1)'
const ROWS = `[[${Z},m.complex(0,1)],[m.complex(1,0),m.complex(3,2)]]`
const COLLECTIONS = [
  ROWS,
  `m.matrix(${ROWS})`,
  `m.sparse(${ROWS})`,
  `[${Z},${Z}]`,
  `m.matrix([${Z},${Z}])`,
  `[[${Z}]]`,
  Z,
]
const MORE = ['', ',0', ',1', ',[2,2]', ',[4,1]', ',x', ',m.index(0,[0,1])', ',m.index(0,0),5']

/** Whether `result` holds an array, a matrix or a Complex that `x` holds too. */
const SHARES = `(x, result) => {
  const parts = (v) => typeof v !== 'object' || !v ? [] : v.isComplex ? [v] : [v, ...Object.values(v).flatMap(parts)]
  const own = new Set(parts(x))
  return parts(result).some((part) => own.has(part))
}`

const METHODS = [
  'clone()',
  'toArray()',
  'valueOf()',
  'size()',
  'diagonal()',
  'resize([3,3],0,true)',
  'reshape([4,1],true)',
  'map((z) => z)',
]

const sharing = (collection, call) => `((x) => [(${SHARES})(x, ${call}), x])(${collection})`

export const mutation = [
  {
    name: 'a result shares no more with its argument than in mathjs, and leaves it as mathjs does',
    // Sharing less is safe.
    skips: (theirs, ours) => Boolean(theirs.error || ours.error) || (theirs.value[0] && !ours.value[0]),
    sources: (m) => [
      ...typedNames(m).flatMap((name) =>
        COLLECTIONS.flatMap((x) => MORE.map((more) => sharing(x, `m.${name}(x${more})`))),
      ),
      ...COLLECTIONS.flatMap((x) => METHODS.map((method) => sharing(x, `x.${method}`))),
    ],
  },
  {
    name: 'an Array of Matrix rows is a matrix wherever it is one in mathjs',
    skips: (theirs) => Boolean(theirs.error),
    sources(m) {
      const [rows, plain] = ['[m.matrix([2,1]),m.matrix([1,3])]', '[[2,1],[1,3]]']
      const lists = [
        rows,
        `${rows},${plain}`,
        `${plain},${rows}`,
        `${rows},[1,2]`,
        `[1,2],${rows}`,
        `${rows},1`,
        `2,${rows}`,
      ]
      return typedNames(m).flatMap((name) => lists.map((list) => `m.${name}(${list})`))
    },
  },
]
