import { bothRefuse } from '../outcome.js'

const COLLECTIONS = [
  '[3,1,2]',
  '[[1,0],[3,4]]',
  '[]',
  'm.matrix([3,1,2])',
  'm.matrix([[1,0],[3,4]])',
  'm.sparse([[1,0],[3,4]])',
  'm.range(1,4)',
]

/** Each passes what it gets to `note`. */
const CALLBACKS = [
  '()=>note()',
  '(a)=>note(a)',
  '(a,b)=>note(a,b)',
  '(a,b,c)=>note(a,b,c)',
  '(...a)=>note(...a)',
  '(a,b=1)=>note(a,b)',
  'function(a){return note(...arguments)}',
  'm.typed({number:note})',
  "m.typed({'number,Array':note})",
  "m.typed({'number,Array,any':note})",
  "m.typed({number:note,'number,Array':note})",
  "m.typed({'number,number':note})",
  "m.typed('f',{Date:note})",
  'm.sqrt',
  'm.isPositive',
]

const USES = ['m.map(c,f)', 'm.forEach(c,f)', 'm.filter(c,f)', 'c.map(f)', 'c.forEach(f)']
const IN_EXPRESSIONS = ['map', 'forEach', 'filter'].map((name) => `m.evaluate('${name}(c,f)',{c,f})`)

const withNotes = (use, collection, callback) =>
  `((notes, note = (...args) => notes.push(args), c = ${collection}, f = ${callback}) => [${use}, notes])([])`

const ORDERS = ["'asc'", "'desc'", '(a,b)=>b-a', 'm.compare', "m.typed({'number,number':(a,b)=>a-b})"]

export const callbacks = [
  ...[...USES, ...IN_EXPRESSIONS].map((use) => ({
    name: `${use} passes a callback the same arguments`,
    sources: () =>
      COLLECTIONS.filter((c) => !use.startsWith('c.') || c.startsWith('m.')).flatMap((c) =>
        CALLBACKS.map((f) => withNotes(use, c, f)),
      ),
  })),
  {
    name: 'sort, partitionSelect and map of two collections take the same callbacks',
    skips: bothRefuse,
    sources: () =>
      ['[3,1,2]', 'm.matrix([3,1,2])', 'm.range(1,4)', '[[1,0],[3,4]]'].flatMap((c) => [
        ...ORDERS.flatMap((order) => [`m.sort(${c},${order})`, `m.partitionSelect(${c},1,${order})`]),
        ...CALLBACKS.map((f) => withNotes('m.map(c,c,f)', c, f)),
      ]),
  },
]
