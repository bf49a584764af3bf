/** The characters of print and of word processors that pasted formulas contain. */

/** A carriage return, no-break and thin spaces, and the byte-order mark. */
export const TYPESET_SPACE: RegExp = /[\r\u00a0\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff]/

const each = (signs: string, meaning: string): [string, string][] => [...signs].map((sign) => [sign, meaning])

export const TYPESET_OPERATORS: ReadonlyMap<string, string> = new Map([
  ...each('×·⋅∙∗', '*'),
  ...each('÷∕', '/'),
  ...each('−–', '-'),
  ...each('≤', '<='),
  ...each('≥', '>='),
  ...each('≠', '!='),
  ...each('√', '√'),
  ...each('“”„', '"'),
  ...each('‘’', "'"),
])

export const withPlainMinus = (literal: string): string => literal.replace(/[\u2212\u2013]/, '-')

/** What may end a string, by what opened it. */
export const CLOSING_QUOTES: ReadonlyMap<string, string> = new Map([
  ...each('“”„', '“”"'),
  ...each('‘’', "’'"),
])

/** Names that start with a sign that is no letter: ∞, ° or µ. */
export const SIGN_NAME: RegExp = /\u221e|\u00b0(?:[CF](?![a-zA-Z]))?|\u00b5[a-zA-Z\d\u03a9]*/y

const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻'
const SUPERSCRIPT = /[\u207a\u207b]?[\u2070\u00b9\u00b2\u00b3\u2074-\u2079]+/y

/** The raised integer at `start`, in ordinary characters. */
export function readSuperscript(source: string, start: number): string | undefined {
  SUPERSCRIPT.lastIndex = start
  return SUPERSCRIPT.exec(source)?.[0].replace(/./g, (c) => '0123456789+-'[RAISED.indexOf(c)])
}
