import { ROUNDING_MODES } from '../../kernels/real/rounding-modes.js'
import { isObject } from '../is.js'
import type { ConfigChanges, ConfigOptions } from './config.js'
import { readTolerance, readToleranceByType } from './tolerance.js'

export const MATRIX_OPTIONS: readonly string[] = ['Matrix', 'Array']
export const NUMBER_OPTIONS: readonly string[] = ['number', 'BigNumber', 'bigint', 'Fraction']
const LIMITS = ['maxLength', 'maxDepth', 'maxElements', 'maxDigits', 'timeMs']

interface Rule {
  expected: string
  accepts: (value: unknown) => boolean
}

const oneOf = (choices: readonly unknown[]): Rule => ({
  expected: `one of ${choices.map((choice) => JSON.stringify(choice)).join(', ')}`,
  accepts: (value) => choices.includes(value),
})

const anyTolerance: Rule = {
  expected: 'a number, decimal string or BigNumber that is not negative, or { digits }',
  accepts: (value) => readTolerance(value) !== undefined,
}

/** Intl would fall back on the machine's own locale for one that it lacks. */
function isLocale(tag: unknown): boolean {
  try {
    return typeof tag === 'string' && Intl.NumberFormat.supportedLocalesOf(tag).length > 0
  } catch {
    return false
  }
}

/** The options without a rule take any value, as in mathjs: a flag counts by its truth, and a seed by its text. */
const RULES: Partial<Record<keyof ConfigOptions, Rule>> = {
  relTol: anyTolerance,
  absTol: anyTolerance,
  epsilon: {
    expected: 'a number that is not negative',
    accepts: (value) => typeof value === 'number' && value >= 0,
  },
  tolerance: {
    expected:
      'an object with { relTol, absTol } under number, BigNumber, Fraction or bigint, or "auto" under BigNumber',
    accepts: (value) => readToleranceByType(value) !== undefined,
  },
  precision: {
    expected: 'an integer from 1 to 1e9',
    accepts: (value) => typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= 1e9,
  },
  angle: oneOf(['rad', 'deg']),
  jit: oneOf([true, false]),
  roundingMode: oneOf([...ROUNDING_MODES, null]),
  uniformNumbers: oneOf([true, false]),
  implicitProducts: oneOf([true, false]),
  inputLocale: {
    expected: 'a known language tag such as "de-DE", or null',
    accepts: (value) => value === null || isLocale(value),
  },
  preferredUnits: {
    expected: 'a list of units, such as ["kWh", "km/h"]',
    accepts: (value) => Array.isArray(value) && value.every((unit) => typeof unit === 'string'),
  },
  limits: {
    expected: `an object of positive numbers under the keys ${LIMITS.join(', ')}`,
    accepts: (value) =>
      isObject(value) &&
      Object.entries(value).every(
        ([key, limit]) => LIMITS.includes(key) && typeof limit === 'number' && limit > 0,
      ),
  },
}

const rules = new Map<string, Rule>(Object.entries(RULES))

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  return Object(value) === value ? `of type ${typeof value}` : String(value)
}

/** The changes that `options` ask for, checked as a whole. Unknown options are kept, for extensions. */
export function readOptions(options: ConfigOptions): ConfigChanges {
  if (typeof options !== 'object')
    throw new TypeError(`Configuration must be an object (got ${show(options)})`)
  const given = Object.entries(options).filter(
    ([key, value]) => value !== undefined && !(key in Object.prototype),
  )
  for (const [key, value] of given) {
    const rule = rules.get(key)
    if (rule && !rule.accepts(value)) {
      throw new TypeError(
        `Invalid value ${show(value)} for configuration option "${key}": expected ${rule.expected}`,
      )
    }
  }
  const { epsilon, relTol, absTol, tolerance, ...plain }: ConfigOptions = Object.fromEntries(given)
  const changes: ConfigChanges = plain
  if (relTol !== undefined) changes.relTol = readTolerance(relTol)
  if (absTol !== undefined) changes.absTol = readTolerance(absTol)
  if (tolerance) changes.tolerance = readToleranceByType(tolerance)
  if (changes.limits) changes.limits = Object.freeze({ ...changes.limits })
  if (changes.preferredUnits) changes.preferredUnits = Object.freeze([...changes.preferredUnits])
  return epsilon === undefined ? changes : { relTol: epsilon, absTol: epsilon * 1e-3, ...changes }
}

const CHOICES = { matrix: MATRIX_OPTIONS, number: NUMBER_OPTIONS }

/** What `config` says about options that it accepts all the same. */
export function warningsAbout(options: ConfigOptions): string[] {
  const warnings: string[] = []
  if (options.epsilon !== undefined)
    warnings.push('The configuration option "epsilon" is deprecated. Use "relTol" and "absTol" instead.')
  if (options.legacySubset === true) {
    warnings.push(
      'The configuration option "legacySubset" is for compatibility only and might be deprecated in the future.',
    )
  }
  for (const key of ['matrix', 'number'] as const) {
    const value = options[key]
    if (value === undefined || CHOICES[key].includes(value)) continue
    const available = CHOICES[key].map(show).join(', ')
    warnings.push(
      `Unknown value "${value}" for configuration option "${key}". Available options: ${available}.`,
    )
  }
  return warnings
}
