interface Conventions {
  integers: Intl.NumberFormat
  point: string
  /** With the direction marks that keep it on the right side of its number. */
  minus: string
  digits: string[]
}

let latest: [locale: string, conventions: Conventions] | undefined

export function conventionsOf(locale: string): Conventions {
  if (latest?.[0] === locale) return latest[1]
  try {
    const integers = new Intl.NumberFormat(locale)
    const part = (type: string): string =>
      integers.formatToParts(-1.5).find((each) => each.type === type)?.value ?? ''
    const digits = Array.from({ length: 10 }, (_, digit) => integers.format(digit))
    latest = [
      locale,
      { integers, point: part('decimal'), minus: integers.format(-1).split(digits[1])[0], digits },
    ]
    return latest[1]
  } catch {
    throw new RangeError(
      `Option "locale" must be a language tag such as "de-DE" (got ${JSON.stringify(locale)})`,
    )
  }
}

/** Rewrites a decimal in a locale's digits and separators. Intl sees only the whole part, as a bigint, so no digit is lost. */
export function localize(decimal: string, locale: string): string {
  const { integers, point, minus, digits } = conventionsOf(locale)
  const [, sign, whole, rest] = /^(-?)(\d*)(.*)$/.exec(decimal) ?? []
  const local = (c: string): string => (c === '.' ? point : c === '-' ? minus : digits[Number(c)])
  return (sign && minus) + (whole && integers.format(BigInt(whole))) + rest.replace(/[\d.-]/g, local)
}
