import { bind, type Dependencies, type Factory } from '../../core/define.js'
import type { Unit } from '../../core/types.js'
import { pureNumber, quantity } from './define.js'

export const createBohrRadius: Factory<'bohrRadius', Unit> = quantity('bohrRadius', '5.29177210903e-11', 'm')
/**
 * The most likely distance of the electron from the nucleus in hydrogen.
 * @example bohrRadius
 * @see classicalElectronRadius
 */
export const bohrRadius: Unit = bind(createBohrRadius)
export const bohrRadiusDependencies: Dependencies = { createBohrRadius }

export const createClassicalElectronRadius: Factory<'classicalElectronRadius', Unit> = quantity(
  'classicalElectronRadius',
  '2.8179403262e-15',
  'm',
)
/**
 * The classical radius of the electron.
 * @example classicalElectronRadius
 * @see bohrRadius
 */
export const classicalElectronRadius: Unit = bind(createClassicalElectronRadius)
export const classicalElectronRadiusDependencies: Dependencies = { createClassicalElectronRadius }

export const createElectronMass: Factory<'electronMass', Unit> = quantity(
  'electronMass',
  '9.1093837015e-31',
  'kg',
)
/**
 * The rest mass of the electron.
 * @example electronMass
 * @see classicalElectronRadius
 */
export const electronMass: Unit = bind(createElectronMass)
export const electronMassDependencies: Dependencies = { createElectronMass }

export const createFermiCoupling: Factory<'fermiCoupling', Unit> = quantity(
  'fermiCoupling',
  '0.000011663787',
  'GeV^-2',
)
/**
 * The strength of Fermi's weak interaction.
 * @example fermiCoupling
 * @see electronMass
 */
export const fermiCoupling: Unit = bind(createFermiCoupling)
export const fermiCouplingDependencies: Dependencies = { createFermiCoupling }

export const createFineStructure: Factory<'fineStructure', number> = pureNumber(
  'fineStructure',
  '0.0072973525693',
)
/**
 * The fine-structure constant, about 1 / 137.
 * @example fineStructure
 * @see fermiCoupling
 */
export const fineStructure: number = bind(createFineStructure)
export const fineStructureDependencies: Dependencies = { createFineStructure }

export const createHartreeEnergy: Factory<'hartreeEnergy', Unit> = quantity(
  'hartreeEnergy',
  '4.3597447222071e-18',
  'J',
)
/**
 * The atomic unit of energy.
 * @example hartreeEnergy
 * @see fineStructure
 */
export const hartreeEnergy: Unit = bind(createHartreeEnergy)
export const hartreeEnergyDependencies: Dependencies = { createHartreeEnergy }

export const createProtonMass: Factory<'protonMass', Unit> = quantity('protonMass', '1.67262192369e-27', 'kg')
/**
 * The rest mass of the proton.
 * @example protonMass
 * @see hartreeEnergy
 */
export const protonMass: Unit = bind(createProtonMass)
export const protonMassDependencies: Dependencies = { createProtonMass }

export const createDeuteronMass: Factory<'deuteronMass', Unit> = quantity(
  'deuteronMass',
  '3.3435837724e-27',
  'kg',
)
/**
 * The mass of a deuterium nucleus.
 * @example deuteronMass
 * @see protonMass
 */
export const deuteronMass: Unit = bind(createDeuteronMass)
export const deuteronMassDependencies: Dependencies = { createDeuteronMass }

export const createNeutronMass: Factory<'neutronMass', Unit> = quantity(
  'neutronMass',
  '1.67492749804e-27',
  'kg',
)
/**
 * The rest mass of the neutron.
 * @example neutronMass
 * @see deuteronMass
 */
export const neutronMass: Unit = bind(createNeutronMass)
export const neutronMassDependencies: Dependencies = { createNeutronMass }

export const createQuantumOfCirculation: Factory<'quantumOfCirculation', Unit> = quantity(
  'quantumOfCirculation',
  '0.00036369475516',
  'm^2 / s',
)
/**
 * The quantum of circulation, h over twice the mass of the electron.
 * @example quantumOfCirculation
 * @see neutronMass
 */
export const quantumOfCirculation: Unit = bind(createQuantumOfCirculation)
export const quantumOfCirculationDependencies: Dependencies = { createQuantumOfCirculation }

export const createRydberg: Factory<'rydberg', Unit> = quantity('rydberg', '10973731.56816', 'm^-1')
/**
 * The limiting wavenumber of the hydrogen spectrum, for an infinitely heavy nucleus.
 * @example rydberg
 * @see quantumOfCirculation
 */
export const rydberg: Unit = bind(createRydberg)
export const rydbergDependencies: Dependencies = { createRydberg }

export const createThomsonCrossSection: Factory<'thomsonCrossSection', Unit> = quantity(
  'thomsonCrossSection',
  '6.6524587321e-29',
  'm^2',
)
/**
 * The cross section of an electron for light of low energy.
 * @example thomsonCrossSection
 * @see rydberg
 */
export const thomsonCrossSection: Unit = bind(createThomsonCrossSection)
export const thomsonCrossSectionDependencies: Dependencies = { createThomsonCrossSection }

export const createWeakMixingAngle: Factory<'weakMixingAngle', number> = pureNumber(
  'weakMixingAngle',
  '0.2229',
)
/**
 * The squared sine of the Weinberg angle.
 * @example weakMixingAngle
 * @see thomsonCrossSection
 */
export const weakMixingAngle: number = bind(createWeakMixingAngle)
export const weakMixingAngleDependencies: Dependencies = { createWeakMixingAngle }

export const createEfimovFactor: Factory<'efimovFactor', number> = pureNumber('efimovFactor', '22.7')
/**
 * The ratio between the sizes of successive Efimov states.
 * @example efimovFactor
 * @see weakMixingAngle
 */
export const efimovFactor: number = bind(createEfimovFactor)
export const efimovFactorDependencies: Dependencies = { createEfimovFactor }
