import { bind, type Dependencies, type Factory } from '../../core/define.js'
import type { Unit } from '../../core/types.js'
import { pureNumber, quantity } from './define.js'
import { derived } from './derived.js'

export const createAtomicMass: Factory<'atomicMass', Unit> = quantity('atomicMass', '1.6605390666e-27', 'kg')
/**
 * The atomic mass constant, a twelfth of the mass of a carbon-12 atom.
 * @example atomicMass
 * @see avogadro
 */
export const atomicMass: Unit = bind(createAtomicMass)
export const atomicMassDependencies: Dependencies = { createAtomicMass }

export const createAvogadro: Factory<'avogadro', Unit> = quantity('avogadro', '6.02214076e+23', 'mol^-1')
/**
 * The number of particles in a mole.
 * @example avogadro
 * @see atomicMass
 */
export const avogadro: Unit = bind(createAvogadro)
export const avogadroDependencies: Dependencies = { createAvogadro }

export const createBoltzmann: Factory<'boltzmann', Unit> = quantity('boltzmann', '1.380649e-23', 'J / K')
/**
 * The Boltzmann constant, which relates temperature to energy.
 * @example boltzmann
 * @see avogadro
 */
export const boltzmann: Unit = bind(createBoltzmann)
export const boltzmannDependencies: Dependencies = { createBoltzmann }

export const createFaraday: Factory<'faraday', Unit> = derived('faraday', 'NA e', 'C / mol')
/**
 * The charge of a mole of protons.
 * @example faraday
 * @see boltzmann
 */
export const faraday: Unit = bind(createFaraday)
export const faradayDependencies: Dependencies = { createFaraday }

export const createFirstRadiation: Factory<'firstRadiation', Unit> = derived(
  'firstRadiation',
  '2 pi h c^2',
  'W m^2',
)
/**
 * The first constant of Planck's law, 2 π h c².
 * @example firstRadiation
 * @see faraday
 */
export const firstRadiation: Unit = bind(createFirstRadiation)
export const firstRadiationDependencies: Dependencies = { createFirstRadiation }

export const createLoschmidt: Factory<'loschmidt', Unit> = derived(
  'loschmidt',
  '101325 k^-1 273.15^-1',
  'm^-3',
)
/**
 * The number density of an ideal gas at 0 °C and 1 atm.
 * @example loschmidt
 * @see firstRadiation
 */
export const loschmidt: Unit = bind(createLoschmidt)
export const loschmidtDependencies: Dependencies = { createLoschmidt }

export const createGasConstant: Factory<'gasConstant', Unit> = derived('gasConstant', 'NA k', 'J / (K mol)')
/**
 * The molar gas constant, R.
 * @example gasConstant
 * @see loschmidt
 */
export const gasConstant: Unit = bind(createGasConstant)
export const gasConstantDependencies: Dependencies = { createGasConstant }

export const createMolarPlanckConstant: Factory<'molarPlanckConstant', Unit> = derived(
  'molarPlanckConstant',
  'NA h',
  '(J s) / mol',
)
/**
 * Planck's constant times Avogadro's.
 * @example molarPlanckConstant
 * @see gasConstant
 */
export const molarPlanckConstant: Unit = bind(createMolarPlanckConstant)
export const molarPlanckConstantDependencies: Dependencies = { createMolarPlanckConstant }

export const createMolarVolume: Factory<'molarVolume', Unit> = derived(
  'molarVolume',
  'NA k 273.15 101325^-1',
  'm^3 / mol',
)
/**
 * The volume of a mole of ideal gas at 0 °C and 1 atm.
 * @example molarVolume
 * @see molarPlanckConstant
 */
export const molarVolume: Unit = bind(createMolarVolume)
export const molarVolumeDependencies: Dependencies = { createMolarVolume }

export const createSackurTetrode: Factory<'sackurTetrode', number> = pureNumber(
  'sackurTetrode',
  '-1.16487052358',
)
/**
 * The constant in the entropy of an ideal gas, at 1 K and 1 atm.
 * @example sackurTetrode
 * @see molarVolume
 */
export const sackurTetrode: number = bind(createSackurTetrode)
export const sackurTetrodeDependencies: Dependencies = { createSackurTetrode }

export const createSecondRadiation: Factory<'secondRadiation', Unit> = derived(
  'secondRadiation',
  'h c k^-1',
  'm K',
)
/**
 * The second constant of Planck's law, h c / k.
 * @example secondRadiation
 * @see sackurTetrode
 */
export const secondRadiation: Unit = bind(createSecondRadiation)
export const secondRadiationDependencies: Dependencies = { createSecondRadiation }

export const createStefanBoltzmann: Factory<'stefanBoltzmann', Unit> = derived(
  'stefanBoltzmann',
  '2 15^-1 pi^5 k^4 h^-3 c^-2',
  'W / (m^2 K^4)',
)
/**
 * The factor of T⁴ in a black body's radiated power.
 * @example stefanBoltzmann
 * @see secondRadiation
 */
export const stefanBoltzmann: Unit = bind(createStefanBoltzmann)
export const stefanBoltzmannDependencies: Dependencies = { createStefanBoltzmann }

export const createWienDisplacement: Factory<'wienDisplacement', Unit> = derived(
  'wienDisplacement',
  'h c k^-1 wien^-1',
  'm K',
)
/**
 * The peak wavelength of a black body times its temperature.
 * @example wienDisplacement
 * @see stefanBoltzmann
 */
export const wienDisplacement: Unit = bind(createWienDisplacement)
export const wienDisplacementDependencies: Dependencies = { createWienDisplacement }

export const createMolarMass: Factory<'molarMass', Unit> = quantity(
  'molarMass',
  '0.00099999999965',
  'kg / mol',
)
/**
 * The molar mass constant.
 * @example molarMass
 * @see wienDisplacement
 */
export const molarMass: Unit = bind(createMolarMass)
export const molarMassDependencies: Dependencies = { createMolarMass }

export const createMolarMassC12: Factory<'molarMassC12', Unit> = quantity(
  'molarMassC12',
  '0.0119999999958',
  'kg / mol',
)
/**
 * The mass of a mole of carbon-12.
 * @example molarMassC12
 * @see molarMass
 */
export const molarMassC12: Unit = bind(createMolarMassC12)
export const molarMassC12Dependencies: Dependencies = { createMolarMassC12 }
