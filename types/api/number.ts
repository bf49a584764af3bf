// The declarations of /number promise what it gives, and take no datatype that it lacks.
import { complex } from 'mathwright'
import {
  add,
  all,
  chain,
  create,
  type MathJsInstance,
  mean,
  multiply,
  pow,
  range,
  round,
  sqrt,
  std,
  xgcd,
} from 'mathwright/number'

const math: MathJsInstance = create(all)

export const numbers: number[] = [
  sqrt(-4),
  pow(2, 0.5),
  add(1, 2, 3),
  round(2.5),
  mean([1, 2]),
  std([1, 2], 'biased'),
  math.asin(2),
  math.pi,
  chain(16).sqrt().add(1).done(),
  math.chain([1, 2]).sum().done(),
]
export const lists: number[][] = [
  range(1, 4),
  xgcd(8, 12),
  multiply([1, 2], 2),
  multiply(2, [1, 2]),
  add([1, 2], 1),
  mean([[1, 2]], 0),
]
export const exact: bigint = pow(2n, 70n)

// @ts-expect-error: there are no complex numbers
sqrt(complex(1, 2))
// @ts-expect-error: there is no matrix product
multiply([1, 2], [3, 4])
// @ts-expect-error: an instance has no linear algebra
math.det([[1]])
// @ts-expect-error: nor has a chain
chain([[1]]).det()
