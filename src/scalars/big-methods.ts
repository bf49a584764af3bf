/** Methods of our BigNumbers that try short decimals first, and otherwise call those of decimal.js. */
import { Decimal } from 'decimal.js'
import { ROUNDING_MODES } from '../kernels/real/rounding-modes.js'
import type { BigNumber } from './bignumber.js'
import {
  shortFromNumber,
  shortOrder,
  shortProduct,
  shortQuotient,
  shortRounded,
  shortSum,
} from './short-decimals.js'

const original = Decimal.prototype

export function shortMethods(Big: Decimal.Constructor): object {
  const isOwn = (y: Decimal.Value): y is BigNumber => typeof y === 'object' && y?.constructor === Big
  const operand = (y: Decimal.Value): BigNumber | undefined =>
    isOwn(y) ? y : typeof y === 'number' ? shortFromNumber(Big, y) : undefined

  function plus(this: BigNumber, y: Decimal.Value): BigNumber {
    const term = operand(y)
    return (term && shortSum(Big, this, term, 1)) ?? original.plus.call(this, y)
  }
  function minus(this: BigNumber, y: Decimal.Value): BigNumber {
    const term = operand(y)
    return (term && shortSum(Big, this, term, -1)) ?? original.minus.call(this, y)
  }
  function times(this: BigNumber, y: Decimal.Value): BigNumber {
    const factor = operand(y)
    return (factor && shortProduct(Big, this, factor)) ?? original.times.call(this, y)
  }
  function div(this: BigNumber, y: Decimal.Value): BigNumber {
    const divisor = operand(y)
    return (divisor && shortQuotient(Big, this, divisor)) ?? original.div.call(this, y)
  }
  function cmp(this: BigNumber, y: Decimal.Value): number {
    const other = operand(y)
    return (other && shortOrder(Big, this, other)) ?? original.cmp.call(this, y)
  }
  function toDP(this: BigNumber, places?: number, mode: Decimal.Rounding = Big.rounding): BigNumber {
    const isPlain =
      typeof mode === 'number' &&
      mode in ROUNDING_MODES &&
      typeof places === 'number' &&
      places === (places & 0xff)
    return (
      (isPlain && shortRounded(Big, this, places, ROUNDING_MODES[mode])) ||
      Reflect.apply(original.toDP, this, [places, mode])
    )
  }
  return {
    plus,
    add: plus,
    minus,
    sub: minus,
    times,
    mul: times,
    div,
    dividedBy: div,
    cmp,
    comparedTo: cmp,
    toDP,
    toDecimalPlaces: toDP,
  }
}
