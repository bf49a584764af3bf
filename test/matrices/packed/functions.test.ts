/** Every function gives for a packed matrix what it gives for a dense one. New functions are picked up by themselves. */
import { describe, expect, test } from 'vitest'
import { all, create } from '../../../src/index.js'
import { outcomeOf, showOutcome } from '../../differential/outcome.js'
import { callOf, chooser, run, SEEDS } from '../../differential/samples.js'

const NOT_ON_MATRICES = [
  'config',
  'create',
  'evaluateAsync',
  'import',
  'typed',
  'createUnit',
  'on',
  'off',
  'once',
  'emit',
]
/** These tell the storages apart. */
const OF_STORAGE = ['typeOf', 'isDenseMatrix', 'isPackedMatrix']
/** Their results come from the caller's values. */
const PASSING_ON = ['chain', 'pickRandom', 'reduce', 'replacer', 'reshape', 'reviver', 'subset']

/** An instance whose `operand(data)` makes a matrix of the given storage, and remembers it. */
function instanceFor(storage, config) {
  const m = create(all, { randomSeed: 'packed', ...config })
  const operands = []
  m.operand = (data) => {
    operands.push(m.matrix(data, storage))
    return operands[operands.length - 1]
  }
  return { m, operands }
}

const ENTRIES = [0, 1, 1, 2, 2, 3, 4, -1, -3, 0.5, -2.5, 0.1, 7.75]
const ODD_ENTRIES = [...ENTRIES, '-0', Number.NaN, Infinity, -Infinity, 1e308, 5e-324]
const SHAPES = [[1], [2], [3], [3], [2, 2], [2, 2], [3, 3], [2, 3], [3, 1], [1, 2], [2, 1, 2], [0], [2, 0]]
const OTHERS = ['0', '1', '2', '0.5', '(x)=>x', '[1,2]', '[1,2,3]', 'm.complex(1,2)', "'x'"]

/** Calls in which the usual samples are joined by packed operands, and in place of some of them. */
function callsOf(name, signatures, pick) {
  const entries = pick([ENTRIES, ENTRIES, ODD_ENTRIES])
  const usual = pick(SHAPES)
  const nested = ([length, ...rest]) =>
    length === undefined ? pick(entries) : `[${Array.from({ length }, () => nested(rest))}]`
  const operand = () => `m.operand(${nested(pick([usual, usual, usual, pick(SHAPES)]))})`
  const calls = [1, 2, 3].map(
    (count) =>
      `m.${name}(${Array.from({ length: count }, (_, i) => (pick([i, 0, 1]) === 0 ? operand() : pick(OTHERS)))})`,
  )
  for (const signature of signatures) {
    const parameters = signature.split(',')
    if (!parameters.some((types) => /Matrix|Array|any/.test(types))) continue
    const args = parameters.map((types) =>
      /Matrix|Array|any/.test(types) && pick([1, 1, 1, 0])
        ? operand()
        : callOf('f', types, pick).slice('m.f('.length, -1),
    )
    calls.push(`m.${name}(${args})`)
  }
  return calls.filter((call) => call.includes('m.operand'))
}

/** Datatypes are left out, and so is the name of the class in errors. */
const shown = (outcome) =>
  showOutcome(outcome)
    .replace(/,"\w+"\)/g, ')')
    .replace(/Matrix ?[|,] ?DenseMatrix|(Dense|Packed)Matrix/g, 'Matrix')
    .replace(/value: \{"mathjs":"Matrix".*/, '')

/** The dense matrices of numbers in a result. */
function denseParts(m, value) {
  if (m.isMatrix(value))
    return m.typeOf(value) === 'DenseMatrix' && [...value].every((entry) => m.isNumber(entry.value))
      ? [value]
      : []
  return Array.isArray(value) || m.isObject(value)
    ? Object.values(value).flatMap((part) => denseParts(m, part))
    : []
}

describe.each([
  ['by default', {}, SEEDS],
  ['with other settings', { matrix: 'Array', predictable: true, number: 'BigNumber' }, SEEDS.slice(0, 2)],
])('%s', (_, config, seeds) => {
  const [dense, packed] = ['dense', 'packed'].map((storage) => instanceFor(storage, config))
  const names = Object.keys(dense.m).filter(
    (name) =>
      /^[a-z]/.test(name) &&
      ![...NOT_ON_MATRICES, ...OF_STORAGE, 'operand'].includes(name) &&
      typeof dense.m[name] === 'function',
  )

  test('finds the functions', () => expect(names.length).toBeGreaterThan(300))

  test.each(names)('%s', (name) => {
    const signatures = Object.keys(dense.m[name].signatures ?? {}).filter((key) =>
      /Matrix|Array|any/.test(key),
    )
    for (const seed of seeds) {
      const pick = chooser(seed, name)
      const some = signatures.length > 6 ? Array.from({ length: 6 }, () => pick(signatures)) : signatures
      for (const call of callsOf(name, some, pick)) {
        let result = null
        const [wanted, got] = [dense, packed].map(({ m, operands }) => {
          operands.length = 0
          result = null
          const outcome = outcomeOf(() => {
            result = run(call, m)
            return result
          })
          return { call, outcome: shown(outcome), operands: shown(outcomeOf(() => operands)) }
        })
        expect(got).toEqual(wanted)
        if (PASSING_ON.includes(name) || call.includes("'dense'")) continue
        expect(denseParts(packed.m, result), call).toEqual([])
      }
    }
  })
})
