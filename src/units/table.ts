import type { BaseUnit, UnitComponent, UnitEntry, UnitPrefix } from './types.js'

const BASE_DIMENSIONS = [
  'MASS',
  'LENGTH',
  'TIME',
  'CURRENT',
  'TEMPERATURE',
  'LUMINOUS_INTENSITY',
  'AMOUNT_OF_SUBSTANCE',
  'ANGLE',
  'BIT',
]

type Definition = [name: string, value: number, takesPrefixes?: boolean, offset?: number]

/** By quantity: its powers of the base dimensions, and its units. */
const QUANTITIES: Record<string, [Record<string, number>, ...Definition[]]> = {
  MASS: [{ MASS: 1 }, ['g', 0.001, true], ['lb', 0.45359237], ['oz', 0.028349523125]],
  LENGTH: [
    { LENGTH: 1 },
    ['m', 1, true],
    ['meter', 1],
    ['inch', 0.0254],
    ['in', 0.0254],
    ['ft', 0.3048],
    ['mile', 1609.344],
  ],
  TIME: [
    { TIME: 1 },
    ['s', 1, true],
    ['second', 1],
    ['minute', 60],
    ['h', 3600],
    ['hour', 3600],
    ['day', 86400],
  ],
  CURRENT: [{ CURRENT: 1 }, ['A', 1, true]],
  TEMPERATURE: [
    { TEMPERATURE: 1 },
    ['K', 1, true],
    ['degC', 1, false, 273.15],
    ['degF', 5 / 9, false, 459.67],
  ],
  AMOUNT_OF_SUBSTANCE: [{ AMOUNT_OF_SUBSTANCE: 1 }, ['mol', 1, true]],
  ANGLE: [{ ANGLE: 1 }, ['rad', 1, true], ['deg', Math.PI / 180], ['grad', Math.PI / 200]],
  FORCE: [{ MASS: 1, LENGTH: 1, TIME: -2 }, ['N', 1, true]],
  ENERGY: [{ MASS: 1, LENGTH: 2, TIME: -2 }, ['J', 1, true]],
  POWER: [{ MASS: 1, LENGTH: 2, TIME: -3 }, ['W', 1, true]],
}

const PREFIX_EXPONENTS = { '': 0, k: 3, M: 6, G: 9, d: -1, c: -2, m: -3, u: -6, n: -9 }

/** Fresh tables, for one instance to own. */
export function makeUnits(): Record<string, UnitEntry> {
  const prefixes: Record<string, UnitPrefix> = Object.fromEntries(
    Object.entries(PREFIX_EXPONENTS).map(([name, exponent]) => [
      name,
      { name, value: Number(`1e${exponent}`), scientific: exponent % 3 === 0 },
    ]),
  )
  const units: Record<string, UnitEntry> = {}
  for (const [key, [powers, ...definitions]] of Object.entries(QUANTITIES)) {
    const base: BaseUnit = { key, dimensions: BASE_DIMENSIONS.map((name) => powers[name] ?? 0) }
    for (const [name, value, takesPrefixes, offset = 0] of definitions) {
      units[name] = {
        name,
        base,
        prefixes: takesPrefixes ? prefixes : { '': prefixes[''] },
        value,
        offset,
        dimensions: base.dimensions,
      }
    }
  }
  return units
}

/** The unit and prefix that a name such as `cm` stands for. */
export function findUnit(
  units: Record<string, UnitEntry>,
  name: string,
): Omit<UnitComponent, 'power'> | undefined {
  for (let split = 0; split < name.length; split++) {
    const [prefix, rest] = [name.slice(0, split), name.slice(split)]
    if (Object.hasOwn(units, rest) && Object.hasOwn(units[rest].prefixes, prefix)) {
      return { unit: units[rest], prefix: units[rest].prefixes[prefix] }
    }
  }
  return undefined
}

export function dimensionsOf(components: readonly UnitComponent[]): number[] {
  return BASE_DIMENSIONS.map((_, i) =>
    components.reduce((sum, { unit, power }) => sum + unit.dimensions[i] * power, 0),
  )
}
