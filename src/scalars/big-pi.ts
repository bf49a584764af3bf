import { pi } from '../kernels/big/circular.js'
import { computeBig } from './big-bridge.js'
import type { BigNumber, BigNumberConstructor } from './bignumber.js'

/** π at the precision of the class. */
export const bigPi = (BigNumber: BigNumberConstructor): BigNumber => computeBig(BigNumber, pi)
