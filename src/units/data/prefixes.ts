import type { UnitPrefix } from '../types.js'

export type Prefixes = Record<string, UnitPrefix>

const DECIMAL: [symbol: string, word: string, exponent: number][] = [
  ['da', 'deca', 1],
  ['h', 'hecto', 2],
  ['k', 'kilo', 3],
  ['M', 'mega', 6],
  ['G', 'giga', 9],
  ['T', 'tera', 12],
  ['P', 'peta', 15],
  ['E', 'exa', 18],
  ['Z', 'zetta', 21],
  ['Y', 'yotta', 24],
  ['R', 'ronna', 27],
  ['Q', 'quetta', 30],
  ['d', 'deci', -1],
  ['c', 'centi', -2],
  ['m', 'milli', -3],
  ['u', 'micro', -6],
  ['n', 'nano', -9],
  ['p', 'pico', -12],
  ['f', 'femto', -15],
  ['a', 'atto', -18],
  ['z', 'zepto', -21],
  ['y', 'yocto', -24],
  ['r', 'ronto', -27],
  ['q', 'quecto', -30],
]
export const BINARY_SYMBOLS: string[] = ['Ki', 'Mi', 'Gi', 'Ti', 'Pi', 'Ei', 'Zi', 'Yi']
const BINARY_WORDS = ['kibi', 'mebi', 'gibi', 'tebi', 'pebi', 'exi', 'zebi', 'yobi']

/** The micro sign and the Greek mu. They are read, but never chosen for output. */
const MICRO_SIGNS = ['\u00b5', '\u03bc']

function setOf(prefixes: UnitPrefix[]): Prefixes {
  return Object.fromEntries(
    [{ name: '', value: 1, scientific: true }, ...prefixes].map((prefix) => [prefix.name, prefix]),
  )
}

function decimal(column: 0 | 1, power = 1, rows = DECIMAL): UnitPrefix[] {
  return rows.map((row) => ({
    name: row[column],
    value: Number(`1e${row[2] * power}`),
    scientific: row[2] % 3 === 0,
  }))
}

function symbols(power: number): Prefixes {
  const signs = MICRO_SIGNS.map((name) => ({ name, value: Number(`1e${-6 * power}`), scientific: false }))
  return setOf([...decimal(0, power), ...signs])
}

/** Short prefixes that are read, but never chosen for output: few would write 1000 au as 1 kau. */
export const typedPrefixes = (): Prefixes =>
  setOf(
    Object.values(symbols(1)).flatMap((prefix) => (prefix.name ? [{ ...prefix, scientific: false }] : [])),
  )

const binary = (names: string[]): Prefixes =>
  setOf(names.map((name, i) => ({ name, value: 1024 ** (i + 1), scientific: true })))

/** Fresh sets of prefixes, for one instance to own. */
export function makePrefixes(): Record<string, Prefixes> {
  const kiloToYotta = DECIMAL.slice(2, 10)
  const sets = {
    NONE: setOf([]),
    SHORT: symbols(1),
    LONG: setOf(decimal(1)),
    SQUARED: symbols(2),
    CUBIC: symbols(3),
    BINARY_SHORT_SI: setOf(decimal(0, 1, kiloToYotta)),
    BINARY_SHORT_IEC: binary(BINARY_SYMBOLS),
    BINARY_LONG_SI: setOf(decimal(1, 1, kiloToYotta)),
    BINARY_LONG_IEC: binary(BINARY_WORDS),
    BTU: setOf([{ name: 'MM', value: 1e6, scientific: true }]),
  }
  return {
    ...sets,
    SHORTLONG: { ...sets.SHORT, ...sets.LONG },
    BINARY_SHORT: { ...sets.BINARY_SHORT_SI, ...sets.BINARY_SHORT_IEC },
    BINARY_LONG: { ...sets.BINARY_LONG_SI, ...sets.BINARY_LONG_IEC },
  }
}
