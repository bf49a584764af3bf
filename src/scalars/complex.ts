// The build inlines complex.js here, so the changes to its prototype reach no other code.

import { Complex as Base } from 'complex.js'
import { brand } from '../core/classes.js'
import { bind, type Dependencies, defineValue, type Factory } from '../core/define.js'
import { COMPLEX_KEY } from '../core/dispatch/dispatch-key.js'
import { isObject, isUnit } from '../core/is.js'
import { checked, double } from '../core/json-fields.js'
import type { Unchecked, Unit } from '../core/types.js'
import { modulus } from '../kernels/complex/arithmetic.js'
import { isReal } from './exact-conversion.js'
import { type FormatArgument, formatComplex } from './format.js'

export interface PolarCoordinates {
  r: number
  phi: number
}

/** The members of complex.js. What they return has our methods too, which a user's own copy has not. */
type Inherited = {
  [Name in Exclude<keyof Base, 'valueOf'>]: Base[Name] extends (...args: infer Args) => Base
    ? (...args: Args) => Complex
    : Base[Name]
}

/** A complex number with double-precision parts: a complex.js value. */
export interface Complex extends Inherited {
  valueOf(): Unchecked
  /** A value of a program's own complex.js lacks it. */
  _fromParts?: new (
    re: number,
    im: number,
  ) => Complex
  toPolar(): PolarCoordinates
  format(options?: FormatArgument): string
  toJSON(): { mathjs: 'Complex'; re: number; im: number }
}

// Its values have the methods that are added below.
const Extended = Base as unknown as ComplexConstructor

function polarAngle(phi: unknown): number {
  const angle = isUnit(phi) && phi.hasBase('ANGLE') ? phi.toNumber('rad') : phi
  if (!isReal(angle)) throw new TypeError('Phi is not a number nor an angle unit.')
  return Number(angle)
}

function fromPolar(...args: unknown[]): Complex {
  const [r, phi] = args
  if (args.length === 1) {
    if (!isObject(r)) throw new TypeError('Input has to be an object with r and phi keys.')
    return fromPolar(r.r ?? r.abs, r.phi ?? r.arg)
  }
  if (args.length !== 2) throw new SyntaxError('Wrong number of arguments in function fromPolar')
  if (!isReal(r)) throw new TypeError('Radius r is not a number.')
  return new Extended({ r: Number(r), phi: polarAngle(phi) })
}

const statics = {
  fromJSON: (json: { re: number; im: number }): Complex => {
    const { re, im } = checked('Complex', json, { re: double, im: double })
    return new Extended(re, im)
  },
  fromPolar,
  /** Orders by real part, then by imaginary part. */
  compare: (a: Complex, b: Complex): number => Math.sign(a.re - b.re || a.im - b.im) || 0,
}

type Constants = Record<'ZERO' | 'ONE' | 'I' | 'PI' | 'E' | 'INFINITY' | 'NAN', Complex>

export interface ComplexConstructor extends Constants {
  new (...args: ConstructorParameters<typeof Base>): Complex
  (...args: ConstructorParameters<typeof Base>): Complex
  readonly prototype: Complex
  EPSILON: number
  fromJSON(json: { re: number; im: number }): Complex
  fromPolar(r: number | PolarCoordinates, phi?: number | Unit): Complex
  compare(a: Complex, b: Complex): number
}

/** As complex.js writes it, but a part below 1e-15 is not taken for zero. */
function fullText(this: Complex): string {
  const { re, im } = this
  if (this.isNaN()) return 'NaN'
  if (this.isInfinite()) return 'Infinity'
  if (im === 0) return String(re)
  const imaginary = `${Math.abs(im) === 1 ? '' : Math.abs(im)}i`
  if (re === 0) return im < 0 ? `-${imaginary}` : imaginary
  return `${re} ${im < 0 ? '-' : '+'} ${imaginary}`
}

/** Makes the same values as complex.js does, from two numbers that need no parsing. */
function FromParts(this: { re: number; im: number }, re: number, im: number): void {
  this.re = re
  this.im = im
}
FromParts.prototype = Base.prototype

brand(Base, 'Complex', COMPLEX_KEY)
Object.assign(Base.prototype, {
  constructor: Base,
  _fromParts: FromParts,
  toString: fullText,
  valueOf: fullText,
  toPolar(this: Complex): PolarCoordinates {
    return { r: modulus(this), phi: this.arg() }
  },
  format(this: Complex, options?: FormatArgument): string {
    return formatComplex(this, options)
  },
  toJSON(this: Complex) {
    return { mathjs: 'Complex', re: this.re, im: this.im }
  },
})

export const createComplexClass: Factory<'Complex', ComplexConstructor> = defineValue(
  'Complex',
  [],
  () => Object.assign(Extended, statics),
  { isClass: true },
)
export const Complex: ComplexConstructor = bind(createComplexClass)
export const ComplexDependencies: Dependencies = { createComplexClass }
