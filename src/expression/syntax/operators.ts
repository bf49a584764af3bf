/** How tightly each kind of operator binds. */
export const Level = {
  assignment: 1,
  conditional: 2,
  or: 3,
  xor: 4,
  and: 5,
  bitOr: 6,
  bitXor: 7,
  bitAnd: 8,
  relation: 9,
  shift: 10,
  conversion: 11,
  range: 12,
  sum: 13,
  product: 14,
  implicitProduct: 15,
  prefix: 16,
  power: 17,
  nullish: 18,
  postfix: 19,
  primary: 20,
} as const

export interface Operator {
  /** The function that it stands for. */
  fn: string
  level: number
}

const at = (level: number, functions: Record<string, string>): [string, Operator][] =>
  Object.entries(functions).map(([text, fn]) => [text, { fn, level }])

export const INFIX: ReadonlyMap<string, Operator> = new Map([
  ...at(Level.or, { or: 'or' }),
  ...at(Level.xor, { xor: 'xor' }),
  ...at(Level.and, { and: 'and' }),
  ...at(Level.bitOr, { '|': 'bitOr' }),
  ...at(Level.bitXor, { '^|': 'bitXor' }),
  ...at(Level.bitAnd, { '&': 'bitAnd' }),
  ...at(Level.relation, {
    '==': 'equal',
    '!=': 'unequal',
    '<': 'smaller',
    '>': 'larger',
    '<=': 'smallerEq',
    '>=': 'largerEq',
  }),
  ...at(Level.shift, { '<<': 'leftShift', '>>': 'rightArithShift', '>>>': 'rightLogShift' }),
  ...at(Level.conversion, { to: 'to', in: 'to' }),
  ...at(Level.range, { ':': 'range' }),
  ...at(Level.sum, { '+': 'add', '-': 'subtract' }),
  ...at(Level.product, {
    '*': 'multiply',
    '.*': 'dotMultiply',
    '/': 'divide',
    './': 'dotDivide',
    '%': 'mod',
    mod: 'mod',
  }),
  ...at(Level.power, { '^': 'pow', '.^': 'dotPow' }),
  ...at(Level.nullish, { '??': 'nullish' }),
])

export const PREFIX: ReadonlyMap<string, Operator> = new Map(
  at(Level.prefix, { '-': 'unaryMinus', '+': 'unaryPlus', '~': 'bitNot', not: 'not' }),
)

export const POSTFIX: ReadonlyMap<string, Operator> = new Map(
  at(Level.postfix, { '!': 'factorial', "'": 'ctranspose' }),
)
