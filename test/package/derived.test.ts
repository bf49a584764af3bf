import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import * as source from '../../src/index.js'

const built = createRequire(import.meta.url)('mathwright')

test('the build has every export and factory of the source', () => {
  expect(Object.keys(built).sort()).toEqual(Object.keys(source).sort())
  expect(Object.keys(built.all).sort()).toEqual(Object.keys(source.all).sort())
})

test('packing loses nothing of the help texts', () => expect(built.docs).toEqual(source.docs))
