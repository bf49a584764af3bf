import { bind, type Dependencies, type Factory } from '../../core/define.js'
import type { Unit } from '../../core/types.js'
import { quantity } from './define.js'
import { derived } from './derived.js'

export const createMagneticConstant: Factory<'magneticConstant', Unit> = quantity(
  'magneticConstant',
  '0.00000125663706212',
  'N / A^2',
)
/**
 * The permeability of the vacuum, μ₀.
 * @example magneticConstant
 * @see electricConstant
 */
export const magneticConstant: Unit = bind(createMagneticConstant)
export const magneticConstantDependencies: Dependencies = { createMagneticConstant }

export const createElectricConstant: Factory<'electricConstant', Unit> = quantity(
  'electricConstant',
  '8.8541878128e-12',
  'F / m',
)
/**
 * The permittivity of the vacuum, ε₀.
 * @example electricConstant
 * @see magneticConstant
 */
export const electricConstant: Unit = bind(createElectricConstant)
export const electricConstantDependencies: Dependencies = { createElectricConstant }

export const createVacuumImpedance: Factory<'vacuumImpedance', Unit> = quantity(
  'vacuumImpedance',
  '376.730313668',
  'ohm',
)
/**
 * The impedance of free space.
 * @example vacuumImpedance
 * @see electricConstant
 */
export const vacuumImpedance: Unit = bind(createVacuumImpedance)
export const vacuumImpedanceDependencies: Dependencies = { createVacuumImpedance }

export const createCoulombConstant: Factory<'coulombConstant', Unit> = quantity(
  'coulombConstant',
  '8987551792.261171',
  '(N m^2) / C^2',
)
/**
 * The factor in Coulomb's law, 1 / (4 π ε₀).
 * @example coulombConstant
 * @see vacuumImpedance
 */
export const coulombConstant: Unit = bind(createCoulombConstant)
export const coulombConstantDependencies: Dependencies = { createCoulombConstant }

export const createCoulomb: Factory<'coulomb', Unit> = quantity(
  'coulomb',
  '8987551792.261171',
  '(N m^2) / C^2',
)
/**
 * An older name of `coulombConstant`.
 * @example coulomb
 * @see coulombConstant
 */
export const coulomb: Unit = bind(createCoulomb)
export const coulombDependencies: Dependencies = { createCoulomb }

export const createElementaryCharge: Factory<'elementaryCharge', Unit> = quantity(
  'elementaryCharge',
  '1.602176634e-19',
  'C',
)
/**
 * The charge of a proton.
 * @example elementaryCharge
 * @see coulomb
 */
export const elementaryCharge: Unit = bind(createElementaryCharge)
export const elementaryChargeDependencies: Dependencies = { createElementaryCharge }

export const createBohrMagneton: Factory<'bohrMagneton', Unit> = quantity(
  'bohrMagneton',
  '9.2740100783e-24',
  'J / T',
)
/**
 * The natural unit of an electron's magnetic moment.
 * @example bohrMagneton
 * @see elementaryCharge
 */
export const bohrMagneton: Unit = bind(createBohrMagneton)
export const bohrMagnetonDependencies: Dependencies = { createBohrMagneton }

export const createConductanceQuantum: Factory<'conductanceQuantum', Unit> = derived(
  'conductanceQuantum',
  '2 e^2 h^-1',
  'S',
)
/**
 * The quantum of conductance, 2 e² / h.
 * @example conductanceQuantum
 * @see bohrMagneton
 */
export const conductanceQuantum: Unit = bind(createConductanceQuantum)
export const conductanceQuantumDependencies: Dependencies = { createConductanceQuantum }

export const createInverseConductanceQuantum: Factory<'inverseConductanceQuantum', Unit> = derived(
  'inverseConductanceQuantum',
  'h 2^-1 e^-2',
  'ohm',
)
/**
 * The reciprocal of the quantum of conductance.
 * @example inverseConductanceQuantum
 * @see conductanceQuantum
 */
export const inverseConductanceQuantum: Unit = bind(createInverseConductanceQuantum)
export const inverseConductanceQuantumDependencies: Dependencies = { createInverseConductanceQuantum }

export const createMagneticFluxQuantum: Factory<'magneticFluxQuantum', Unit> = derived(
  'magneticFluxQuantum',
  'h 2^-1 e^-1',
  'Wb',
)
/**
 * The quantum of magnetic flux, h / (2 e).
 * @example magneticFluxQuantum
 * @see inverseConductanceQuantum
 */
export const magneticFluxQuantum: Unit = bind(createMagneticFluxQuantum)
export const magneticFluxQuantumDependencies: Dependencies = { createMagneticFluxQuantum }

export const createNuclearMagneton: Factory<'nuclearMagneton', Unit> = quantity(
  'nuclearMagneton',
  '5.0507837461e-27',
  'J / T',
)
/**
 * The natural unit of a nucleus's magnetic moment.
 * @example nuclearMagneton
 * @see magneticFluxQuantum
 */
export const nuclearMagneton: Unit = bind(createNuclearMagneton)
export const nuclearMagnetonDependencies: Dependencies = { createNuclearMagneton }

export const createKlitzing: Factory<'klitzing', Unit> = derived('klitzing', 'h e^-2', 'ohm')
/**
 * The quantum Hall resistance, h / e².
 * @example klitzing
 * @see nuclearMagneton
 */
export const klitzing: Unit = bind(createKlitzing)
export const klitzingDependencies: Dependencies = { createKlitzing }
