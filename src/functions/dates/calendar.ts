/** Arithmetic on JavaScript Dates, in UTC. */
import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import type { Registry } from '../../core/instance/registry.js'
import type { Operation, Unit } from '../../core/types.js'

function valid(date: Date): Date {
  if (Number.isNaN(date.getTime())) throw new RangeError('The date is invalid, or out of range')
  return date
}

/** The same day of another month, or the last day if that month is shorter. */
function addMonths(date: Date, months: number): Date {
  const moved = new Date(date)
  moved.setUTCMonth(date.getUTCMonth() + months + 1, 0)
  moved.setUTCDate(Math.min(date.getUTCDate(), moved.getUTCDate()))
  return moved
}

const SECONDS_PER_MONTH = 2629800

/** Whole months and years are steps in the calendar. Any other duration has its fixed length. */
function shifted(date: Date, duration: Unit, sign: 1 | -1): Date {
  const seconds = sign * Number(duration._size())
  const months = Math.round(seconds / SECONDS_PER_MONTH)
  const isCalendar =
    duration.units.some(({ unit }) => /^(month|year|decade|centur|millenni)/.test(unit.name)) &&
    Math.abs(seconds / SECONDS_PER_MONTH - months) < 1e-10
  return valid(isCalendar ? addMonths(date, months) : new Date(date.getTime() + Math.round(seconds * 1000)))
}

const isDuration = (x: Unit): boolean => x.hasBase('TIME')

/** `otherwise` gets the quantities that are no durations, and refuses them in the words of mathjs. */
export const dateSums = (otherwise: Operation): Signatures =>
  signatures({
    'Date, Unit': (x, y) => (isDuration(y) ? shifted(x, y, 1) : otherwise(x, y)),
    'Unit, Date': (x, y) => (isDuration(x) ? shifted(y, x, 1) : otherwise(x, y)),
  })

export function dateDifferences(otherwise: Operation, registry: Registry): Signatures {
  if (registry.lacks('Unit')) return {}
  return signatures({
    'Date, Unit': (x, y) => (isDuration(y) ? shifted(x, y, -1) : otherwise(x, y)),
    'Date, Date': (end, start) =>
      registry
        .require('Unit')
        .parse(`${valid(end).getTime() - valid(start).getTime()} ms`)
        .to('days'),
  })
}
