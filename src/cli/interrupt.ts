import { runInNewContext } from 'node:vm'
import { abandonRuns } from '../kernels/run.js'

/** Runs `work`, and gives undefined if SIGINT stops it. */
export function interruptibly<T>(work: () => T): T | undefined {
  try {
    return runInNewContext('work()', { work }, { breakOnSigint: true, displayErrors: false })
  } catch (error) {
    if (Object(error).code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error
    // V8 stops the code without running its `finally` blocks.
    abandonRuns()
    return undefined
  }
}
