/** Advice for a person whose expression failed. It goes beside the message, which programs may match. */

import type { Members } from '../core/instance/members.js'
import { isFunction, isUnit } from '../core/is.js'
import type { MapLike, Unit } from '../core/types.js'
import { lastOf } from '../kernels/lists.js'
import { isReal } from '../scalars/exact-conversion.js'
import { annotate, withCode } from './error-codes.js'

export function withHint<Thrown>(error: Thrown, hint: string | undefined): Thrown {
  if (hint && error instanceof Error && !('hint' in error)) annotate(error, 'hint', hint)
  return error
}

export const assignmentRefusal = (): Error =>
  withHint(withCode(new Error('No assignments are allowed here'), 'not-allowed'), 'Use == to compare')

/** For a number with commas. It offers both readings where the text allows both. */
function numberHint(written: string): string {
  const isGrouped = /^[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d+)?$/.test(written)
  const isDecimal = /^(\d+|\d{1,3}(\.\d{3})+),\d+$/.test(written)
  const grouped = `Write ${written.replace(/,/g, '')} with no separator between thousands`
  const decimal = written.replace(/\./g, '').replace(',', '.')
  if (isGrouped) return isDecimal ? `${grouped}, or use a point if the comma marks decimals` : grouped
  return isDecimal
    ? `Write ${decimal} with a decimal point, and no separator between thousands`
    : 'A comma separates values only in brackets, as in [1, 2]'
}

export function syntaxHint(source: string, at: number): string | undefined {
  const before = source.slice(Math.max(at - 40, 0), at)
  const after = source.slice(at, at + 40)
  const [head, tail] = [/[\d.]*\d$/.exec(before), /^,[\d,.]*\d/.exec(after)]
  if (head && tail) return numberHint(head[0] + tail[0])
  if (/^\p{Sc}/u.test(after)) return `"${after[0]}" is not a unit here: write the amount without it`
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
  Object.entries({ arcsin: 'asin', arccos: 'acos', arctan: 'atan', avg: 'mean', average: 'mean' }),
)

function nearestName(name: string, known: string[]): string | undefined {
  if (name.length > 40) return undefined
  const lower = name.toLowerCase()
  let best = known.find((each) => each === OTHER_SPELLINGS.get(lower) || String(each).toLowerCase() === lower)
  // Any short name is close to many others.
  const allowed = name.length < 3 ? 0 : name.length < 7 ? 1 : 2
  // A word that is cut short, or has a letter too many, is likelier than a slip: `sqr` is `sqrt`, and not `qr`.
  if (allowed) best ??= known.find((each) => each.length === name.length + 1 && each.startsWith(name))
  if (allowed) best ??= known.find((each) => each === name.slice(0, -1))
  for (let edits = 1; edits <= allowed; edits++) {
    best ??= known.find(
      (each) =>
        Math.abs(each.length - name.length) <= edits &&
        (each[0] === name[0] || lastOf(each) === lastOf(name)) &&
        editDistance(lower, each.toLowerCase()) <= edits,
    )
  }
  return best
}

const suggest = (name: string | undefined): string | undefined => name && `Did you mean "${name}"?`

export const nameHint = (name: string, known: string[]): string | undefined =>
  suggest(nearestName(name, known))

/** Which variable an unknown name may have been meant for. Only the one that is found is read. */
export function scopeHint(name: string, scope: MapLike, isCalled: boolean): string | undefined {
  const near = nearestName(name, [...scope.keys()].map(String))
  return near && (!isCalled || isFunction(scope.get(near))) ? suggest(near) : undefined
}

/** Names the dimensions of two quantities that an operator refused. */
export function unitHint(x: unknown, y: unknown, registry: Members): string | undefined {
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
