/**
 * Calls near the limits, and the limit that stops each. `prices.test.ts` has the values that the arguments name.
 * `none` is for a call that answers, since its work is no more than a pass over its arguments.
 */

/** The arguments, the limit, and the functions. */
export const FUNCTIONS = [
  [
    'list',
    'timeMs',
    `abs arg argsort bigint bignumber boolean ceil complex conditionNumber conj ctranspose digamma erf
    erfc erfinv factorial fix floor format fraction hasNumericValue histogram im isBounded isFinite
    isInteger isNaN isNegative isNumeric isPositive isPrime isZero lambertW log10 log1p log2 lup mad
    matrixFromColumns matrixRank not nthRoot nullSpace number pinv qr range re round sign string
    svd unaryMinus unaryPlus unit zero`,
  ],
  [
    'long',
    'maxDigits',
    `acos acosh acot acoth acsc acsch addScalar asec asech asin asinh atan atanh bellNumbers bernoulli
    besselI besselK betaFunction betainc bin catalan cbrt cholesky column compareText composition cos
    cosh cot coth cross csc csch cube curveFit distribution divideScalar equalScalar equalText exp expm1
    gamma gammainc hex interpolant intersect invmod kldivergence leafCount lgamma limitOf ln log lsolve
    lsolveAll lusolve multinomial multiplyScalar oct parseDate parser partitionSelect polynomialFit
    polynomialRoot print reshape rotate rotationMatrix row sec sech setMultiplicity setSize sin sinh slu
    solveInequality sparse splitUnit sqrt stirlingS2 subset subtractScalar summation sylvester tan tanh
    taylor to toBest usolve usolveAll xgcd zeta`,
  ],
  [
    'ratios, ratios',
    'timeMs',
    `add compareNatural corr deepEqual dot dotDivide dotMultiply multiply quantileSeq scalarDivide
    subtract`,
  ],
  [
    'list, list',
    'timeMs',
    `and atan2 compare dotPow equal freqz larger largerEq lstsq mod mode nullish or polynomialValue
    setDifference setIntersect setIsSubset setSymDifference setUnion smaller smallerEq unequal xor
    zpk2tf`,
  ],
  ['1e9, 1e8', 'maxElements', 'besselJ besselY'],
  ['whole, whole', 'timeMs', 'bitAnd bitOr bitXor gcd lcm leftShift rightArithShift rightLogShift'],
  ['whole', 'timeMs', 'bitNot den num'],
  ['words', 'maxElements', 'clone concat flatten matrix squeeze transpose'],
  ['list, list', 'maxElements', 'convolve kron matrixFromRows setCartesian'],
  ['square', 'timeMs', 'covariance det distance eigs expm inv norm one schur sqrtm'],
  ['ratios', 'timeMs', 'cumsum diff hypot mean prod std sum variance'],
  ['list', 'maxElements', 'diag fft formatError ifft setPowerset'],
  ['ratios, 3', 'timeMs', 'divide'],
  ['list, sin', 'timeMs', 'filter forEach map'],
  ['1e9', 'maxElements', 'identity'],
  ['square, square', 'timeMs', 'lyap'],
  ['formula', 'maxDigits', 'nthRoots'],
  ['ratios', 'maxDigits', 'help numeric'],
  ['whole', 'maxElements', 'ones random randomInt zeros'],
  ['whole, whole', 'maxElements', 'resize'],
  ['words', 'timeMs', 'compile setDistinct'],
  ['list, compare', 'timeMs', 'sort'],
  [
    'formula',
    'timeMs',
    `cancelFactors expand factorize parse parseTex rationalize resolve simplify
    simplifyConstant simplifyCore simplifyTrig`,
  ],
  ['formula', 'maxElements', 'checkFormula'],
  ['formula, "x1"', 'timeMs', 'integrate partialFractions symbolicEqual'],
  ['long, long', 'maxDigits', 'replacer'],
  ['"(x + y + 1)^900", "x"', 'maxElements', 'solve'],
  ['["(x + y + 1)^900", "x - y"], ["x", "y"]', 'maxElements', 'solveSystem'],
  ['tree', 'timeMs', 'freeVariables'],
  ['tree, "x1"', 'timeMs', 'derivative'],
  ['long', 'maxDigits', 'square'],
  ['"f(n) = n < 1 ? 1 : f(n - 1) + f(n - 1); f(99)"', 'timeMs', 'evaluate'],
  ['slow, 0, 1', 'timeMs', 'findRoot minimize'],
  ['(t, y) => slow(t), [0, 1], 1', 'timeMs', 'solveODE'],
  ['[200, 200], slow', 'timeMs', 'matrixFromFunction'],
  ['square, 1, slow', 'timeMs', 'apply mapSlices'],
  ['list, (a, b) => a + b', 'timeMs', 'reduce'],
  ['bigint(3), bigint(1e9)', 'maxDigits', 'pow'],
  ['bigint(1e9), bigint(1e8)', 'maxDigits', 'combinations combinationsWithRep permutations'],
  ['"s", 1', 'none', 'completions'],
  ['1:9', 'none', 'index'],
  ['list', 'none', 'count getMatrixDataType isPackedMatrix max median min pickRandom size typeOf'],
  ['square', 'none', 'trace'],
  ['[list, list, list]', 'maxElements', 'packedMatrix'],
]

/** The receiver, the arguments, the limit, and the methods. */
export const METHODS = [
  ['text', 'needle', 'timeMs', 'includes indexOf lastIndexOf replace replaceAll split'],
  ['marks', '', 'timeMs', 'localeCompare normalize'],
  ['text', '1e9', 'maxElements', 'padEnd padStart repeat'],
  ['text', 'text', 'maxElements', 'concat'],
  [
    'text',
    '1',
    'none',
    `at charAt charCodeAt codePointAt endsWith slice startsWith substr substring toLowerCase toUpperCase
    trim trimEnd trimStart`,
  ],
  ['number', '2', 'none', 'toExponential toFixed toPrecision'],
  ['list', '(x, i, all) => x', 'timeMs', 'every filter map'],
  ['list', 'slow', 'timeMs', 'find findIndex findLast findLastIndex forEach reduce reduceRight some'],
  ['list', '', 'timeMs', 'toLocaleString'],
  ['list', 'text', 'maxElements', 'join'],
  ['list', 'list, list', 'maxElements', 'concat'],
  ['list', '-9', 'none', 'at includes indexOf lastIndexOf slice'],
  [
    'long',
    '',
    'maxDigits',
    `abs absoluteValue ceil decimalPlaces dp floor isFinite isInt isInteger isNaN isNeg isNegative isPos
    isPositive isZero neg negated precision round sd sqrt toNumber toString trunc`,
  ],
  [
    'big',
    'digits',
    'maxDigits',
    `add cmp comparedTo div dividedBy eq equals greaterThan greaterThanOrEqualTo gt gte lessThan
    lessThanOrEqualTo lt lte minus mul plus sub times`,
  ],
  [
    'big',
    '1e8',
    'maxDigits',
    'toDP toDecimalPlaces toExponential toFixed toPrecision toSD toSignificantDigits',
  ],
  ['big', '"1e-900000000"', 'maxDigits', 'divToInt'],
  ['longRatio', '', 'maxDigits', 'abs clone inverse neg toContinued toFraction toLatex'],
  ['ratio', 'digits', 'maxDigits', 'add compare div divisible equals gcd gt gte lcm lt lte mod mul sub'],
  ['ratio', '1e8', 'maxDigits', 'ceil floor round toString'],
  ['z', 'digits', 'maxDigits', 'add div equals mul pow sub'],
  [
    'z',
    '',
    'none',
    `abs acos acosh acot acoth acsc acsch arg asec asech asin asinh atan atanh ceil clone conjugate cos
    cosh cot coth csc csch exp expm1 floor format inverse isFinite isInfinite isNaN isZero log neg round
    sec sech sign sin sinh sqrt tan tanh toPolar toVector`,
  ],
  ['quantity', '1e9', 'maxDigits', 'pow'],
  ['quantity', 'longRatio', 'maxDigits', 'divide divideInto multiply'],
  [
    'longQuantity',
    '"cm"',
    'maxDigits',
    `abs clone equalBase equals format formatUnits hasBase simplify splitUnit to toBest toNumber
    toNumeric toSI valueType`,
  ],
  ['dense', 'slow', 'timeMs', 'forEach map'],
  ['dense', '', 'timeMs', 'format toString'],
  ['dense', '', 'none', 'clone columns datatype diagonal getDataType rows size storage toArray'],
  ['dense', '(1, 1)', 'none', 'get'],
  ['dense', '1', 'none', 'layer'],
  ['sparseOne', 'slow', 'timeMs', 'forEach'],
  ['sparseOne', 'slow', 'maxElements', 'map'],
  ['sparseOne', '', 'maxElements', 'clone diagonal toArray toString'],
  ['sparseOne', '', 'none', 'datatype density format getDataType size storage'],
  ['sparseOne', '(1, 1)', 'none', 'get'],
  ['sparseOne', '1', 'maxElements', 'layer'],
  ['wideIndex', '', 'maxElements', 'toArray'],
  ['wideIndex', '0', 'maxElements', 'dimension'],
  ['wideIndex', 'slow', 'timeMs', 'forEach'],
  ['wideIndex', '', 'none', 'clone getObjectProperty isObjectProperty isScalar max min size'],
  ['tree', 'slow', 'timeMs', 'filter forEach map transform traverse'],
  ['tree', '', 'timeMs', 'clone cloneDeep getContent'],
  ['tree', 'twin', 'timeMs', 'equals'],
  ['tree', 'values', 'timeMs', 'evaluate'],
  ['tree', '', 'none', 'compile getIdentifier isBinary isUnary'],
  ['tree', '', 'timeMs', 'toHTML toString toTex'],
  [
    'date',
    '',
    'none',
    `getDate getDay getFullYear getHours getMilliseconds getMinutes getMonth getSeconds getTime
    getTimezoneOffset getUTCDate getUTCDay getUTCFullYear getUTCHours getUTCMilliseconds getUTCMinutes
    getUTCMonth getUTCSeconds toDateString toISOString toLocaleDateString toLocaleTimeString`,
  ],
  ['table', 'slow', 'timeMs', 'forEach'],
  ['table', '9', 'none', 'delete get has set'],
  ['members', 'slow', 'timeMs', 'forEach'],
  ['members', '9', 'none', 'add delete has'],
]
