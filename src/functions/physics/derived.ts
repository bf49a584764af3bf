/** Constants that follow exactly from the defining constants of the SI, to the configured precision. */
import type { Factory } from '../../core/define.js'
import type { Context } from '../../core/instance/factory.js'
import type { Unit } from '../../core/types.js'
import { pi } from '../../kernels/big/circular.js'
import { exp } from '../../kernels/big/exponential.js'
import * as F from '../../kernels/big/float.js'
import { ONE, Rational } from '../../kernels/big/rational.js'
import { computeBig } from '../../scalars/big-bridge.js'
import type { Real } from '../../scalars/literal.js'
import { computed } from './define.js'

const EXACT: Record<string, string> = {
  c: '299792458',
  h: '6.62607015e-34',
  e: '1.602176634e-19',
  k: '1.380649e-23',
  NA: '6.02214076e23',
}

/** The root of x = 5 (1 - e^-x), where Planck's law has its peak, by Newton's method. */
function wienRoot(digits: number): F.Float {
  let x: F.Float = { m: 4965114231744276n, e: -15 }
  for (let known = 15; known < digits; known *= 2) {
    const tail = F.multiply(F.whole(5), exp(F.negate(x), digits) as F.Float, digits)
    const excess = F.add(F.subtract(x, F.whole(5), digits), tail, digits)
    x = F.subtract(x, F.divide(excess, F.subtract(F.ONE, tail, digits), digits), digits)
  }
  return x
}

const IRRATIONAL: Record<string, (digits: number) => F.Float> = { pi, wien: wienRoot }

/** Enough to round a double correctly. */
const DOUBLE_DIGITS = 30

function evaluate(formula: string, { config, registry }: Context): Real {
  const factors = formula.split(' ').map((factor) => {
    const [name, power = '1'] = factor.split('^')
    return { name, power: Number(power) }
  })
  const irrational = factors.filter(({ name }) => name in IRRATIONAL)
  const ratio = factors
    .filter(({ name }) => !(name in IRRATIONAL))
    .reduce(
      (product, { name, power }) => product.multiply(Rational.parse(EXACT[name] ?? name).pow(BigInt(power))),
      ONE,
    )
  const toDigits = (digits: number): F.Float => {
    let value = F.divide(F.whole(ratio.n), F.whole(ratio.d), digits)
    for (const { name, power } of irrational) {
      const factor = IRRATIONAL[name](digits)
      for (let i = Math.abs(power); i > 0; i--)
        value = (power > 0 ? F.multiply : F.divide)(value, factor, digits)
    }
    return value
  }
  const type = config.number === 'bigint' ? config.numberFallback : config.number
  if (type === 'BigNumber') return computeBig(registry.require('BigNumber'), toDigits)
  const { m, e } = toDigits(DOUBLE_DIGITS)
  const nearest = Number(`${m}e${e}`)
  if (type !== 'Fraction') return nearest
  const { n, d } = irrational.length > 0 ? Rational.parse(String(nearest)) : ratio
  return new (registry.require('Fraction'))(n, d)
}

/** `formula` is a product of decimals and of the names above, each with an optional whole power. */
export function derived<Name extends string>(name: Name, formula: string, unit: string): Factory<Name, Unit> {
  return computed(name, (context) => evaluate(formula, context), unit)
}
