/** The factories of `mathwright/number`: the whole library's where those bring no other datatype, and else its own. */

export { createTyped, typedDependencies } from '../../core/dispatch/typed-factory.js'
export { addDependencies, createAdd } from '../../functions/arithmetic/add.js'
export { createSubtract, subtractDependencies } from '../../functions/arithmetic/subtract.js'
export { bitAndDependencies, createBitAnd } from '../../functions/bitwise/bit-and.js'
export { bitNotDependencies, createBitNot } from '../../functions/bitwise/bit-not.js'
export { bitOrDependencies, createBitOr } from '../../functions/bitwise/bit-or.js'
export { bitXorDependencies, createBitXor } from '../../functions/bitwise/bit-xor.js'
export { createLeftShift, leftShiftDependencies } from '../../functions/bitwise/left-shift.js'
export {
  createRightArithShift,
  rightArithShiftDependencies,
} from '../../functions/bitwise/right-arith-shift.js'
export { createRightLogShift, rightLogShiftDependencies } from '../../functions/bitwise/right-log-shift.js'
export { bellNumbersDependencies, createBellNumbers } from '../../functions/combinatorics/bell-numbers.js'
export { bernoulliDependencies, createBernoulli } from '../../functions/combinatorics/bernoulli.js'
export { catalanDependencies, createCatalan } from '../../functions/combinatorics/catalan.js'
export { combinationsDependencies, createCombinations } from '../../functions/combinatorics/combinations.js'
export {
  combinationsWithRepDependencies,
  createCombinationsWithRep,
} from '../../functions/combinatorics/combinations-with-rep.js'
export { compositionDependencies, createComposition } from '../../functions/combinatorics/composition.js'
export {
  createMultinomial,
  type Multinomial,
  multinomialDependencies,
} from '../../functions/combinatorics/multinomial.js'
export { createStirlingS2, stirlingS2Dependencies } from '../../functions/combinatorics/stirling-s2.js'
export { createVersion, versionDependencies } from '../../functions/constants/version.js'
export { bigintDependencies, createBigint, type ToBigInt } from '../../functions/construction/bigint.js'
export { booleanDependencies, createBoolean, type ToBoolean } from '../../functions/construction/boolean.js'
export { createNumber, numberDependencies, type ToNumber } from '../../functions/construction/number.js'
export { createNumeric, type Numeric, numericDependencies } from '../../functions/construction/numeric.js'
export { createCube, cubeDependencies } from '../../functions/integers/cube.js'
export { createGcd, gcdDependencies } from '../../functions/integers/gcd.js'
export { createLcm, lcmDependencies } from '../../functions/integers/lcm.js'
export { createSquare, squareDependencies } from '../../functions/integers/square.js'
export { andDependencies, createAnd } from '../../functions/logical/and.js'
export { createNot, notDependencies } from '../../functions/logical/not.js'
export { createOr, orDependencies } from '../../functions/logical/or.js'
export { createXor, xorDependencies } from '../../functions/logical/xor.js'
export { createFilter, type Filter, filterDependencies } from '../../functions/matrix/filter.js'
export { createForEach, type ForEach, forEachDependencies } from '../../functions/matrix/for-each.js'
export { createMap, type Map, mapDependencies } from '../../functions/matrix/map.js'
export { createMapSlices, type MapSlices, mapSlicesDependencies } from '../../functions/matrix/map-slices.js'
export { createReduce, type Reduce, reduceDependencies } from '../../functions/matrix/reduce.js'
export { createSize, type Size, sizeDependencies } from '../../functions/matrix/size.js'
export { createSubset, type Subset, subsetDependencies } from '../../functions/matrix/subset.js'
export {
  createPickRandom,
  type PickOptions,
  type PickRandom,
  pickRandomDependencies,
} from '../../functions/probability/pick-random.js'
export { createRandom, type Random, randomDependencies } from '../../functions/probability/random.js'
export {
  createRandomInt,
  type RandomInt,
  randomIntDependencies,
} from '../../functions/probability/random-int.js'
export { compareDependencies, createCompare } from '../../functions/relational/compare.js'
export {
  type CompareNatural,
  compareNaturalDependencies,
  createCompareNatural,
} from '../../functions/relational/compare-natural.js'
export {
  type CompareText,
  compareTextDependencies,
  createCompareText,
} from '../../functions/relational/compare-text.js'
export {
  createDeepEqual,
  type DeepEqual,
  deepEqualDependencies,
} from '../../functions/relational/deep-equal.js'
export { createEqual, equalDependencies } from '../../functions/relational/equal.js'
export {
  createEqualText,
  type EqualText,
  equalTextDependencies,
} from '../../functions/relational/equal-text.js'
export { createLarger, largerDependencies } from '../../functions/relational/larger.js'
export { createLargerEq, largerEqDependencies } from '../../functions/relational/larger-eq.js'
export { createSmaller, smallerDependencies } from '../../functions/relational/smaller.js'
export { createSmallerEq, smallerEqDependencies } from '../../functions/relational/smaller-eq.js'
export { createUnequal, unequalDependencies } from '../../functions/relational/unequal.js'
export { ceilDependencies, createCeil } from '../../functions/rounding/ceil.js'
export { createFix, fixDependencies } from '../../functions/rounding/fix.js'
export { createFloor, floorDependencies } from '../../functions/rounding/floor.js'
export { createMod, modDependencies } from '../../functions/rounding/mod.js'
export { createRound, roundDependencies } from '../../functions/rounding/round.js'
export { absDependencies, createAbs } from '../../functions/sign/abs.js'
export { createSign, signDependencies } from '../../functions/sign/sign.js'
export { createUnaryMinus, unaryMinusDependencies } from '../../functions/sign/unary-minus.js'
export { createUnaryPlus, unaryPlusDependencies } from '../../functions/sign/unary-plus.js'
export { type Cumsum, createCumSum, cumsumDependencies } from '../../functions/statistics/cumsum.js'
export { createMax, maxDependencies } from '../../functions/statistics/max.js'
export { createMin, minDependencies } from '../../functions/statistics/min.js'
export { createMode, type Mode, modeDependencies } from '../../functions/statistics/mode.js'
export {
  createPartitionSelect,
  type PartitionSelect,
  partitionSelectDependencies,
} from '../../functions/statistics/partition-select.js'
export { createProd, prodDependencies } from '../../functions/statistics/prod.js'
export { createSum, sumDependencies } from '../../functions/statistics/sum.js'
export { createFormat, type Format, formatDependencies } from '../../functions/text/format.js'
export { createPrint, type Print, printDependencies } from '../../functions/text/print.js'
export { createString, stringDependencies, type ToString } from '../../functions/text/string.js'
export { type Clone, cloneDependencies, createClone } from '../../functions/utilities/clone.js'
export {
  createHasNumericValue,
  type HasNumericValue,
  hasNumericValueDependencies,
} from '../../functions/utilities/has-numeric-value.js'
export {
  createIsBounded,
  type IsBounded,
  isBoundedDependencies,
} from '../../functions/utilities/is-bounded.js'
export { createIsFinite, type IsFinite, isFiniteDependencies } from '../../functions/utilities/is-finite.js'
export { createIsInteger, isIntegerDependencies } from '../../functions/utilities/is-integer.js'
export { createIsNaN, isNaNDependencies } from '../../functions/utilities/is-nan.js'
export { createIsNegative, isNegativeDependencies } from '../../functions/utilities/is-negative.js'
export {
  createIsNumeric,
  type IsNumeric,
  isNumericDependencies,
} from '../../functions/utilities/is-numeric.js'
export { createIsPositive, isPositiveDependencies } from '../../functions/utilities/is-positive.js'
export { createIsPrime, isPrimeDependencies } from '../../functions/utilities/is-prime.js'
export { createIsZero, isZeroDependencies } from '../../functions/utilities/is-zero.js'
export { createTypeOf, type TypeOf, typeOfDependencies } from '../../functions/utilities/type-of.js'
export { createRangeClass, RangeDependencies } from '../../matrices/factories/range.js'
export { createIndex, createMatrix, indexDependencies, matrixDependencies } from '../../number-only/absent.js'
export * from '../../number-only/arithmetic.js'
export * from '../../number-only/constants.js'
export * from '../../number-only/exponential.js'
export * from '../../number-only/range.js'
export * from '../../number-only/special.js'
export * from '../../number-only/statistics.js'
export * from '../../number-only/trigonometry.js'
export { addScalarDependencies, createAddScalar } from '../../scalars/add-scalar.js'
export { createDivideScalar, divideScalarDependencies } from '../../scalars/divide-scalar.js'
export { createEqualScalar, type EqualScalar, equalScalarDependencies } from '../../scalars/equal-scalar.js'
export { createMultiplyScalar, multiplyScalarDependencies } from '../../scalars/multiply-scalar.js'
export { createSubtractScalar, subtractScalarDependencies } from '../../scalars/subtract-scalar.js'
