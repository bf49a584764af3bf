/** What algebra knows of each function. In the formulas `u` is the argument, and `v` a second one. */
import { hasOwn } from '../../core/has-own.js'

export interface Knowledge {
  /** Arithmetic under another name, which is always read so. */
  readonly arithmetic?: string
  /** Calculus, equations and proofs read the function in terms of others. */
  readonly definition?: string
  readonly parity?: 'odd' | 'even'
  /** An argument at which the value is `u`. For an even function, so is its negative. */
  readonly inverse?: string
  readonly inExponentials?: string
  /** The function whose square follows from this one's value `u`, and that square. */
  readonly partner?: readonly [name: string, square: string]
  /** What must be above 0 for a real value. */
  readonly positive?: string
  /** What must not be below 0 for a real value. */
  readonly nonnegative?: string
  /** What must not be 0. */
  readonly nonzero?: string
  /** Smooth on the whole real line. */
  readonly isSmooth?: true
  /** Whether it rises (1) or falls (-1) on its domain, or for an even function to the right of 0. */
  readonly trend?: 1 | -1
  /** Its derivative is simpler than itself, so it is the factor to differentiate in integration by parts. */
  readonly hasSimplerDerivative?: true
  /** The same value in terms of functions that have a series at every point, for limits. */
  readonly forLimits?: string
}

const RISING_ODD = { parity: 'odd', trend: 1 } as const

/** By name, with `/2` after it for two arguments. */
const KNOWN: Readonly<Record<string, Knowledge>> = {
  sqrt: { arithmetic: 'u^(1/2)' },
  square: { arithmetic: 'u^2' },
  cube: { arithmetic: 'u^3' },
  nthRoot: { arithmetic: 'u^(1/2)' },
  unaryPlus: { arithmetic: 'u' },
  cbrt: { parity: 'odd', trend: 1, inverse: 'u^3', forLimits: 'sign(u) abs(u)^(1/3)' },
  abs: { parity: 'even', trend: 1, inverse: 'u' },
  sign: { parity: 'odd', trend: 1 },
  floor: { trend: 1 },
  ceil: { trend: 1, forLimits: '-floor(-u)' },
  factorial: { forLimits: 'gamma(u + 1)' },
  'combinations/2': { forLimits: 'gamma(u + 1)/(gamma(v + 1) gamma(u - v + 1))' },
  'max/2': { forLimits: '(u + v + abs(u - v))/2' },
  'min/2': { forLimits: '(u + v - abs(u - v))/2' },

  exp: { inverse: 'log(u)', isSmooth: true, trend: 1 },
  expm1: { definition: 'exp(u) - 1' },
  log: { inverse: 'exp(u)', positive: 'u', trend: 1, hasSimplerDerivative: true },
  'log/2': { definition: 'log(u)/log(v)' },
  ln: { arithmetic: 'log(u)' },
  log2: { definition: 'log(u)/log(2)' },
  log10: { definition: 'log(u)/log(10)' },
  log1p: { definition: 'log(1 + u)' },
  erf: { parity: 'odd', trend: 1, isSmooth: true, hasSimplerDerivative: true },

  sin: { parity: 'odd', isSmooth: true, partner: ['cos', '1 - u^2'] },
  cos: { parity: 'even', isSmooth: true, partner: ['sin', '1 - u^2'] },
  tan: { parity: 'odd', definition: 'sin(u)/cos(u)' },
  cot: { definition: 'cos(u)/sin(u)' },
  sec: { definition: '1/cos(u)' },
  csc: { definition: '1/sin(u)' },
  asin: {
    ...RISING_ODD,
    inverse: 'sin(u)',
    nonnegative: '1 - u^2',
    hasSimplerDerivative: true,
    forLimits: '2 atan(u/(1 + sqrt(1 - u^2)))',
  },
  acos: {
    trend: -1,
    inverse: 'cos(u)',
    nonnegative: '1 - u^2',
    hasSimplerDerivative: true,
    forLimits: 'pi/2 - asin(u)',
  },
  atan: { ...RISING_ODD, inverse: 'tan(u)', isSmooth: true, hasSimplerDerivative: true },
  acot: { inverse: 'cot(u)', hasSimplerDerivative: true, forLimits: 'atan(1/u)' },
  asec: { inverse: 'sec(u)', nonnegative: 'u^2 - 1', hasSimplerDerivative: true, forLimits: 'acos(1/u)' },
  acsc: { inverse: 'csc(u)', nonnegative: 'u^2 - 1', hasSimplerDerivative: true, forLimits: 'asin(1/u)' },

  sinh: {
    ...RISING_ODD,
    inverse: 'asinh(u)',
    isSmooth: true,
    partner: ['cosh', 'u^2 + 1'],
    inExponentials: '(exp(u) - exp(-u))/2',
  },
  cosh: {
    parity: 'even',
    trend: 1,
    inverse: 'acosh(u)',
    isSmooth: true,
    partner: ['sinh', 'u^2 - 1'],
    inExponentials: '(exp(u) + exp(-u))/2',
  },
  tanh: {
    ...RISING_ODD,
    inverse: 'atanh(u)',
    isSmooth: true,
    inExponentials: '(exp(2 u) - 1)/(exp(2 u) + 1)',
  },
  coth: { definition: 'cosh(u)/sinh(u)' },
  sech: { definition: '1/cosh(u)' },
  csch: { definition: '1/sinh(u)' },
  asinh: {
    ...RISING_ODD,
    inverse: 'sinh(u)',
    isSmooth: true,
    hasSimplerDerivative: true,
    forLimits: 'log(u + sqrt(u^2 + 1))',
  },
  acosh: {
    trend: 1,
    inverse: 'cosh(u)',
    nonnegative: 'u - 1',
    hasSimplerDerivative: true,
    forLimits: 'log(u + sqrt(u^2 - 1))',
  },
  atanh: {
    ...RISING_ODD,
    inverse: 'tanh(u)',
    positive: '1 - u^2',
    hasSimplerDerivative: true,
    forLimits: 'log((1 + u)/(1 - u))/2',
  },
  acoth: { inverse: 'coth(u)', positive: 'u^2 - 1', hasSimplerDerivative: true, forLimits: 'atanh(1/u)' },
  asech: {
    inverse: 'sech(u)',
    positive: 'u',
    nonnegative: '1 - u',
    hasSimplerDerivative: true,
    forLimits: 'acosh(1/u)',
  },
  acsch: { inverse: 'csch(u)', nonzero: 'u', hasSimplerDerivative: true, forLimits: 'asinh(1/u)' },
}

const NOTHING: Knowledge = {}

export function knownOf({ name, args }: { name: string; args: readonly unknown[] }): Knowledge {
  const key = args.length === 1 ? name : `${name}/${args.length}`
  return hasOwn(KNOWN, key) ? KNOWN[key] : NOTHING
}
