import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { type Complex, createComplexClass } from '../../scalars/complex.js'

export const createI: Factory<'i', Complex> = defineValue(
  'i',
  [createComplexClass],
  ({ Complex }) => new Complex(0, 1),
  { isConstant: true },
)
/**
 * The imaginary unit, whose square is -1.
 * @example i * i // -1
 * @see complex
 */
export const i: Complex = bind(createI)
export const iDependencies: Dependencies = { createI }
