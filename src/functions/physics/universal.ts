import { bind, type Dependencies, type Factory } from '../../core/define.js'
import type { Unit } from '../../core/types.js'
import { quantity } from './define.js'
import { derived } from './derived.js'

export const createSpeedOfLight: Factory<'speedOfLight', Unit> = quantity(
  'speedOfLight',
  '299792458',
  'm / s',
)
/**
 * The speed of light in a vacuum, c.
 * @example speedOfLight
 * @see gravitationConstant
 */
export const speedOfLight: Unit = bind(createSpeedOfLight)
export const speedOfLightDependencies: Dependencies = { createSpeedOfLight }

export const createGravitationConstant: Factory<'gravitationConstant', Unit> = quantity(
  'gravitationConstant',
  '6.6743e-11',
  'm^3 / (kg s^2)',
)
/**
 * Newton's constant, G.
 * @example gravitationConstant
 * @see speedOfLight
 */
export const gravitationConstant: Unit = bind(createGravitationConstant)
export const gravitationConstantDependencies: Dependencies = { createGravitationConstant }

export const createPlanckConstant: Factory<'planckConstant', Unit> = quantity(
  'planckConstant',
  '6.62607015e-34',
  'J s',
)
/**
 * The quantum of action, h.
 * @example planckConstant
 * @see gravitationConstant
 */
export const planckConstant: Unit = bind(createPlanckConstant)
export const planckConstantDependencies: Dependencies = { createPlanckConstant }

export const createReducedPlanckConstant: Factory<'reducedPlanckConstant', Unit> = derived(
  'reducedPlanckConstant',
  'h 2^-1 pi^-1',
  'J s',
)
/**
 * Planck's constant over 2 π, ħ.
 * @example reducedPlanckConstant
 * @see planckConstant
 */
export const reducedPlanckConstant: Unit = bind(createReducedPlanckConstant)
export const reducedPlanckConstantDependencies: Dependencies = { createReducedPlanckConstant }

export const createGravity: Factory<'gravity', Unit> = quantity('gravity', '9.80665', 'm / s^2')
/**
 * The standard acceleration of free fall.
 * @example gravity
 * @see reducedPlanckConstant
 */
export const gravity: Unit = bind(createGravity)
export const gravityDependencies: Dependencies = { createGravity }

export const createPlanckLength: Factory<'planckLength', Unit> = quantity('planckLength', '1.616255e-35', 'm')
/**
 * The Planck unit of length.
 * @example planckLength
 * @see gravity
 */
export const planckLength: Unit = bind(createPlanckLength)
export const planckLengthDependencies: Dependencies = { createPlanckLength }

export const createPlanckMass: Factory<'planckMass', Unit> = quantity('planckMass', '2.176434e-8', 'kg')
/**
 * The Planck unit of mass.
 * @example planckMass
 * @see planckLength
 */
export const planckMass: Unit = bind(createPlanckMass)
export const planckMassDependencies: Dependencies = { createPlanckMass }

export const createPlanckTime: Factory<'planckTime', Unit> = quantity('planckTime', '5.391247e-44', 's')
/**
 * The Planck unit of time.
 * @example planckTime
 * @see planckMass
 */
export const planckTime: Unit = bind(createPlanckTime)
export const planckTimeDependencies: Dependencies = { createPlanckTime }

export const createPlanckCharge: Factory<'planckCharge', Unit> = quantity(
  'planckCharge',
  '1.87554603778e-18',
  'C',
)
/**
 * The Planck unit of charge.
 * @example planckCharge
 * @see planckTime
 */
export const planckCharge: Unit = bind(createPlanckCharge)
export const planckChargeDependencies: Dependencies = { createPlanckCharge }

export const createPlanckTemperature: Factory<'planckTemperature', Unit> = quantity(
  'planckTemperature',
  '1.416784e+32',
  'K',
)
/**
 * The Planck unit of temperature.
 * @example planckTemperature
 * @see planckCharge
 */
export const planckTemperature: Unit = bind(createPlanckTemperature)
export const planckTemperatureDependencies: Dependencies = { createPlanckTemperature }
