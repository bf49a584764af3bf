import { expect, test } from 'vitest'
import { bothRefuse, unexplained } from './exceptions.js'
import { instances } from './instances.js'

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

test.each([...USES, ...IN_EXPRESSIONS])('%s passes a callback the same arguments', (use) => {
  const pair = instances()
  const collections = COLLECTIONS.filter((source) => !use.startsWith('c.') || source.startsWith('m.'))
  const sources = collections.flatMap((c) => CALLBACKS.map((f) => withNotes(use, c, f)))
  expect(unexplained(sources, () => pair)).toEqual([])
})

test('sort, partitionSelect and map of two collections take the same callbacks', () => {
  const pair = instances()
  const orders = ["'asc'", "'desc'", '(a,b)=>b-a', 'm.compare', "m.typed({'number,number':(a,b)=>a-b})"]
  const sources = ['[3,1,2]', 'm.matrix([3,1,2])', 'm.range(1,4)', '[[1,0],[3,4]]'].flatMap((c) => [
    ...orders.flatMap((order) => [`m.sort(${c},${order})`, `m.partitionSelect(${c},1,${order})`]),
    ...CALLBACKS.map((f) => withNotes('m.map(c,c,f)', c, f)),
  ])
  expect(unexplained(sources, () => pair, bothRefuse)).toEqual([])
})
