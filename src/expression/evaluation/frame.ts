import { fromHost } from '../../core/guard/crossing.js'
import { ArgumentMap, lookUp, PartitionedMap } from '../../core/guard/maps.js'
import type { MapLike } from '../../core/types.js'
import { mapPacked } from '../../kernels/lists.js'
import { ABSENT, isAbsent, type Meaning } from './meaning.js'

/** The parameters of the function whose body is being evaluated. */
export interface Parameters {
  readonly names: readonly string[]
  readonly own: ReadonlySet<string>
  /** With those of the definitions around it. */
  readonly all: ReadonlySet<string>
}

/** Inside an index, what `end` refers to. */
export interface Indexed {
  readonly object: unknown
  readonly dimension: number
}

const NO_NAMES: ReadonlySet<string> = new Set()

export const NO_PARAMETERS: Parameters = { names: [], own: NO_NAMES, all: NO_NAMES }

/** What evaluating a term depends on, besides the instance. */
export class Frame {
  /** Where the names are that `args` does not answer for. */
  private outer: MapLike
  /** The values of the parameters, by position, until something asks for the scope as a Map. */
  private args: unknown[] | undefined
  readonly parameters: Parameters
  readonly indexed: Indexed | undefined

  constructor(outer: MapLike, parameters: Parameters, indexed?: Indexed, args?: unknown[]) {
    this.outer = outer
    this.args = args
    this.parameters = parameters
    this.indexed = indexed
  }

  get scope(): MapLike {
    if (this.args) {
      const { names, own } = this.parameters
      this.outer = new PartitionedMap(this.outer, new ArgumentMap(names, this.args), own)
      this.args = undefined
    }
    return this.outer
  }

  /** The value of a parameter, if it is at hand, or ABSENT. Nothing can observe this read. */
  argument(name: string): unknown {
    const { args } = this
    if (!args) return ABSENT
    const { names } = this.parameters
    for (let i = 0; i < names.length; i++) if (names[i] === name) return args[i]
    return ABSENT
  }

  /** The value of a parameter or variable, or ABSENT. */
  find({ name, isNative }: Meaning): unknown {
    const { outer } = this
    let found = this.argument(name)
    if (isAbsent(found)) {
      if (!isNative) found = lookUp(outer, name, ABSENT)
      else if (outer.has(name)) found = outer.get(name)
    }
    return fromHost(found)
  }

  withScope(scope: MapLike): Frame {
    return new Frame(scope, this.parameters, this.indexed)
  }
}

/** Evaluates one term. */
export type Step = (frame: Frame) => unknown

/** The cost of one term, in the arithmetic operations that budgets count. */
export const TERM_WORK = 20

export function rootFrame(scope: MapLike): Frame {
  if (scope.has('end')) throw new Error('Scope contains an illegal symbol, "end" is a reserved keyword')
  return new Frame(scope, NO_PARAMETERS)
}

/** V8 stores such a list in one way whatever is in it. A literal of numbers is converted where lists of all kinds are read. */
export const argumentList = (...values: unknown[]): unknown[] => values

const allValues = (steps: readonly Step[], frame: Frame): unknown[] => mapPacked(steps, (step) => step(frame))

/** The values of some steps. Short lists are written out, which spares a closure and a call for each value. */
export function valuesOf(steps: readonly Step[], frame: Frame): unknown[] {
  if (steps.length === 1) return argumentList(steps[0](frame))
  if (steps.length === 2) return argumentList(steps[0](frame), steps[1](frame))
  return steps.length === 3
    ? argumentList(steps[0](frame), steps[1](frame), steps[2](frame))
    : allValues(steps, frame)
}
