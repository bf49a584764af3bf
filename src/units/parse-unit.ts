/** A unit as written: any number in front, and its names with their powers. */
export interface UnitText {
  number: string | undefined
  factors: { name: string; power: number }[]
}

const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y

/** The number that a text starts with, if a space follows it. */
export function leadingNumber(text: string): string | undefined {
  NUMBER.lastIndex = 0
  return NUMBER.test(text) && text[NUMBER.lastIndex] === ' ' ? text.slice(0, NUMBER.lastIndex) : undefined
}

/** Letters of the soft units and prefixes. */
const SIGNS = '\u00b5\u03bc\u03a9\u2126\u00c5\u212b°'

export const isCurrencySign = (c: string): boolean => /\p{Sc}/u.test(c)

/**
 * Reads `[number] factor { [ "*" | "/" ] factor }`, where a factor is `name [ "^" number ]` or a
 * product in brackets. A `/` applies to the one factor after it. `checkName` may throw for an unknown unit.
 */
export function parseUnitText(
  written: string,
  isLetter: (c: string) => boolean,
  checkName: (name: string) => unknown,
): UnitText {
  // `€5` is `5 €`.
  const text = written.replace(/^\s*(-?)([A-Z]*\p{Sc}) ?([\d.]+)/u, '$1$3 $2')
  let at = 0
  const startsName = (c: string): boolean => SIGNS.includes(c) || isLetter(c) || isCurrencySign(c)

  function skipSpace(): void {
    while (text[at] === ' ' || text[at] === '\t') at++
  }

  function take(c: string): boolean {
    skipSpace()
    if (text[at] !== c) return false
    at++
    return true
  }

  function takeNumber(): string | undefined {
    skipSpace()
    NUMBER.lastIndex = at
    const found = NUMBER.exec(text)?.[0]
    at += found?.length ?? 0
    return found
  }

  function takeName(): string {
    const start = at
    while (at < text.length && (startsName(text[at]) || (text[at] >= '0' && text[at] <= '9'))) at++
    if (!startsName(text[start]))
      throw new SyntaxError(`Unexpected "${text[start]}" in "${text}" at index ${at}`)
    return text.slice(start, at)
  }

  const number = takeNumber()
  const factors: UnitText['factors'] = []
  /** The sign of the powers inside each open bracket. */
  const groups = [1]
  let hasOperator = false
  /** Reads an operator, and gives the sign that it lends to the next factor. */
  function takeOperator(): number {
    const divides = take('/')
    hasOperator = divides || take('*')
    return divides ? -1 : 1
  }

  for (let sign = number ? takeOperator() : 1; ; sign = takeOperator()) {
    for (; take('('); sign = 1) groups.push(sign * groups[groups.length - 1])
    if (at >= text.length) break
    const name = takeName()
    checkName(name)
    const exponent = take('^') ? takeNumber() : '1'
    if (!exponent) throw new SyntaxError(`In "${text}", "^" must be followed by a floating-point number`)
    factors.push({ name, power: sign * groups[groups.length - 1] * Number(exponent) })
    while (take(')')) {
      if (groups.length === 1) throw new SyntaxError(`Unmatched ")" in "${text}" at index ${at - 1}`)
      groups.pop()
    }
  }
  if (hasOperator) throw new SyntaxError(`Trailing characters: "${text}"`)
  if (groups.length > 1) throw new SyntaxError(`Unmatched "(" in "${text}"`)
  return { number, factors }
}
