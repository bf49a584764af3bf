/** The bounds of a sandbox, which every entry shares. */
import { readOptions } from '../core/config/config-options.js'
import type { Members } from '../core/instance/members.js'
import { PRIVILEGED } from '../core/instance/namespace.js'
import { checkLimit } from '../kernels/budget.js'
import { type Confinement, confined, type Limits, tighter } from '../kernels/run.js'
import { checkEntries } from './evaluation/size-limits.js'
import { nameHint } from './hints.js'
import { leaving, locate } from './span.js'
import { INFIX, POSTFIX, PREFIX } from './syntax/operators.js'

export interface SandboxOptions extends Partial<Limits> {
  /** The only functions and constants that expressions may name. Operators and units stay. */
  allow?: readonly string[]
  /** Functions and constants that expressions may not use, also not as operators. */
  deny?: readonly string[]
  /** `false` refuses assignments and definitions, so that `=` in place of `==` is an error. */
  assignments?: boolean
  /** `false` takes away the names of units, so that a mistyped `t` or `m` is an error. */
  units?: boolean
}

/** Does one call's work, on the text or tree `formula` if there is one. */
export type Within = <Result>(work: () => Result, formula?: unknown) => Result

/** `enter` is for work whose result is no value of a formula, and is not measured. */
export type Bounds = Within & { enter: Within }

const directly: Within = (work) => work()

export const unbounded: Bounds = /* @__PURE__ */ Object.assign(<Result>(work: () => Result) => work(), {
  enter: directly,
})

const DEFAULT_LIMITS: Limits = {
  timeMs: 1000,
  maxLength: 1e5,
  maxDepth: 500,
  maxElements: 1e6,
  maxDigits: 1e4,
}

const OPERATORS = [
  ...[...INFIX.values(), ...PREFIX.values(), ...POSTFIX.values()].map(({ fn }) => fn),
  'index',
]

function confinementFor(
  registry: Members,
  { allow, deny, assignments = true, units = true, ...given }: SandboxOptions,
  isElsewhere: (name: string) => boolean,
): Confinement {
  const { config, slots, transforms } = registry
  for (const [option, flag] of Object.entries({ assignments, units }))
    if (typeof flag !== 'boolean') throw new TypeError(`Option "${option}" must be true or false`)
  for (const [option, names] of Object.entries({ allow, deny })) {
    if (names !== undefined && !Array.isArray(names))
      throw new TypeError(`Option "${option}" must be a list of names`)
    for (const name of names ?? []) {
      if (slots.has(name) || transforms.has(name) || PRIVILEGED.has(name) || isElsewhere(name)) continue
      const hint = nameHint(String(name), [...slots.keys()])
      throw new Error(
        `Option "${option}" names "${name}", which is no function or constant${hint ? `. ${hint}` : ''}`,
      )
    }
  }
  const own = readOptions({ limits: given }).limits
  const denied = new Set([...PRIVILEGED.keys(), ...(deny ?? [])])
  const allowed = allow && new Set([...allow, ...OPERATORS])
  let ofInstance = config.limits
  const limitsNow = (): Limits => ({ ...tighter(DEFAULT_LIMITS, ofInstance), ...own })
  let limits = limitsNow()
  return {
    hides: (name) => denied.has(name) || (!!allowed && !allowed.has(name)),
    hidesUnits: !units,
    refusesAssignments: !assignments,
    get limits() {
      if (ofInstance !== config.limits) {
        ofInstance = config.limits
        limits = limitsNow()
      }
      return limits
    },
  }
}

/**
 * The host is likely to show or store a result, so that must be small too. `isElsewhere` tells of the names in larger
 * entries, so that one list serves them all.
 */
export function boundedBy(
  registry: Members,
  options: SandboxOptions = {},
  isElsewhere: (name: string) => boolean = () => false,
): Bounds {
  const confinement = confinementFor(registry, options, isElsewhere)
  const within: Within = (work, formula) =>
    confined(confinement, () => {
      const length = typeof formula === 'string' ? formula.length : 0
      try {
        checkLimit('maxLength', length)
        if (typeof formula === 'object') checkEntries(formula, true)
        const result = work()
        checkEntries(result, true)
        return result
      } catch (error) {
        throw leaving(
          error instanceof Error && 'span' in error ? error : locate(error, { start: 0, end: length }),
        )
      }
    })
  const enter: Within = (work) => confined(confinement, work)
  return Object.assign(within, { enter })
}
