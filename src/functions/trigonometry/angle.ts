import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/typed-function.js'
import type { Operation } from '../../core/types.js'

/** The signature that lets a trigonometric function take an angle with a unit. */
export function ofAngle(fn: Operation): Signatures {
  return signatures({
    Unit: (x) => {
      if (!x.hasBase('ANGLE')) throw new TypeError(`Unit in function ${fn.name} is no angle`)
      return fn(x.value)
    },
  })
}
