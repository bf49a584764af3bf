/** Physical constants have their CODATA 2018 values. */
import { defineValue, type Factory } from '../../core/define.js'
import type { Context } from '../../core/instance/factory.js'
import type { Unit } from '../../core/types.js'
import { parseReal, type Real } from '../../scalars/literal.js'
import { createUnitClass } from '../../units/unit-class.js'

const META = { isConstant: true, recreateOnConfigChange: true }

/** A measured value is no Fraction, which would refuse to combine with `pi` or a root. */
const isBig = ({ number, numberFallback }: Context['config']): boolean =>
  (number === 'bigint' ? numberFallback : number) === 'BigNumber'

const read = (digits: string, { config, registry }: Context): Real =>
  parseReal(digits, isBig(config) ? 'BigNumber' : 'number', registry)

/** A quantity whose amount is worked out anew for each configuration. */
export function computed<Name extends string>(
  name: Name,
  amount: (context: Context) => Real,
  unit: string,
): Factory<Name, Unit> {
  return defineValue(
    name,
    [createUnitClass],
    ({ Unit }, context) => Unit._constant(amount(context), unit),
    META,
  )
}

export function quantity<Name extends string>(name: Name, digits: string, unit: string): Factory<Name, Unit> {
  return computed(name, (context) => read(digits, context), unit)
}

export function pureNumber<Name extends string>(name: Name, digits: string): Factory<Name, number> {
  // The declared type is that of the default configuration.
  return defineValue(name, [], (_, context) => read(digits, context) as number, META)
}
