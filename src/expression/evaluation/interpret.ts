import { toMap } from '../../core/guard/maps.js'
import { currentRun, Run } from '../../kernels/run.js'
import { leaving, locate } from '../span.js'
import type { Term } from '../syntax/term.js'
import { rootFrame } from './frame.js'
import type { Interpreter } from './interpreter.js'

const evaluateRoot = (interpreter: Interpreter, root: Term, scope: unknown): unknown =>
  interpreter.formula(root)(rootFrame(toMap(scope)))

const evaluateIn = (run: Run, interpreter: Interpreter, root: Term, scope: unknown): unknown =>
  run.enter(() => evaluateRoot(run.waiting?.interpreterFor(interpreter) ?? interpreter, root, scope))

/** Evaluates a whole text. It gets a run of its own if it has limits to start, or may have to wait. */
export function interpret(interpreter: Interpreter, root: Term, scope: unknown): unknown {
  const outer = currentRun()
  const { origin } = outer
  const limits = outer.confinement ? undefined : interpreter.registry.config.limits
  try {
    if (limits || outer.waiting) return evaluateIn(new Run(outer, limits, root), interpreter, root, scope)
    outer.origin = root
    return evaluateRoot(interpreter, root, scope)
  } catch (error) {
    throw leaving(locate(error, root))
  } finally {
    outer.origin = origin
  }
}
