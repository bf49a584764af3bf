/** Advice for a person whose expression failed. It goes beside the message, which programs may match. */

import type { Registry } from '../core/instance/registry.js'
import { isUnit } from '../core/is.js'
import type { Unit } from '../core/types.js'
import { lastOf } from '../kernels/lists.js'
import { isReal } from '../scalars/exact-conversion.js'
import { annotate } from './span.js'

export function withHint<Thrown>(error: Thrown, hint: string | undefined): Thrown {
  if (hint && error instanceof Error && !('hint' in error)) annotate(error, 'hint', hint)
  return error
}

export function syntaxHint(source: string, at: number): string | undefined {
  const before = source.slice(Math.max(at - 40, 0), at)
  const after = source.slice(at, at + 40)
  const [whole, decimals] = [/\d+$/.exec(before), /^,(\d+)/.exec(after)]
  if (whole && decimals)
    return `Write ${whole[0]}.${decimals[1]} with a decimal point, and no separator between thousands`
  if (before.endsWith('*') && after.startsWith('*')) return 'Use ^ for a power'
  if (before.endsWith('&') && after.startsWith('&')) return 'Use "and" for a logical and'
  if (before.endsWith('|') && after.startsWith('|')) return 'Use "or" for a logical or'
  return /[=!]=$/.test(before) && after.startsWith('=') ? 'Use == or != to compare' : undefined
}

/** The number of insertions, deletions, replacements and swaps of neighbours that turn one word into another. */
function editDistance(a: string, b: string): number {
  const table = Array.from({ length: a.length + 1 }, (_, i) =>
    Array.from({ length: b.length + 1 }, (_, j) => i + j),
  )
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? table[i - 2][j - 2] + 1 : Infinity
      table[i][j] = Math.min(
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        table[i - 1][j - 1] + +(a[i - 1] !== b[j - 1]),
        swap,
      )
    }
  }
  return table[a.length][b.length]
}

const OTHER_SPELLINGS = new Map(
  Object.entries({ ln: 'log', arcsin: 'asin', arccos: 'acos', arctan: 'atan', avg: 'mean', average: 'mean' }),
)

export function nameHint(name: string, known: string[]): string | undefined {
  if (name.length > 40) return undefined
  const lower = name.toLowerCase()
  let best = known.find((each) => each === OTHER_SPELLINGS.get(lower) || String(each).toLowerCase() === lower)
  // Any short name is close to many others.
  const allowed = name.length < 3 ? 0 : name.length < 7 ? 1 : 2
  for (let edits = 1; edits <= allowed; edits++) {
    best ??= known.find(
      (each) =>
        Math.abs(each.length - name.length) <= edits &&
        (each[0] === name[0] || lastOf(each) === lastOf(name)) &&
        editDistance(lower, each.toLowerCase()) <= edits,
    )
  }
  return best && `Did you mean "${best}"?`
}

/** Names the dimensions of two quantities that an operator refused. */
export function unitHint(x: unknown, y: unknown, registry: Registry): string | undefined {
  if (!isUnit(x) || !isUnit(y) || x.equalBase(y)) return undefined
  const { BASE_UNITS, BASE_DIMENSIONS } = registry.require('Unit')
  const describe = (unit: Unit): string => {
    const powers = unit.dimensions.flatMap((power, i) =>
      power ? [BASE_DIMENSIONS[i] + (power === 1 ? '' : `^${power}`)] : [],
    )
    return (Object.keys(BASE_UNITS).find((key) => unit.hasBase(key)) ?? powers.join(' '))
      .toLowerCase()
      .replace(/_/g, ' ')
  }
  return `The dimensions differ: ${describe(x)} and ${describe(y)}`
}

const NEEDS_LIKE_UNITS = /^(add|subtract|equal|unequal|(smaller|larger)(Eq)?|compare)$/

/** For a function that was given a quantity, and a plain number or nothing where it needs a unit. */
export function missingUnitHint(name: string, first: unknown, second: unknown): string | undefined {
  const args = [first, second]
  const quantity = args.find(isUnit)
  const plain = args.find(isReal)
  if (!quantity || quantity.value === null || (plain === undefined && second !== undefined)) return undefined
  const unit = quantity.formatUnits()
  if (/^(round|floor|ceil|fix)$/.test(name) && first === quantity) {
    const decimals = plain === undefined ? '' : `${plain}, `
    return `Name the unit to round in: ${name}(${quantity.format(14)}, ${decimals}${unit})`
  }
  if (plain === undefined || !NEEDS_LIKE_UNITS.test(name)) return undefined
  return `Give ${plain} a unit, as in ${plain} ${unit}`
}
