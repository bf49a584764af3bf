// Overloads are declared by hand. This calls each of them, and holds what comes back to what is declared.
import { expect, test } from 'vitest'
import { all, create } from '../../src/index.js'
import { compileProgram, conforms } from './declarations.js'

/** Each is both JavaScript, to be run, and TypeScript, to be checked. */
const SAMPLES_BY_TYPE = [
  ['2', '1', '0', '0.5', '[[4, 1], [1, 3]]'],
  ['2', '1', '[1, 2]'],
  ['math.matrix([[4, 1], [1, 3]])', 'math.sparse([[4, 1], [1, 3]])', '1'],
  ['math.bignumber(2)', 'math.bignumber(0.5)', 'math.bignumber([[4, 1], [1, 3]])'],
  ['[math.bignumber(1), math.bignumber(2)]'],
  ['2n', '3n'],
  ['math.fraction(2)'],
  ['math.complex(1, 2)'],
  ["math.unit('2 rad')"],
]
const OTHER_SAMPLES = [
  ...[
    'true',
    'false',
    "'x'",
    "'2'",
    "'rad'",
    "'dense'",
    "'packed'",
    '{ re: [1, 2] }',
    "'1:3'",
    "'x^2 - 1'",
    "'x > 1'",
    "math.unit('rad')",
    "[math.unit('2 rad')]",
    "math.unit('ppm')",
    "math.unit('2 days')",
    'new Date(0)',
  ],
  ...['[1, 2, 3]', '[2]', '[0.5]', "['x']", "['rad']", "['2']", "['n + 0 -> n']", 'new Float64Array([1, 2])'],
  ...[
    'math.matrix([1, 2])',
    'math.matrix([1, 2, 3])',
    "math.matrix(['2'])",
    "math.parse('x + 1')",
    "[[math.parse('x')]]",
    "'x > 1'",
    'math.index(0)',
    "[[math.parse('x')]]",
  ],
  ...[
    '() => 0',
    '(t, y) => y',
    '(x) => x',
    '(x, p) => p[0]',
    '{}',
    '{ eigenvectors: false }',
    "{ furlong2: '2 m' }",
    '{ number: (x) => x }',
  ],
]
const SAMPLES = [...new Set([...SAMPLES_BY_TYPE.flat(), ...OTHER_SAMPLES])]

/** Where the type of a result depends on the values, and the declaration says what is usual, as that of mathjs does. */
const USUAL = [
  // The number type.
  'acoth dotDivide fft freqz ifft lup mean median norm rightLogShift',
  // The number of dimensions.
  'nullSpace pickRandom qr quantileSeq random randomInt reshape resize setDistinct setIntersect setPowerset setUnion svd',
].flatMap((names) => names.split(' '))
const MOST_TRIES = 1500

const math = create({ limits: { timeMs: 1000 } })
const makers = new Map(SAMPLES.map((text) => [text, new Function('math', `return (${text})`)]))
const sampleOf = (text) => makers.get(text)?.(math) ?? text.slice(1, -1)

const functions = Object.values(all)
  .filter(({ fn, meta }) => /^[a-z]/.test(fn) && !meta?.isTransformFunction && typeof math[fn] === 'function')
  .map(({ fn }) => fn)

const random = create({ randomSeed: 'overloads' })
const choicesByType = new WeakMap()

/** The samples of a type, and the texts that it names. */
function choicesOf(checker, type) {
  if (!choicesByType.has(type)) {
    const literals = (type.types ?? [type]).filter((part) => part.isStringLiteral())
    const fitting = SAMPLES.filter((text) => conforms(checker, sampleOf(text), type))
    choicesByType.set(type, [...literals.map(({ value }) => `'${value}'`), ...fitting])
  }
  return choicesByType.get(type)
}

function attempt(name, list) {
  try {
    const result = math[name](...list.map(sampleOf))
    if (result instanceof Promise) result.catch(() => {})
    return { result }
  } catch {
    // Most lists fit the types and not the mathematics.
    return undefined
  }
}

/** Whether some samples that fit an overload's parameters give a result of its type. */
function isTrue(checker, name, signature) {
  const spare = signature.declaration.parameters.some((parameter) => parameter.dotDotDotToken) ? 2 : 0
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const count = random.randomInt(signature.minArgumentCount, signature.parameters.length + spare + 1)
    const choices = Array.from({ length: count }, (_, i) =>
      choicesOf(checker, signature.getTypeParameterAtPosition(i)),
    )
    if (choices.some(({ length }) => length === 0)) continue
    const outcome = attempt(
      name,
      choices.map((texts) => random.pickRandom(texts)),
    )
    if (outcome && conforms(checker, outcome.result, signature.getReturnType())) return true
  }
  return false
}

test('each overload can be called, and then gives what it declares', () => {
  const { checker, statements } = compileProgram(functions.map((name) => `math.${name};`).join('\n'))
  // Functions share overloads, and need not all take every type that these name.
  const [confirmed, doubted] = [new Set(), new Map()]
  functions.forEach((name, i) => {
    for (const signature of checker.getTypeAtLocation(statements[i].expression).getCallSignatures()) {
      const { declaration } = signature
      if (confirmed.has(declaration) || isTrue(checker, name, signature)) confirmed.add(declaration)
      else doubted.set(declaration, name + checker.signatureToString(signature))
    }
  })
  expect(confirmed.size).toBeGreaterThan(600)
  expect([...doubted].flatMap(([declaration, label]) => (confirmed.has(declaration) ? [] : label))).toEqual(
    [],
  )
})

test('the type that the compiler finds for a call on like operands is that of its result', () => {
  const lists = SAMPLES_BY_TYPE.flatMap((texts) => texts.flatMap((x) => [[x], ...texts.map((y) => [x, y])]))
  const calls = functions.flatMap((name) =>
    lists.flatMap((list) => {
      const outcome = attempt(name, list)
      return outcome ? { name, text: `math.${name}(${list.join(', ')})`, ...outcome } : []
    }),
  )
  const { program, source, checker, statements } = compileProgram(
    calls.map(({ text }) => `() => ${text};`).join('\n'),
  )
  const lineOf = ({ start }) => source.getLineAndCharacterOfPosition(start).line - 1
  const refused = new Set(program.getSemanticDiagnostics(source).map(lineOf))
  const untrue = calls.flatMap(({ name, text, result }, i) => {
    const type = checker.getTypeAtLocation(statements[i].expression.body)
    if (refused.has(i) || conforms(checker, result, type)) return []
    return { name, fault: `${text} is ${math.format(result, 3)}, and no ${checker.typeToString(type)}` }
  })
  expect(calls.length - refused.size).toBeGreaterThan(3000)
  expect(untrue.filter(({ name }) => !USUAL.includes(name)).map(({ fault }) => fault)).toEqual([])
  expect(USUAL.filter((usual) => !untrue.some(({ name }) => name === usual))).toEqual([])
})
