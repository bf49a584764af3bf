import { runInNewContext } from 'node:vm'
import type { MathJsInstance } from '../index.js'
import { abandonRuns } from '../kernels/run.js'

/**
 * decimal.js changes its settings while it calculates, and has a private switch that turns rounding off. Every
 * square root ends by turning that on.
 */
function restore(
  { BigNumber, config }: MathJsInstance,
  rounding: MathJsInstance['BigNumber']['rounding'],
): void {
  BigNumber.set({ precision: config().precision, rounding })
  ;new (BigNumber.clone({ precision: 1 }))(2).sqrt()
}

/** Runs `work`, and gives undefined if SIGINT stops it. */
export function interruptibly<T>(math: MathJsInstance, work: () => T): T | undefined {
  const { rounding } = math.BigNumber
  try {
    return runInNewContext('work()', { work }, { breakOnSigint: true, displayErrors: false })
  } catch (error) {
    if (Object(error).code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error
    // V8 stops the code without running its `finally` blocks.
    abandonRuns()
    restore(math, rounding)
    return undefined
  }
}
