export const BASE_DIMENSIONS: readonly string[] = [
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

/** The powers of the base dimensions, in that order. Those left out are zero. */
export const QUANTITIES: Record<string, number[]> = {
  NONE: [],
  MASS: [1],
  LENGTH: [0, 1],
  TIME: [0, 0, 1],
  CURRENT: [0, 0, 0, 1],
  TEMPERATURE: [0, 0, 0, 0, 1],
  LUMINOUS_INTENSITY: [0, 0, 0, 0, 0, 1],
  AMOUNT_OF_SUBSTANCE: [0, 0, 0, 0, 0, 0, 1],
  FORCE: [1, 1, -2],
  SURFACE: [0, 2],
  VOLUME: [0, 3],
  ENERGY: [1, 2, -2],
  POWER: [1, 2, -3],
  PRESSURE: [1, -1, -2],
  ELECTRIC_CHARGE: [0, 0, 1, 1],
  ELECTRIC_CAPACITANCE: [-1, -2, 4, 2],
  ELECTRIC_POTENTIAL: [1, 2, -3, -1],
  ELECTRIC_RESISTANCE: [1, 2, -3, -2],
  ELECTRIC_INDUCTANCE: [1, 2, -2, -2],
  ELECTRIC_CONDUCTANCE: [-1, -2, 3, 2],
  MAGNETIC_FLUX: [1, 2, -2, -1],
  MAGNETIC_FLUX_DENSITY: [1, 0, -2, -1],
  FREQUENCY: [0, 0, -1],
  ANGLE: [0, 0, 0, 0, 0, 0, 0, 1],
  BIT: [0, 0, 0, 0, 0, 0, 0, 0, 1],
}

/** Only soft units have these quantities. They are no base units, or they would change how results simplify. */
export const SOFT_QUANTITIES: Record<string, number[]> = {
  SPEED: [0, 1, -1],
  FUEL_ECONOMY: [0, -2],
  ACTIVITY: [0, 0, -1],
  DOSE: [0, 2, -2],
  LUMINOUS_FLUX: [0, 0, 0, 0, 0, 1],
  ILLUMINANCE: [0, -2, 0, 0, 0, 1],
  DATA_RATE: [0, 0, -1, 0, 0, 0, 0, 0, 1],
}

const SI = {
  NONE: '',
  LENGTH: 'm',
  MASS: 'kg',
  TIME: 's',
  CURRENT: 'A',
  TEMPERATURE: 'K',
  LUMINOUS_INTENSITY: 'cd',
  AMOUNT_OF_SUBSTANCE: 'mol',
  ANGLE: 'rad',
  BIT: 'bits',
  FORCE: 'N',
  ENERGY: 'J',
  POWER: 'W',
  PRESSURE: 'Pa',
  ELECTRIC_CHARGE: 'C',
  ELECTRIC_CAPACITANCE: 'F',
  ELECTRIC_POTENTIAL: 'V',
  ELECTRIC_RESISTANCE: 'ohm',
  ELECTRIC_INDUCTANCE: 'H',
  ELECTRIC_CONDUCTANCE: 'S',
  MAGNETIC_FLUX: 'Wb',
  MAGNETIC_FLUX_DENSITY: 'T',
  FREQUENCY: 'Hz',
}

/** The unit that each system prefers for a quantity. `auto` then follows the units that a program uses. */
export const SYSTEMS: Record<string, Record<string, string>> = {
  si: SI,
  cgs: { ...SI, LENGTH: 'cm', MASS: 'g', FORCE: 'dyn', ENERGY: 'erg' },
  us: {
    ...SI,
    LENGTH: 'ft',
    MASS: 'lbm',
    TEMPERATURE: 'degF',
    FORCE: 'lbf',
    ENERGY: 'BTU',
    POWER: 'hp',
    PRESSURE: 'psi',
  },
  auto: SI,
}
