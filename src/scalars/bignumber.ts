import { Decimal } from 'decimal.js'
import { brand } from '../core/classes.js'
import { bind, type Dependencies, defineValue, type Factory } from '../core/define.js'
import { BIGNUMBER_KEY } from '../core/dispatch/dispatch-key.js'
import { checked, decimal } from '../core/json-fields.js'
import { shortMethods } from './big-methods.js'
import { shortFromNumber } from './short-decimals.js'

/** A decimal number of any precision: a decimal.js value. */
export interface BigNumber extends Decimal {}

export type BigNumberConstructor = typeof Decimal & {
  fromJSON(json: { value: string }): BigNumber
  /** Sooner than the constructor, for a short decimal. */
  _fromShort?(x: number): BigNumber | undefined
}

export const createBigNumberClass: Factory<'BigNumber', BigNumberConstructor> = defineValue(
  'BigNumber',
  [],
  (_, { config, registry }) => {
    const BigNumber = Decimal.clone({ defaults: true, precision: config.precision, modulo: Decimal.EUCLID })
    // Clones share one prototype with every other user of decimal.js, so ours gets a layer of its own.
    const prototype = Object.assign(Object.create(Decimal.prototype), shortMethods(BigNumber), {
      toJSON(this: BigNumber) {
        return { mathjs: 'BigNumber', value: this.toString() }
      },
    })
    Object.assign(BigNumber, { prototype })
    brand(BigNumber, 'BigNumber', BIGNUMBER_KEY)
    registry.configListeners.push(({ precision }) => precision && BigNumber.set({ precision }))
    return Object.assign(BigNumber, {
      _fromShort: (x: number) => shortFromNumber(BigNumber, x),
      fromJSON: (json: { value: string }) =>
        new BigNumber(checked('BigNumber', json, { value: decimal }).value),
    })
  },
  { isClass: true },
)
export const BigNumber: BigNumberConstructor = bind(createBigNumberClass)
export const BigNumberDependencies: Dependencies = { createBigNumberClass }
