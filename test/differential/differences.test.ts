import { expect, test } from 'vitest'
import { compare } from './compare.js'
import { CORPORA } from './corpora/index.js'
import { EXCEPTIONS } from './exceptions.js'

const reports = new Map()

function reportOf(corpus) {
  if (!reports.has(corpus)) reports.set(corpus, compare(corpus))
  return reports.get(corpus)
}

test.each(CORPORA.map((corpus) => [corpus.name, corpus]))('%s', (_, corpus) => {
  const { count, unexplained, excusedIfConstant } = reportOf(corpus)
  expect(count).toBeGreaterThan(20)
  expect(unexplained).toEqual([])
  expect(excusedIfConstant).toEqual([])
})

test.skipIf(process.env.SEED)('every exception is needed', () => {
  const isUsed = (exception) => CORPORA.some((corpus) => reportOf(corpus).used.has(exception))
  expect(EXCEPTIONS.filter((exception) => !isUsed(exception)).map(({ why }) => why)).toEqual([])
})
