/** When a compiled formula becomes JavaScript, under `jit`. */
import type { Members } from '../../core/instance/members.js'
import { generate } from '../numeric/jit.js'
import { isValue, type NumericFormula } from '../numeric/tier.js'
import type { MathScope } from './scope.js'

type Evaluator = (scope?: MathScope) => unknown

/** How many numeric results make a formula worth generating. */
const HOT = 50

const asIs = (value: unknown): unknown => value

/** Calls generated code once there is some, in a way that lets V8 inline it into the program's own loop. */
export function generating(registry: Members, numeric: NumericFormula, interpret: Evaluator): Evaluator {
  let generated: Evaluator | undefined
  let revision = registry.revision
  let results = 0

  function withoutCode(scope?: MathScope): unknown {
    if (revision !== registry.revision) {
      revision = registry.revision
      generated = undefined
      results = 0
    }
    const attempt = numeric.attempt(scope ?? {})
    if (!isValue(attempt)) return interpret(attempt ?? scope)
    const program = ++results === HOT && registry.config.jit && numeric.program()
    if (program) generated = generate(program, registry, withoutCode, interpret)
    return attempt
  }

  return (scope) => {
    if (generated) return generated(scope)
    const value = withoutCode(scope)
    // V8 leaves out a call that has never run. It then sees that every result is a number, and boxes none.
    return typeof value === 'number' ? +value : asIs(value)
  }
}
