// The calls of the sweep: every function with each datatype, in each shape of arguments.

const grid = (seed) =>
  Array.from({ length: 8 }, (_, i) =>
    Array.from({ length: 8 }, (_, j) => ((i * 7 + j * seed) % 5) + (i === j ? 30 : 0)),
  )

/** Two operands of each datatype, for an instance. */
const OPERANDS = {
  number: () => [0.7, 2.3],
  integer: () => [12, 5],
  bigint: () => [12n, 5n],
  boolean: () => [true, true],
  string: () => ['12', '5'],
  BigNumber: (m) => [m.bignumber('0.7'), m.bignumber('2.3')],
  BigInteger: (m) => [m.bignumber(12), m.bignumber(5)],
  Fraction: (m) => [m.fraction(7, 10), m.fraction(2)],
  Complex: (m) => [m.complex(0.7, 1.2), m.complex(2.3, -0.4)],
  Unit: (m) => [m.unit(40, 'deg'), m.unit(2, 'rad')],
  BigUnit: (m) => [m.unit(m.bignumber('4.2'), 'inch'), m.unit(m.bignumber(2), 'km')],
  vector: () => [grid(3).flat(), grid(4).flat()],
  rows: () => [grid(3), grid(4)],
  dense: (m) => [m.matrix(grid(3)), m.matrix(grid(4))],
  sparse: (m) => [m.sparse(grid(3)), m.sparse(grid(4))],
}

const SHAPES = {
  '#': ([x]) => [x],
  '#, #': (both) => both,
  '#, #, #': ([x, y]) => [x, y, y],
  '#, 2': ([x]) => [x, 2],
  "#, 'cm'": ([x]) => [x, 'cm'],
  '#, callback': ([x]) => [x, (entry) => entry + 1],
}

/** These change the instance, or take their operands for sizes. */
const SKIPPED =
  /^(typed|createUnit|zeros|ones|identity|resize|random|randomInt|matrixFromFunction|setPowerset|help)$/

/** Each call as its label, its function's name, and a way to make its arguments for an instance. */
export function callsOf(math) {
  const names = Object.keys(math).filter((name) => !SKIPPED.test(name) && math[name]?.signatures)
  return names.flatMap((name) =>
    Object.entries(OPERANDS).flatMap(([type, operands]) =>
      Object.entries(SHAPES).map(([shape, arrange]) => ({
        label: `${name}(${shape.replaceAll('#', type)})`,
        name,
        argumentsFor: (instance) => arrange(operands(instance)),
      })),
    ),
  )
}
