import * as mathjs from 'mathjs'
import { expect, test } from 'vitest'
import * as ours from '../../src/index.js'

const { addDependencies, create, evaluateDependencies, factory } = ours

const listsOf = (library) =>
  new Map(Object.entries(library).filter(([name]) => name.endsWith('Dependencies')))

test('a partial instance offers every name that it offers in mathjs', () => {
  const lists = [...listsOf(mathjs)]
  const ourLists = listsOf(ours)
  expect(lists.length).toBeGreaterThan(300)
  const everywhere = new Set(Object.keys(mathjs.create({})))
  const lacking = lists.flatMap(([list, theirs]) => {
    const instance = create({ [list]: ourLists.get(list) })
    return Object.keys(mathjs.create({ [list]: theirs }))
      .filter((name) => !everywhere.has(name) && instance[name] === undefined)
      .map((name) => `${list} lacks ${name}`)
  })
  expect(lacking).toEqual([])
})

test('it stays partial, so its expressions cannot name the rest', () => {
  expect(() => create({ evaluateDependencies }).evaluate('sin(1)')).toThrow('Undefined function sin')
})

test('a name that only came along gives way to an import, once', () => {
  const math = create({ addDependencies })
  math.import({ isZero: () => 'own' })
  expect(math.isZero(0)).toBe('own')
  expect(() => math.import({ isZero: () => 'again' })).toThrow('already exists')
  expect(() => math.import({ add: () => 0 })).toThrow('already exists')
  math.import(factory('numeric', [], () => () => 'made'))
  expect(math.numeric(1)).toBe('made')
})
