import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import type { BigNumber, BigNumberConstructor } from '../../scalars/bignumber.js'

const GUARD_DIGITS = 5

/** A constant that is a BigNumber on instances whose `number` is `'BigNumber'`. */
function constant<Name extends string>(
  name: Name,
  value: number,
  compute: (Wide: typeof BigNumber) => BigNumber,
): Factory<Name, number> {
  return defineValue(
    name,
    [],
    (_, { config, registry }) => {
      if (config.number !== 'BigNumber') return value
      const BigNumber: BigNumberConstructor = registry.require('BigNumber')
      const Wide = BigNumber.clone({ precision: config.precision + GUARD_DIGITS }) as BigNumberConstructor
      // The declared type is that of the default configuration, as in mathjs.
      return new BigNumber(compute(Wide)).toSignificantDigits(config.precision) as never
    },
    { isConstant: true, recreateOnConfigChange: true },
  )
}

export const createPi: Factory<'pi', number> = constant('pi', Math.PI, (Wide) => Wide.acos(-1))
/**
 * The ratio of a circle's circumference to its diameter.
 * @example pi // 3.1415926535898
 * @see tau
 */
export const pi: number = bind(createPi)
export const piDependencies: Dependencies = { createPi }

export const createTau: Factory<'tau', number> = constant('tau', 2 * Math.PI, (Wide) =>
  Wide.acos(-1).times(2),
)
/**
 * A full turn in radians, `2 pi`.
 * @example tau // 6.2831853071796
 * @see pi
 */
export const tau: number = bind(createTau)
export const tauDependencies: Dependencies = { createTau }

export const createE: Factory<'e', number> = constant('e', Math.E, (Wide) => Wide.exp(1))
/**
 * The base of the natural logarithm.
 * @example e // 2.718281828459
 * @see exp
 */
export const e: number = bind(createE)
export const eDependencies: Dependencies = { createE }
