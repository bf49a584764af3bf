// Code as programs written for mathjs have it. It must compile against both libraries.
import * as math from 'mathwright'
import {
  all,
  type BigNumber,
  type Complex,
  type ConfigOptions,
  create,
  type EvalFunction,
  type FactoryFunctionMap,
  type FormatOptions,
  type Fraction,
  type MathArray,
  type MathCollection,
  type MathJsChain,
  type MathJsInstance,
  type MathJsStatic,
  type MathNode,
  type MathNumericType,
  type MathType,
  type Matrix,
  type OperatorNode,
  type SimplifyRule,
  type Unit,
  type UnitDefinition,
} from 'mathwright'

function use<T>(value: T): T {
  return value
}

const options: ConfigOptions = { number: 'BigNumber', precision: 20, matrix: 'Array', randomSeed: 'a' }
const instance: MathJsInstance = create(all, options)
const factories: FactoryFunctionMap = {
  addDependencies: math.addDependencies,
  divideDependencies: math.divideDependencies,
}
use<Partial<MathJsStatic>>(create(factories))
instance.import({ twice: (x: number) => 2 * x, answer: 42 }, { override: true })
instance.import(
  [
    math.factory(
      'half',
      ['divide'],
      ({ divide }) =>
        (x: number) =>
          divide(x, 2),
    ),
  ],
  {},
)
instance.config({ relTol: 1e-9 })
use<number | undefined>(instance.config({}).precision)
const definition: UnitDefinition = { definition: '2 m', prefixes: 'long', aliases: ['foos'], offset: 0 }
instance.createUnit('foo', definition, { override: true })
instance.createUnit({ bar: '3 foo', baz: { definition: '1 bar' } })
instance.typed('f', { number: (x: number) => x, 'string, string': (a: string, b: string) => a + b })(1)

// Expressions
use<number>(math.evaluate('1 + 1'))
math.evaluate('2 m').toNumber('cm')
interface Order {
  price: number
}
const order: Order = { price: 1 }
math.evaluate('price', order)
math.evaluate('a', new Map([['a', 1]]))
use<number[]>(math.evaluate(['1', '2']))
const code: EvalFunction = math.compile('x')
use<number>(code.evaluate({ x: 1 }))
const mock: EvalFunction = { evaluate: () => 1 }
mock.evaluate()
const parser = math.parser()
parser.set('x', 1)
use<number>(parser.get('x') + parser.evaluate('x') + parser.getAll().x)

// Trees
const tree: MathNode = math.parse('f(x) + 2')
use<number>(tree.evaluate({ x: 1 }) + tree.compile().evaluate())
tree.traverse((node: MathNode, path: string, parent: MathNode) => use([node.type, path.length, parent.type]))
tree.traverse((node, path, parent) => {
  if (math.isFunctionNode(node)) use<string>(node.fn.name + node.args.length + path + parent.type)
  if (math.isSymbolNode(node)) use<string>(node.name)
  if (math.isConstantNode(node)) use<number>(node.value)
  if (math.isOperatorNode(node)) use<boolean>(node.isBinary() && node.op === '+' && node.isOperatorNode)
  if (node instanceof math.SymbolNode) use<'SymbolNode'>(node.type)
})
tree
  .transform((node) => (math.isSymbolNode(node) ? new math.ConstantNode(1) : node))
  .toString({ parenthesis: 'all' })
tree.filter((node) => node.type === 'SymbolNode').map((node) => (node as math.SymbolNode).name)
tree.toTex({ parenthesis: 'keep', implicit: 'hide', handler: (node: MathNode) => node.type })
const sum: OperatorNode<'+', 'add'> = new math.OperatorNode('+', 'add', [
  new math.ConstantNode(1),
  new math.SymbolNode('x'),
])
use<math.ConstantNode<number>>(new math.ConstantNode(2))
use<math.FunctionNode<math.SymbolNode>>(new math.FunctionNode(new math.SymbolNode('f'), [sum]))
use<math.ParenthesisNode<OperatorNode>>(tree as math.ParenthesisNode<OperatorNode>).content.args
use<math.ArrayNode<MathNode[]>>(new math.ArrayNode([tree]))
class Custom extends math.Node {
  _compile() {
    return () => 1
  }
}
use<MathNode>(new Custom())
const rules: SimplifyRule[] = [
  'n1 * n2 -> n2 * n1',
  { l: 'n + 0', r: 'n' },
  (node) => node,
  ...math.simplify.rules,
]
use<MathNode>(math.simplify('x', rules, { x: 1 }, { exactFractions: false }))
use<MathNode>(math.derivative(tree, 'x', { simplify: false }))
math.rationalize('x', {}, true).coefficients

// Numbers
use<number>(
  math.add(1, 2) +
    math.round(1.5, 1) +
    math.abs(-1) +
    math.max(1, 2) +
    math.sum([1, 2]) +
    math.pi +
    math.log(8, 2) +
    math.log10(10),
)
use<number>(
  (math.sqrt(4) as number) +
    (math.pow(2, 3) as number) +
    math.random(1, 2) +
    math.factorial(3) +
    math.mean([1, 2]) +
    math.gcd(4, 6),
)
use<BigNumber>(math.add(math.bignumber(1), math.bignumber('2')).plus(1))
use<BigNumber>(math.sqrt(math.bignumber(4)))
use<BigNumber>(math.log(math.bignumber(4)))
use<Fraction>(math.add(math.fraction(1, 2), math.fraction('1/3')))
use<Complex>(math.complex(1, 2))
use<Complex>(math.complex({ r: 1, phi: 2 }))
use<number>(math.number('1') + math.number(math.bignumber(1)))
const some: MathNumericType = use<MathNumericType>(1)
const anything: MathType = use<MathType>(1)
use<MathType>(math.multiply(math.add(anything, some), math.subtract(anything, 1)))
use<MathType[]>([
  math.divide(anything, anything),
  math.pow(anything, 2),
  math.round(some),
  math.unaryMinus(anything),
  math.abs(anything),
])
use<(number | BigNumber)[]>([
  math.sin(use<number | BigNumber>(1) as number),
  math.floor(use<number | BigNumber>(1)),
])
if (math.equal(some, 1) && math.larger(anything, 2) && math.isInteger(1)) use(math.typeOf(some))
const format: FormatOptions = { notation: 'fixed', precision: 2 }
use<string>(math.format(1, format) + math.format(1, 3) + math.format(1, (value) => value.toFixed(2)))
use<(number | Complex)[]>([1, 4].map((x) => math.sqrt(x)))

// Units
const length: Unit = math.unit(5, 'cm')
use<number>(
  length.to('inch').toNumber() +
    math.unit('1 m').toNumber('cm') +
    length.value +
    length.units[0].power +
    length.units[0].unit.value,
)
use<Unit[]>([
  math.add(length, length),
  math.multiply(length, length),
  math.multiply(length, 2) as Unit,
  length.multiply(length),
  math.speedOfLight,
])
use<boolean>(math.Unit.isValuelessUnit('m') && length.equalBase(length))
math.Unit.setUnitSystem('si')

// Matrices
const a: Matrix = math.matrix([
  [1, 2],
  [3, 4],
])
use<Matrix<number>>(math.matrix([1, 2]))
use<number>(a.get([0, 0]) + a.size()[0] + math.det(a) + math.dot([1], [2]) + math.trace(a))
a.forEach((value, index, matrix) => {
  use([value + 1, index[0], matrix.size()])
})
use<Matrix>(a.map((value) => value * 2))
use<Matrix[]>([
  math.multiply(a, a),
  math.add(a, a),
  math.inv(a),
  math.transpose(a),
  math.sparse([[1]]),
  math.subset(a, math.index(0, [0, 1])),
  math.range(0, 3),
  a.subset(math.index(0, [0, 1])),
])
use<number[][]>(a.toArray() as number[][])
use<number[][]>(math.transpose([[1, 2]]))
use<number[]>(math.add([1], [2]))
use<number[]>(math.map([1, 2], (x) => 2 * x))
use<Matrix>(math.map(a, (x) => 2 * x))
use<MathArray>(math.lusolve([[1]], [1]))
use<MathCollection[]>([
  math.zeros(2, 2),
  math.ones([2]),
  math.concat(a, a),
  math.flatten(a),
  math.eigs(a).values,
  math.qr(a).Q,
])
use<Matrix>(math.identity(2) as Matrix)
use<number>(math.std([1, 2], 'biased') as number)

// Results that programs use without a cast
const two = math.bignumber(2)
use<number>(math.dot(a, a) + math.kldivergence(a, a))
use<Matrix>(math.subset(a, math.index(0, [0, 1])))
use<Matrix>(math.map(a, (x: number) => x + 1))
use<Matrix>(math.add(a, a, a))
use<Matrix>(math.sum(a, 0))
use<Matrix>(math.setUnion(a, [1]))
use<BigNumber[]>([math.add(two, two, two), math.catalan(two), math.hypot([two]), math.std(two, two)])
use<number[][]>(math.map([[1]], (x) => x))
use<number[][]>(math.matrixFromRows([1, 2], [3, 4]))
use<number[]>(math.dotMultiply(2, [1, 2]))
use<number[]>(math.round(Math.PI, [1, 2]))
use<string>(math.getMatrixDataType(a))
use<boolean>(math.isZero(math.add(a, 1) as math.MathType))

// Chains
const chained: MathJsChain<number> = math.chain(3).add(4)
use<number>(chained.multiply(2).round().done())
use<BigNumber>(math.chain('1').bignumber().abs().done())
math
  .chain([1, 2])
  .map((x) => x + 1)
  .sum()
  .done()
math.chain('1 + 1').evaluate().add(1).done()
JSON.parse(JSON.stringify(a, instance.replacer as never), instance.reviver as never)

// Types follow the arguments
export function tripled<T extends MathType>(x: T): T {
  return math.subtract(math.add(math.add(x, x), math.add(x, x)), x)
}
export function magnitude<T extends math.MathNumericType>(x: T): T {
  return math.abs(x)
}
use<Matrix<Unit>>(math.matrix<Unit>([length]))
use<BigNumber[]>(math.add([two], [two]))
use<number[]>(math.dotMultiply([1, 2], anything))
use<number[][]>(math.matrixFromFunction([2, 2], ([i, j]) => i + j))
use<BigNumber>(math.quantileSeq([two, two], 0.5))
use<number>(math.chain(16).sqrt().done())
use<number>(math.sparse([[1]]).density())
use<math.MathJSON>(length.toJSON())
const symbol = new math.SymbolNode('x')
use<string>(new math.OperatorNode('*', 'multiply', [new math.ConstantNode(2), symbol]).args[1].name)
use<string>(tree.transform(() => symbol).name)
use<math.OperatorNodeOp>((tree as OperatorNode).op)
use<boolean>((tree as OperatorNode).op === '%')
const printing = { parenthesis: 'all' }
tree.toString(printing)
// @ts-expect-error A determinant is no text.
use<string>(math.det(a))
// @ts-expect-error Nor is an inner product.
use<string>(math.dot(a, a))
use<math.SymbolNode>((tree as math.FunctionNode).fn)
export function lengthOf(x: unknown): unknown {
  if (math.isNumeric(x)) return use<number | bigint | boolean | BigNumber | Fraction>(x)
  return math.isCollection(x) ? math.size(x) : undefined
}

// Methods that the program adds to prototypes
declare module 'mathwright' {
  interface Unit {
    doubled(): Unit
  }
  interface Matrix {
    first(): number
  }
  interface MathJsChain<TValue> {
    logged(): MathJsChain<TValue>
  }
}
use<number>(length.to('m').doubled().value + math.add(a.clone(), a).first() + chained.logged().done())
