import { toMap } from '../../core/guard/maps.js'
import { currentRun, Run } from '../../kernels/run.js'
import { leaving, locate } from '../span.js'
import type { Term } from '../syntax/term.js'
import { rootFrame } from './frame.js'
import type { Interpreter } from './interpreter.js'

/** Evaluates a whole text, in a run of its own. */
export function interpret(interpreter: Interpreter, root: Term, scope: unknown): unknown {
  const outer = currentRun()
  const run = new Run(outer, outer.confinement ? undefined : interpreter.registry.config.limits, root)
  try {
    const frame = rootFrame(toMap(scope))
    const active = run.waiting?.interpreterFor(interpreter) ?? interpreter
    return run.enter(() => active.formula(root)(frame))
  } catch (error) {
    throw leaving(locate(error, root))
  }
}
