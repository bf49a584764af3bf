/** Seeded expressions: well-formed ones, and rows of tokens that mostly are not. */

const ATOMS = ['1', '2', '3', '0', '0.5', '2.5', '1e2', 'x', 'y', 'z', 'pi', 'true', 'false']
const RARE_ATOMS = [
  '2i',
  '3 cm',
  '2 kg',
  '"a"',
  'v',
  'A',
  'o.a',
  'v[2]',
  'A[1, 2]',
  'A[:, 1]',
  'v[end]',
  'null',
  '50%',
]
const INFIX = [
  ...'++--**/^<>%&|',
  '==',
  '!=',
  '<=',
  '>=',
  'mod',
  'and',
  'or',
  'xor',
  '.*',
  './',
  '.^',
  '<<',
  '>>',
  '??',
  '^|',
]
const FUNCTIONS = [
  'abs',
  'sqrt',
  'exp',
  'sin',
  'round',
  'floor',
  'sum',
  'max',
  'size',
  'square',
  'sign',
  'log',
  'mean',
]

export const SCOPE = '{x: 2, y: -3, z: 0.25, v: [1, 2, 3], A: m.matrix([[1, 2], [3, 5]]), o: {a: 4}}'

export function expression(pick, depth = 3) {
  if (depth === 0) return pick(pick([ATOMS, ATOMS, ATOMS, RARE_ATOMS]))
  const part = () => expression(pick, pick([0, depth - 1]))
  const infix = () => `${part()} ${pick(INFIX)} ${part()}`
  return pick([
    infix,
    infix,
    infix,
    infix,
    () => `(${part()})`,
    () => `(${infix()})`,
    () => `${pick(['-', '-', '+', 'not ', '~'])}${part()}`,
    () => `${pick(FUNCTIONS)}(${part()})`,
    () => `${pick(['2', '3', '(x)'])} ${pick(['x', 'y', `(${part()})`])}`,
    () => `(${part()} ? ${part()} : ${part()})`,
    () => `[${part()}${pick([',', ';'])} ${part()}]`,
    () => pick([`(${part()})'`, '3!', `{a: ${part()}}.a`, `(w = ${part()})`, '(1:3)']),
  ])()
}

const TOKENS = [
  ...'+-*/^%()[]{},;:?!=<>.\'"#~&|\n',
  ...[
    '1',
    '2',
    '2.5',
    '1e',
    '0x1F',
    '.5',
    'x',
    'y',
    'x',
    'v',
    'A',
    'f',
    'cm',
    'end',
    'sin',
    '"a"',
    '(',
    ')',
    '(x)',
    '[1]',
  ],
  ...['mod', 'to', 'in', 'and', 'not', '==', '.*', '?.', '??', 'true', 'null'],
]

export const tokenSoup = (pick) =>
  Array.from({ length: pick([2, 3, 3, 4, 4, 5, 6]) }, () => pick(TOKENS) + pick(['', ' '])).join('')
