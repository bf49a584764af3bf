/** Numbers as a locale writes them, for `inputLocale`. A mark between two digits always belongs to the number. */
import { conventionsOf } from '../../scalars/locale.js'
import type { LocalNumbers } from './scanner.js'
import { withPlainMinus } from './typeset.js'

/** Keyboards lack the marks of print, so each of these stands for its like. */
const ALIKE = [' \u00a0\u202f\u2009', "'\u2019"]

export function localNumbers(locale: string): LocalNumbers {
  const { integers, point, digits } = conventionsOf(locale)
  const parts = integers.formatToParts(1234567890)
  const group = parts.find(({ type }) => type === 'group')?.value ?? ''
  const [last, usual = last] = parts
    .flatMap(({ type, value }) => (type === 'integer' ? [...value].length : []))
    .reverse()
  const groupMarks = ALIKE.find((marks) => marks.includes(group)) ?? group
  const digit = `[\\d${digits.join('')}]`
  const exponent = '(?:[eE][-+\\u2212]?\\d+)?'
  // A leading comma separates arguments, and a leading point may start a number.
  const written = new RegExp(
    `(?!0[box])(\\.?${digit}+(?:[.,${point}${groupMarks}]${digit}+)*)(${exponent})`,
    'uy',
  )
  const mark = `[${groupMarks}]`
  const grouped = (size: number): string =>
    `[1-9]\\d{0,${size - 1}}(?:${mark}\\d{${size}})*${mark}\\d{${last}}`
  const wellFormed = new RegExp(`^(\\d*|${grouped(usual)}|${grouped(last)})(?:[${point}](\\d+))?$`)

  return (scanner) => {
    written.lastIndex = scanner.start
    const [whole, marked, power] = written.exec(scanner.source) ?? []
    if (!whole) return undefined
    const plain = [...marked].map((c) => (digits.includes(c) ? digits.indexOf(c) : c)).join('')
    const [, units, decimals] = wellFormed.exec(plain) ?? []
    scanner.end = written.lastIndex
    if (units === undefined) {
      throw scanner.error(
        `Ambiguous number "${marked}": in ${locale} the decimal mark is "${point}" and "${group}" groups thousands. Separate arguments with ";" or ", "`,
      )
    }
    return [units.replace(/\D/g, '') + (decimals ? `.${decimals}` : '') + withPlainMinus(power), scanner.end]
  }
}
