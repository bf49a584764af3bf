/**
 * A partial instance of mathjs offers whatever its functions call, and programs count on those names without asking
 * for them. Our functions call fewer, so the rest come along. A differential test holds this table to mathjs.
 */
import { hasOwn } from '../core/has-own.js'
import type { AnyFactory } from '../core/instance/factory.js'
import { flattenImports } from '../core/instance/import.js'
import { isFactory } from '../core/instance/user-factory.js'
import { factories as library } from './all.js'

const ALWAYS =
  'BigNumber Complex Fraction DenseMatrix SparseMatrix bignumber fraction number numeric matrix addScalar equalScalar isZero'

/** What each member brings besides its dependencies. Those bring theirs in turn. */
const COMPANIONS: Readonly<Record<string, string>> = {
  AccessorNode: 'subset',
  and: 'add concat not zeros',
  AssignmentNode: 'subset',
  bellNumbers: 'stirlingS2',
  bernoulli: 'isInteger',
  bin: 'format',
  bitAnd: 'add concat not zeros',
  bitOr: 'concat',
  BlockNode: 'ResultSet',
  catalan: 'bigint divideScalar isInteger isNegative multiplyScalar typeOf',
  cbrt: 'isNegative unaryMinus',
  ceil: 'round',
  column: 'Index range',
  composition: 'combinations isInteger isNegative isPositive larger',
  concat: 'equal isInteger',
  ConstantNode: 'isBounded',
  corr: 'mean pow sum',
  count: 'prod size',
  ctranspose: 'conj',
  cumsum: 'unaryPlus',
  det: 'multiply',
  distance: 'deepEqual',
  dot: 'conj size',
  E: 'e',
  eigs: 'atan column cos diag im inv matrixFromColumns qr re reshape sin subtract usolve usolveAll',
  expm: 'add inv',
  factorial: 'gamma',
  fft: 'ceil dotDivide exp i log2 pow tau',
  FibonacciHeap: 'larger smaller',
  fix: 'ceil floor',
  floor: 'round',
  freqz: 'add divide',
  gamma: 'pow',
  gcd: 'concat round',
  hex: 'format',
  hypot: 'divideScalar isPositive multiplyScalar smaller sqrt',
  ifft: 'fft',
  ImmutableDenseMatrix: 'smaller',
  Index: 'ImmutableDenseMatrix getMatrixDataType',
  IndexNode: 'size',
  intersect: 'abs add flatten isNumeric multiply smaller subtract',
  inv: 'abs det identity',
  invmod: 'isInteger mod xgcd',
  isFinite: 'map',
  isInteger: 'equal',
  kldivergence: 'divide dotDivide isNumeric map',
  leftShift: 'zeros',
  log: 'typeOf',
  lup: 'Spa abs',
  lusolve: 'lsolve slu usolve',
  lyap: 'sylvester',
  mad: 'map',
  mapSlices: 'isInteger',
  matrixFromColumns: 'flatten size',
  matrixFromRows: 'flatten size',
  max: 'isNaN larger',
  median: 'partitionSelect unaryPlus',
  min: 'isNaN smaller',
  mod: 'round',
  mode: 'isNaN isNumeric',
  multinomial: 'add combinations isInteger isNegative multiply',
  multiply: 'dot',
  norm: 'ctranspose eigs',
  nthRoots: 'divideScalar',
  nullish: 'deepEqual flatten size',
  oct: 'format',
  or: 'concat',
  partitionSelect: 'isNaN isNumeric',
  PI: 'pi',
  pinv: 'add ctranspose deepEqual dotDivide inv',
  polynomialRoot: 'add cbrt divide im re sqrt subtract typeOf',
  print: 'add zeros',
  qr: 'conj divideScalar identity multiplyScalar sign sqrt subtractScalar unaryMinus zeros',
  quantileSeq: 'divide larger mapSlices partitionSelect smaller smallerEq',
  randomInt: 'log2',
  range: 'add equal isPositive larger largerEq smaller smallerEq',
  rationalize: 'simplify',
  reshape: 'isInteger',
  rightArithShift: 'zeros',
  rightLogShift: 'zeros',
  round: 'zeros',
  row: 'Index range',
  schur: 'norm',
  setCartesian: 'compareNatural size subset',
  setDifference: 'compareNatural size subset',
  setDistinct: 'compareNatural size subset',
  setIntersect: 'compareNatural size subset',
  setIsSubset: 'compareNatural size subset',
  setMultiplicity: 'compareNatural size subset',
  setPowerset: 'compareNatural size subset',
  setSize: 'compareNatural',
  setSymDifference: 'concat setDifference',
  setUnion: 'setIntersect setSymDifference',
  sign: 'complex',
  simplify: 'replacer resolve',
  simplifyCore: 'divide subtract',
  slu: 'add largerEq multiply subtract transpose',
  solveODE: 'add divide isNegative isPositive map max smaller subtract',
  sort: 'compareNatural',
  Spa: 'FibonacciHeap',
  sqrtm: 'add inv map max sqrt subtract',
  std: 'map variance',
  stirlingS2: 'bigint combinations factorial isInteger isNegative larger typeOf',
  subset: 'add zeros',
  sylvester: 'concat index lusolve schur subset',
  SymbolNode: 'Unit',
  Unit: 'equal fix format isNumeric pow',
  variance: 'isNaN mapSlices',
  zeta: 'add divide equal factorial isBounded isNegative pi sin smallerEq subtract',
  zpk2tf: 'add multiply',
}

/** The library's factories that come along with the given ones. */
export function companionsOf(given: unknown): AnyFactory[] {
  const members = new Map(
    library.filter(({ meta }) => !meta?.isTransformFunction).map((member) => [member.fn, member]),
  )
  const named = (names: string): AnyFactory[] => names.split(' ').flatMap((name) => members.get(name) ?? [])
  const companions = new Set(named(ALWAYS))
  const reached = new Set(companions)
  for (const { value } of flattenImports(given)) if (isFactory(value) && 'needs' in value) reached.add(value)
  for (const { fn, needs } of reached) {
    for (const need of needs) reached.add(need)
    for (const companion of hasOwn(COMPANIONS, fn) ? named(COMPANIONS[fn]) : []) {
      companions.add(companion)
      reached.add(companion)
    }
  }
  return [...companions]
}
