import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'

const ISO_8601 =
  /^(\d{4}|[+-]\d{6})-(\d\d)(?:-(\d\d)(?:T(\d\d)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?(?:Z|([+-])(\d\d)(?::?(\d\d))?)?)?)?$/

/** `20260301T1430Z` with its separators. */
const extended = (text: string): string =>
  text.replace(
    /^(\d{4})(\d\d)(\d\d)(?:(T\d\d)(\d\d)(\d\d)?)?(?![\d:])/,
    (_, year, month, day, ...time) => `${year}-${month}-${day}${time.slice(0, 3).filter(Boolean).join(':')}`,
  )

function readDate(text: string): Date {
  const shown = JSON.stringify(text.slice(0, 40))
  const match = ISO_8601.exec(extended(text))
  if (!match)
    throw new SyntaxError(
      `Date ${shown} is not in ISO 8601 form, such as "2026-03-01" or "2026-03-01T14:30Z"`,
    )
  const [year, month, day = 1, hour = 0, minute = 0, second = 0, , , zoneHours = 0, zoneMinutes = 0] = match
    .slice(1)
    .map((digits) => (digits ? Number(digits) : undefined))
  const date = new Date(0)
  date.setUTCFullYear(Number(year), Number(month) - 1, day)
  const exists = date.getUTCMonth() + 1 === month && date.getUTCDate() === day
  if (!exists || Math.max(hour, zoneHours) > 23 || Math.max(minute, second, zoneMinutes) > 59)
    throw new RangeError(
      `Date ${shown} does not exist (ISO 8601 gives the year, then the month, then the day)`,
    )
  const offset = (match[8] === '-' ? -1 : 1) * (60 * zoneHours + zoneMinutes)
  date.setUTCHours(hour, minute - offset, second, Number(`${match[7] ?? ''}000`.slice(0, 3)))
  return date
}

export interface ParseDate {
  /**
   * Reads a calendar date in ISO 8601 form, with or without a time. It is in UTC unless it gives an offset. A Date
   * adds durations, subtracts and compares.
   * @example parseDate("2026-03-15") - parseDate("2026-03-01") // 14 days
   * @example (parseDate("2024-01-31") + 1 month).toISOString() // "2024-02-29T00:00:00.000Z"
   * @see unit
   */
  (text: string | Date): Date
}

export const createParseDate: Factory<'parseDate', ParseDate> = defineFunction(
  'parseDate',
  [],
  () => signatures({ string: readDate, Date: (date) => new Date(date) }),
  { soft: true },
)
export const parseDate: ParseDate = bind(createParseDate)
export const parseDateDependencies: Dependencies = { createParseDate }
