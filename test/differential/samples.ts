/** Seeded arguments, as source text over an instance `m`, so that each library builds its own. */
import seedrandom from 'seedrandom'

/** `SEED=16,17` looks for further differences. */
export const SEEDS = (process.env.SEED ?? '1,2,3,4,5,6,7,8,9,10,11,12,13,14,15').split(',')

export function chooser(seed, purpose) {
  const random = seedrandom(`${seed}${purpose}`)
  return (options) => options[Math.floor(random() * options.length)]
}

export const run = (source, m) => new Function('m', `return ${source}`)(m)

const REALS = ['0', '1', '2', '3', '2', '1', '-1', '-3', '5', '0.5', '-2.5', '0.25', '7.75', '12']
const WHOLES = ['0', '1', '2', '3', '-2', '6']

const SCALARS = {
  number: (pick) => pick(REALS),
  BigNumber: (pick) => `m.bignumber(${pick(REALS)})`,
  bigint: (pick) => `${pick(WHOLES)}n`,
  Fraction: (pick) => `m.fraction(${pick(WHOLES)},${pick([1, 1, 2, 3])})`,
  Complex: (pick) => `m.complex(${pick(REALS)},${pick(REALS)})`,
  Unit: (pick) => `m.unit(${pick(REALS)},'${pick(['cm', 'm', 'm', 'deg', 'rad', 'kg', 'm/s'])}')`,
  boolean: (pick) => pick(['true', 'false']),
  string: (pick) =>
    `'${pick(['2', '0.5', '-3', 'cm', 'dense', 'sparse', 'x + 1', 'x', '', 'number', '1:4'])}'`,
  null: () => 'null',
}

const SHAPES = [[2], [3], [3], [2, 2], [2, 2], [2, 2], [3, 3], [2, 3], [3, 1], [1, 2], [1], [2, 2, 2]]
const ENTRY_TYPES = ['number', 'number', 'number', 'number', 'number', 'BigNumber', 'Fraction', 'Complex']

/** Collections in one call mostly share their shape and type, as they do in programs. */
export function sampler(pick) {
  const usual = { shape: pick(SHAPES), type: pick(ENTRY_TYPES) }
  const nested = ([length, ...rest], type) =>
    length === undefined ? SCALARS[type](pick) : `[${Array.from({ length }, () => nested(rest, type))}]`
  const array = (rank = 3) =>
    nested(pick([usual.shape, usual.shape, usual.shape, pick(SHAPES)]).slice(0, rank), usual.type)
  const datatype = () => pick(['', '', `,'${usual.type}'`])
  const makers = {
    ...SCALARS,
    Array: () => array(),
    DenseMatrix: () => `m.matrix(${array()},'dense'${datatype()})`,
    SparseMatrix: () => `m.sparse(${array(2)}${datatype()})`,
    Matrix: () => sample(pick(['DenseMatrix', 'DenseMatrix', 'SparseMatrix'])),
    Range: () => `new m.Range(${pick([0, 1])},${pick([2, 3])})`,
    Index: () => `m.index(${usual.shape.map(() => pick(['0', '1', '[0,1]', '[1]', 'new m.Range(0,2)']))})`,
    Object: () => pick(['{}', '{x:2}', '{precision:3}']),
    Map: () => `new Map([['x',2]])`,
    function: () => pick(['(x)=>x', '()=>1', '(x,y)=>y']),
    Node: () => `m.parse('${pick(['x + 1', '2 * x', 'x ^ 2', 'sin(x)'])}')`,
    SymbolNode: () => `m.parse('x')`,
    ConstantNode: () => `m.parse('2')`,
    OperatorNode: () => `m.parse('x + 1')`,
    identifier: () => `'x'`,
    undefined: () => 'undefined',
    Date: () => 'new Date(0)',
    any: () => sample(pick([...Object.keys(SCALARS), 'number', 'number', 'number', 'Array', 'Matrix'])),
  }
  const sample = (type) => (makers[type] ?? makers.any)(pick)
  return sample
}

/** A call of `name` that fits a signature such as `number,...Array|Matrix`. */
export function callOf(name, signature, pick) {
  const sample = sampler(pick)
  const args = (signature ? signature.split(',') : []).flatMap((parameter) => {
    const types = parameter.replace('...', '').split('|')
    return Array.from({ length: parameter.startsWith('...') ? pick([1, 2, 3]) : 1 }, () =>
      sample(pick(types)),
    )
  })
  return `m.${name}(${args})`
}
