// Where our types say more than those of mathjs.
import * as math from 'mathwright'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void

const a = math.matrix([[1]])
is<number>()(math.add(1, 2))
is<bigint>()(math.multiply(2n, 3n))
is<number | math.Complex>()(math.sqrt(2))
is<math.Matrix>()(math.multiply(a, a))
is<math.Fraction>()(math.divide(math.fraction(1), 3))
is<number>()(math.re(math.complex('1')))
is<number[][]>()(math.multiply([[1]], [[2]]))
is<math.Matrix>()(math.chain(a).transpose().inv().done())
is<boolean>()(math.smaller(1, 2))
is<number>()(math.chain(3).add(4).multiply(2).done())
is<math.BigNumber>()(math.chain(3).bignumber().sin().done())
is<string>()(math.chain(a).det().format().done())
is<Float64Array>()(math.compile('x').evaluateColumns({ x: [1] }))

// @ts-expect-error A date is no operand.
math.add(new Date(), 1)
// @ts-expect-error There is no such number type.
math.create({ number: 'float' })
// @ts-expect-error A chain has no constants.
math.chain(1).pi()

declare module 'mathwright' {
  interface MathJsInstance {
    twice(x: number): number
  }
}
const extended = math.create()
extended.import({ twice: (x: number) => 2 * x })
is<number>()(extended.twice(2))
is<number>()(extended.chain(2).twice().done())
JSON.parse(JSON.stringify(a, math.replacer), math.reviver)

is<number[]>()(math.solveODE((_t, y) => -y, [0, 1], 1).y)
is<number>()(math.lstsq([[1], [2]], [1, 2])[0])
is<math.BigNumber>()(math.det(math.matrix([[math.bignumber(1)]])))
is<math.Complex>()(math.complex(1, 2).add(1))
is<math.SymbolNode>()(
  new math.ConditionalNode(math.parse('a'), new math.SymbolNode('x'), math.parse('b')).trueExpr,
)
