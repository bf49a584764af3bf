/** In expressions, `==` and `!=` also compare words. Texts that both read as numbers compare as those, as in mathjs. */
import { type Dependencies, signatures } from '../../core/define.js'
import { Dispatcher } from '../../core/dispatch/dispatcher.js'
import type { Registry } from '../../core/instance/registry.js'
import { isDenseMatrix, lazyRangeOf } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { createEqual } from '../../functions/relational/equal.js'
import { createUnequal } from '../../functions/relational/unequal.js'
import { pairwise } from '../../matrices/entrywise.js'
import { defineTransform, type Transform } from './define.js'

function holdsText(x: unknown): boolean {
  if (typeof x !== 'object') return typeof x === 'string'
  if (Array.isArray(x)) return x.some(holdsText)
  return isDenseMatrix(x) && !lazyRangeOf(x) && holdsText(x.valueOf())
}

/** Of the texts that start with a letter, only `Infinity` is a number. */
function isWord(text: string): boolean {
  const letter = text.charCodeAt(0) | 32
  return (letter >= 97 && letter <= 122 && text[0] !== 'I') || Number.isNaN(Number(text))
}

const areWords = (x: unknown, y: unknown): boolean =>
  typeof x === 'string' && typeof y === 'string' && (isWord(x) || isWord(y))

function withWords(compare: Operation, ifSame: boolean, registry: Registry): Operation {
  const { front: onTexts } = new Dispatcher(registry, compare.name, (self) =>
    signatures(
      { 'any, any': (x, y) => (areWords(x, y) ? (x === y) === ifSame : compare(x, y)) },
      pairwise(self),
    ),
  )
  const either: Operation = (...args) => {
    if (args.length === 2 && areWords(args[0], args[1])) return (args[0] === args[1]) === ifSame
    return (holdsText(args[1]) && holdsText(args[0]) ? onTexts : compare)(...args)
  }
  // As a callback, it must still show the signatures that say how many arguments it takes.
  return Object.setPrototypeOf(Object.defineProperty(either, 'name', { value: compare.name }), compare)
}

export const createEqualTransform: Transform<'equal'> = defineTransform(createEqual, (equal, { registry }) =>
  withWords(equal, true, registry),
)
export const equalTransformDependencies: Dependencies = { createEqualTransform }

export const createUnequalTransform: Transform<'unequal'> = defineTransform(
  createUnequal,
  (unequal, { registry }) => withWords(unequal, false, registry),
)
export const unequalTransformDependencies: Dependencies = { createUnequalTransform }
