// The build inlines complex.js here, so the changes to its prototype reach no other code.
import { Complex as Base } from 'complex.js'
import { brand } from '../core/classes.js'
import { bind, type Dependencies, defineValue, type Factory } from '../core/define.js'
import { COMPLEX_KEY } from '../core/dispatch-key.js'
import { type FormatArgument, formatComplex } from './format.js'

export interface PolarCoordinates {
  r: number
  phi: number
}

declare module 'complex.js' {
  interface Complex {
    toPolar(): PolarCoordinates
    format(options?: FormatArgument): string
    toJSON(): { mathjs: 'Complex'; re: number; im: number }
  }
}

/** A complex number with double-precision parts: a complex.js value. */
export interface Complex extends Base {}

const statics = {
  fromJSON: (json: { re: number; im: number }): Complex => new Base(json.re, json.im),
  fromPolar: (r: number | PolarCoordinates, phi = 0): Complex =>
    new Base(typeof r === 'number' ? { r, phi } : r),
  /** Orders by real part, then by imaginary part. */
  compare: (a: Complex, b: Complex): number => Math.sign(a.re - b.re || a.im - b.im) || 0,
}

export type ComplexConstructor = typeof Base & {
  fromJSON(json: { re: number; im: number }): Complex
  fromPolar(r: number | PolarCoordinates, phi?: number): Complex
  compare(a: Complex, b: Complex): number
}

brand(Base, 'Complex', COMPLEX_KEY)
Object.assign(Base.prototype, {
  constructor: Base,
  valueOf: Base.prototype.toString,
  toPolar(this: Complex): PolarCoordinates {
    return { r: this.abs(), phi: this.arg() }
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
  () => Object.assign(Base, statics),
  { isClass: true },
)
export const Complex: ComplexConstructor = bind(createComplexClass)
export const ComplexDependencies: Dependencies = { createComplexClass }
