import { BINARY_SYMBOLS } from './prefixes.js'

/**
 * One row for each size of unit: its exact size in SI units, its names under the set of prefixes
 * that they take (`TYPED` for `typedPrefixes`), and any offset. An amount x of it is (x + offset) × size.
 */
export type Definition = [size: string, names: Record<string, string>, offset?: number]

/** By quantity. */
export const DEFINITIONS: Record<string, Definition[]> = {
  LENGTH: [
    ['1', { LONG: 'meter meters', SHORT: 'm' }],
    ['0.0254', { NONE: 'inch in inches' }],
    ['0.3048', { NONE: 'foot ft feet' }],
    ['0.9144', { NONE: 'yard yd yards' }],
    ['1609.344', { NONE: 'mile mi miles' }],
    ['0.201168', { NONE: 'link li links' }],
    ['5.0292', { NONE: 'rod rods rd' }],
    ['20.1168', { NONE: 'chain ch chains' }],
    ['1e-10', { NONE: 'angstrom angstroms' }],
    ['0.0000254', { NONE: 'mil' }],
  ],
  SURFACE: [
    ['1', { SQUARED: 'm2' }],
    ['0.00064516', { NONE: 'sqin' }],
    ['0.09290304', { NONE: 'sqft sqfeet' }],
    ['0.83612736', { NONE: 'sqyd sqyard' }],
    ['2589988.110336', { NONE: 'sqmi sqmile sqmiles' }],
    ['25.29285264', { NONE: 'sqrd' }],
    ['404.68564224', { NONE: 'sqch' }],
    ['6.4516e-10', { NONE: 'sqmil' }],
    ['4046.8564224', { NONE: 'acre acres' }],
    ['10000', { NONE: 'hectare hectares' }],
  ],
  VOLUME: [
    ['1', { CUBIC: 'm3' }],
    ['0.001', { SHORT: 'L l lt', LONG: 'litre litres liter liters' }],
    ['0.000016387064', { NONE: 'cuin' }],
    ['0.028316846592', { NONE: 'cuft' }],
    ['0.764554857984', { NONE: 'cuyd' }],
    ['0.000005', { NONE: 'teaspoon teaspoons' }],
    ['0.000015', { NONE: 'tablespoon tablespoons' }],
    ['5e-8', { NONE: 'drop gtt gtts' }],
    ['6.1611519921875e-8', { NONE: 'minim minims' }],
    ['0.0000036966911953125', { NONE: 'fluiddram fldr fluiddrams' }],
    ['0.0000295735295625', { NONE: 'fluidounce floz fluidounces' }],
    ['0.00011829411825', { NONE: 'gill gi gills' }],
    ['0.000001', { NONE: 'cc' }],
    ['0.0002365882365', { NONE: 'cup cp cups' }],
    ['0.000473176473', { NONE: 'pint pt pints' }],
    ['0.000946352946', { NONE: 'quart qt quarts' }],
    ['0.003785411784', { NONE: 'gallon gal gallons' }],
    ['0.117347765304', { NONE: 'beerbarrel bbl beerbarrels' }],
    ['0.158987294928', { NONE: 'oilbarrel obl oilbarrels' }],
    ['0.238480942392', { NONE: 'hogshead hogsheads' }],
  ],
  MASS: [
    ['0.001', { SHORT: 'g', LONG: 'gram grams' }],
    ['907.18474', { SHORT: 'ton tons' }],
    ['1000', { SHORT: 't', LONG: 'tonne tonnes' }],
    ['0.00006479891', { NONE: 'grain gr grains' }],
    ['0.0017718451953125', { NONE: 'dram dr drams' }],
    ['0.028349523125', { NONE: 'ounce oz ounces' }],
    ['0.45359237', { NONE: 'poundmass lbm poundmasses lb lbs' }],
    ['45.359237', { NONE: 'hundredweight cwt hundredweights' }],
    ['0.115', { NONE: 'stick sticks' }],
    ['6.35029318', { NONE: 'stone' }],
  ],
  TIME: [
    ['1', { SHORT: 's', LONG: 'second sec seconds secs' }],
    ['60', { NONE: 'min minute minutes mins' }],
    ['3600', { NONE: 'h hour hours hr hrs' }],
    ['86400', { NONE: 'day days' }],
    ['604800', { NONE: 'week weeks' }],
    ['2629800', { NONE: 'month months' }],
    ['31557600', { NONE: 'year years' }],
    ['315576000', { NONE: 'decade decades' }],
    ['3155760000', { NONE: 'century centuries' }],
    ['31557600000', { NONE: 'millennium millennia' }],
  ],
  FREQUENCY: [['1', { LONG: 'hertz', SHORT: 'Hz' }]],
  ANGLE: [
    ['1', { SHORT: 'rad', LONG: 'radian radians' }],
    ['pi/180', { SHORT: 'deg', LONG: 'degree degrees' }],
    ['pi/200', { SHORT: 'grad', LONG: 'gradian gradians' }],
    ['2 pi', { NONE: 'cycle cycles' }],
    ['pi/648000', { NONE: 'arcsec arcsecond arcseconds' }],
    ['pi/10800', { NONE: 'arcmin arcminute arcminutes' }],
  ],
  CURRENT: [['1', { SHORT: 'A', LONG: 'ampere amperes amps amp' }]],
  TEMPERATURE: [
    ['1', { SHORT: 'K', LONG: 'kelvin' }],
    ['1', { SHORT: 'degC', LONG: 'celsius' }, 273.15],
    ['5/9', { SHORT: 'degF', LONG: 'fahrenheit' }, 459.67],
    ['5/9', { SHORT: 'degR', LONG: 'rankine' }],
  ],
  AMOUNT_OF_SUBSTANCE: [['1', { SHORT: 'mol', LONG: 'mole moles' }]],
  LUMINOUS_INTENSITY: [['1', { SHORT: 'cd', LONG: 'candela' }]],
  FORCE: [
    ['1', { SHORT: 'N', LONG: 'newton' }],
    ['0.00001', { SHORT: 'dyn', LONG: 'dyne' }],
    ['4.4482216152605', { NONE: 'lbf poundforce' }],
    ['4448.2216152605', { LONG: 'kip kips' }],
    ['9.80665', { NONE: 'kilogramforce kgf' }],
  ],
  ENERGY: [
    ['1', { SHORT: 'J', LONG: 'joule joules' }],
    ['1e-7', { SHORTLONG: 'erg' }],
    ['3600', { SHORT: 'Wh' }],
    ['1055.05585262', { BTU: 'BTU BTUs' }],
    ['1.602176634e-19', { SHORT: 'eV', LONG: 'electronvolt electronvolts' }],
  ],
  POWER: [
    ['1', { SHORT: 'W VA', LONG: 'watt watts' }],
    ['745.69987158227022', { NONE: 'hp' }],
    ['i', { SHORT: 'VAR' }],
  ],
  PRESSURE: [
    ['1', { SHORT: 'Pa' }],
    ['4.4482216152605/0.00064516', { NONE: 'psi' }],
    ['101325', { NONE: 'atm' }],
    ['100000', { SHORTLONG: 'bar' }],
    ['101325/760', { NONE: 'torr' }],
    ['133.322387415', { NONE: 'mmHg mmhg' }],
    ['9.80665', { NONE: 'mmH2O mmh2o' }],
    ['98.0665', { NONE: 'cmH2O cmh2o' }],
  ],
  ELECTRIC_CHARGE: [
    ['1', { LONG: 'coulomb coulombs', SHORT: 'C' }],
    ['3600', { SHORT: 'Ah' }],
  ],
  ELECTRIC_CAPACITANCE: [['1', { LONG: 'farad farads', SHORT: 'F' }]],
  ELECTRIC_POTENTIAL: [['1', { LONG: 'volt volts', SHORT: 'V' }]],
  ELECTRIC_RESISTANCE: [['1', { SHORTLONG: 'ohm ohms' }]],
  ELECTRIC_INDUCTANCE: [['1', { LONG: 'henry', SHORT: 'H' }]],
  ELECTRIC_CONDUCTANCE: [['1', { LONG: 'siemens', SHORT: 'S' }]],
  MAGNETIC_FLUX: [['1', { LONG: 'weber webers', SHORT: 'Wb' }]],
  MAGNETIC_FLUX_DENSITY: [['1', { LONG: 'tesla teslas', SHORT: 'T' }]],
  BIT: [
    ['1', { BINARY_SHORT: 'b', BINARY_LONG: 'bits bit' }],
    ['8', { BINARY_SHORT: 'B', BINARY_LONG: 'bytes byte' }],
  ],
}

/** `bit` keeps the prefixes that it has in mathjs, so its short forms are units of their own. */
const shortBits = (): Definition[] =>
  BINARY_SYMBOLS.flatMap((symbol, i): Definition[] => [
    [`1e${3 * (i + 1)}`, { NONE: `${'kMGTPEZY'[i]}bit` }],
    [String(1n << BigInt(10 * (i + 1))), { NONE: `${symbol}bit` }],
  ])

/** Units that mathjs lacks. Programs may take these names for something else. */
export const SOFT_DEFINITIONS: Record<string, Definition[]> = {
  LENGTH: [
    ['1e-10', { NONE: '\u00c5 \u212b' }],
    ['1', { LONG: 'metre metres' }],
    ['0.000001', { NONE: 'micron microns' }],
    ['1.8288', { NONE: 'fathom fathoms' }],
    ['201.168', { NONE: 'furlong furlongs' }],
    ['1852', { NONE: 'nauticalMile nauticalMiles nmi' }],
    ['149597870700', { NONE: 'astronomicalUnit astronomicalUnits', TYPED: 'au' }],
    ['9460730472580800', { LONG: 'lightyear lightyears', TYPED: 'ly' }],
    ['96939420213600000/pi', { LONG: 'parsec parsecs', SHORT: 'pc' }],
  ],
  SURFACE: [['10000', { NONE: 'ha' }]],
  VOLUME: [
    ['0.000005', { NONE: 'tsp' }],
    ['0.000015', { NONE: 'tbsp' }],
  ],
  MASS: [
    ['0.0002', { NONE: 'carat carats' }],
    ['0.45359237', { NONE: 'pound pounds' }],
  ],
  TIME: [
    ['1209600', { NONE: 'fortnight fortnights' }],
    ['31557600', { NONE: 'yr' }],
  ],
  FORCE: [['1', { LONG: 'newtons' }]],
  POWER: [['745.69987158227022', { NONE: 'horsepower' }]],
  PRESSURE: [
    ['1', { LONG: 'pascal pascals' }],
    ['101325/760', { SHORT: 'Torr' }],
    ['3386.388640341', { NONE: 'inHg' }],
    ['4448.2216152605/0.00064516', { NONE: 'ksi' }],
  ],
  ANGLE: [['pi/180', { NONE: '°' }]],
  TEMPERATURE: [
    ['1', { NONE: '°C' }, 273.15],
    ['5/9', { NONE: '°F' }, 459.67],
  ],
  ENERGY: [
    ['4.184', { LONG: 'calorie calories', SHORT: 'cal' }],
    ['1055.05585262', { BTU: 'Btu' }],
    ['4184', { NONE: 'kcal' }],
  ],
  ELECTRIC_RESISTANCE: [['1', { SHORT: '\u03a9 \u2126' }]],
  FREQUENCY: [['1/60', { NONE: 'rpm' }]],
  NONE: [
    ['1e-6', { NONE: 'ppm' }],
    ['1e-9', { NONE: 'ppb' }],
  ],
  BIT: [
    ...shortBits(),
    ['1152921504606846976', { NONE: 'exbibit exbibits' }],
    ['9223372036854775808', { NONE: 'exbibyte exbibytes' }],
  ],
  DATA_RATE: [['1', { BINARY_SHORT_SI: 'bps' }]],
  FUEL_ECONOMY: [['1609.344/0.003785411784', { NONE: 'mpg' }]],
  ACTIVITY: [['1', { SHORT: 'Bq' }]],
  DOSE: [['1', { SHORT: 'Gy Sv' }]],
  LUMINOUS_FLUX: [['1', { SHORT: 'lm' }]],
  ILLUMINANCE: [['1', { SHORT: 'lx' }]],
  SPEED: [
    ['0.44704', { NONE: 'mph' }],
    ['1000/3600', { NONE: 'kph' }],
    ['1852/3600', { NONE: 'knot knots kn' }],
  ],
}
