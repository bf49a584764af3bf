import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Complex, MathNumericType } from '../../core/types.js'
import { createComplexClass } from '../../scalars/complex.js'
import { createDivideScalar } from '../../scalars/divide-scalar.js'
import type { Analytic } from '../overloads.js'

export interface Log extends Analytic {
  /**
   * The natural logarithm, or that to a given base. A negative argument gives a Complex, or NaN under `predictable`.
   * @example log(e) // 1
   * @example log(1024, 2) // 10
   * @see exp
   */
  (x: number, base?: number): number | Complex
  (x: MathNumericType, base: MathNumericType): MathNumericType
}

export const createLog: Factory<'log', Log> = defineFunction(
  'log',
  [createComplexClass, createDivideScalar],
  ({ Complex, divideScalar }, { config, self }) =>
    signatures({
      number: (x) => (x < 0 && !config.predictable ? new Complex(Math.log(-x), Math.PI) : Math.log(x)),
      Complex: (x) => x.log(),
      BigNumber: (x) =>
        x.lt(0) && !config.predictable ? new Complex(x.neg().ln().toNumber(), Math.PI) : x.ln(),
      'any, any': (x, base) => divideScalar(self(x), self(base)),
    }),
  { kernel: Math.log },
)
export const log: Log = bind(createLog)
export const logDependencies: Dependencies = { createLog }
