import { runInNewContext } from 'node:vm'
import { resetCallDepth } from '../expression/evaluation/definitions.js'
import { resetBudget } from '../kernels/budget.js'

/** Runs `work`, and gives undefined if SIGINT stops it. */
export function interruptibly<T>(work: () => T): T | undefined {
  try {
    return runInNewContext('work()', { work }, { breakOnSigint: true, displayErrors: false })
  } catch (error) {
    if (Object(error).code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error
    // V8 stops the code without running its `finally` blocks.
    resetBudget()
    resetCallDepth()
    return undefined
  }
}
