import fc from 'fast-check'
import reference from 'typed-function'
import { describe, expect, test } from 'vitest'
import { typed as ours } from '../../src/index.js'

/** What a program gives or throws with a fresh `typed`. */
function outcome(library, program) {
  try {
    return { value: program(library.create()) }
  } catch ({ name, message, data }) {
    return { name, message, data: JSON.stringify(data) }
  }
}

function expectSame(program) {
  expect(outcome(ours, program)).toEqual(outcome(reference, program))
}

const attempt = (work) => outcome({ create() {} }, work)

describe('agrees with typed-function', () => {
  const TYPES = ['number', 'string', 'boolean', 'Array', 'null', 'Even']
  const type = fc.constantFrom(...TYPES)
  const union = fc.oneof(
    {
      weight: 6,
      arbitrary: fc.uniqueArray(type, { minLength: 1, maxLength: 3 }).map((names) => names.join(' | ')),
    },
    fc.constant('any'),
  )
  const signature = fc
    .tuple(fc.array(union, { maxLength: 2 }), fc.option(fc.tuple(fc.boolean(), union), { freq: 2 }))
    .map(([fixed, last]) => [...fixed, ...(last ? [(last[0] ? '...' : '') + last[1]] : [])].join(', '))
  const conversions = fc.uniqueArray(
    fc.tuple(type, type).filter(([from, to]) => from !== to),
    { selector: String, maxLength: 8 },
  )
  const calls = fc.array(fc.array(fc.constantFrom(1, 2, 'a', true, [], null, undefined), { maxLength: 4 }), {
    minLength: 8,
  })

  test('on the order of signatures, dispatch, look-up and errors', () =>
    fc.assert(
      fc.property(
        fc.uniqueArray(signature, { minLength: 1, maxLength: 5 }),
        conversions,
        fc.boolean(),
        calls,
        fc.array(signature, { minLength: 4 }),
        (texts, pairs, isEvenFirst, argumentLists, sought) =>
          expectSame((typed) => {
            typed.addTypes([{ name: 'Even', test: (x) => x === 2 }], isEvenFirst ? 'number' : undefined)
            typed.addConversions(pairs.map(([from, to]) => ({ from, to, convert: (x) => ({ [to]: x }) })))
            const fn = typed('f', Object.fromEntries(texts.map((text) => [text, (...args) => [text, args]])))
            return [
              Object.keys(fn.signatures),
              fn._typedFunctionData.signatures.map(({ name, fn }) => [name, fn()]),
              argumentLists.map((args) => [attempt(() => fn(...args)), typed.resolve(fn, args)?.name]),
              sought.flatMap((text) =>
                [true, false].map((exact) => attempt(() => typed.findSignature(fn, text, { exact }).name)),
              ),
            ]
          }),
      ),
      { numRuns: 1500 },
    ))

  const id = (x) => x
  const toText = { from: 'number', to: 'string', convert: String }
  const signed = (name, signature) => Object.assign({ [name]: () => name }[name], { signature })

  test.each([
    (t) => Object.keys(t).sort(),
    (t) => [t({ number: id }).length, t({ number: id }).name, t.createCount],
    (t) => t(),
    (t) => t('f', {}),
    (t) => t({ number: id }, 3),
    (t) => t(id),
    (t) => t({ Number: id }),
    (t) => t({ nothing: id }),
    (t) => t({ '...number , string': id }),
    (t) => t({ ' ... ': id })(1, 'a'),
    (t) => t({ number: id }, { number: () => 1 }),
    (t) => t({ number: id }, { number: id })(1),
    (t) => t(t('f', { number: id }), t('g', { string: id })),
    (t) => t(t({ number: id }), t('g', { string: id })).name,
    (t) => t('h', t('f', { number: id }), t('g', { string: id })).name,
    (t) => t(signed('f', 'number'), signed('f', 'string'))('a'),
    (t) => t({ number: signed('f', 'number'), string: id }).name,
    (t) => t({ number: signed('f', 'number'), string: signed('g', 'string') }),
    (t) => t({ number: Object.assign(() => 1, { toString: () => 'this(1)' }) }),
    (t) =>
      ({
        k: 3,
        f: t({
          '...number'(xs) {
            return [this.k, xs]
          },
        }),
      }).f(1, 2),
    (t) => t({ number: id, string: t.referTo('number', (f) => (s) => f(s.length)) })('abc'),
    (t) =>
      t({
        null: t.referTo('string', (f) => () => f('ab')),
        string: t.referTo('number', (f) => (s) => f(s.length)),
        number: id,
      })(null),
    (t) => t({ string: t.referTo('number', id) }),
    (t) => t({ string: t.referTo('number', id), number: t.referTo('string', id) }),
    (t) =>
      t(t({ Array: t.referToSelf((self) => (xs) => xs.map((x) => self(x))) }), { number: (x) => -x })([
        1,
        [2],
      ]),
    (t) => t.referTo('number'),
    (t) => t.referTo(1, id),
    (t) => t.referToSelf(),
    (t) => t.find(id, 'number'),
    (t) => t.resolve(id, []),
    (t) => t.find(t({ 'number, any': (x, y) => [x, y] }), ['number', 'string'])(1, 'a'),
    (t) => [t.isTypedFunction(id), t.isTypedFunction(t({ '': id }))],
    (t) => t.addType({ name: 'number', test: id }),
    (t) => t.addType({ name: 'T' }),
    (t) => t.addType(),
    (t) => t.addTypes([], 'T'),
    (t) =>
      [true, false].map(
        (before) => t.addType({ name: `${before}`, test: id }, before) ?? t._findType(`${before}`).index,
      ),
    (t) => t.clear() ?? t({ number: id }),
    (t) => t.clear() ?? t.addType({ name: 'T', test: id }) ?? t({ T: id })(0),
    (t) => t.addConversion({ from: 'number', to: 'string' }),
    (t) => t.addConversion({ ...toText, to: 'number' }),
    (t) => t.addConversions([toText, toText]),
    (t) =>
      t.addConversions([toText, { ...toText, convert: () => '?' }], { override: true }) ??
      t.convert(1, 'string'),
    (t) => t.addConversion(toText) ?? t.convert(null, 'string'),
    (t) => t.addConversion(toText) ?? t.clearConversions() ?? t.convert(1, 'string'),
    (t) => t.addConversion(toText) ?? t.removeConversion(toText) ?? t({ string: id })(1),
    (t) => t.addConversion(toText) ?? t.removeConversion({ ...toText, convert: id }),
    (t) => t.removeConversion(toText),
    (t) =>
      Object.assign(t, { onMismatch: (name, args, all) => [name, [...args], all.length] })('f', {
        number: id,
      })('a'),
  ])('on %s', expectSame)
})

test.each([
  [ours, reference],
  [reference, ours],
])('functions pass between it and typed-function', (maker, user) => {
  const lengths = maker('f', {
    'string | boolean': (x) => String(x).length,
    Array: maker.referToSelf((self) => (xs) => xs.map((x) => self(x))),
  })
  expect(user.find(lengths, 'string', { exact: true })('ab')).toBe(2)
  expect(user.resolve(lengths, [true]).name).toBe('boolean')
  expect(user(lengths, { number: (x) => -x })(['a', 2])).toEqual([1, -2])
})
