import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../core/define.js'
import type { MathScalarType } from '../core/types.js'
import { compareNumbers, orderSignatures } from './ordering.js'

export interface EqualScalar {
  /**
   * Whether two scalars are equal, within `relTol` and `absTol`.
   * @example equalScalar(0.1 + 0.2, 0.3) // true
   * @see equal
   */
  (x: MathScalarType | boolean | string, y: MathScalarType | boolean | string): boolean
}

export const createEqualScalar: Factory<'equalScalar', EqualScalar> = defineFunction(
  'equalScalar',
  [],
  (_, { config, self }) =>
    signatures(
      { 'Complex, Complex': (x, y) => self(x.re, y.re) && self(x.im, y.im) },
      orderSignatures(config, self, (order) => order === 0),
    ),
  { configuredKernel: (config) => (x, y) => compareNumbers(x, y, config) === 0 },
)
export const equalScalar: EqualScalar = bind(createEqualScalar)
export const equalScalarDependencies: Dependencies = { createEqualScalar }
