import { requireNew } from '../../core/classes.js'
import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { createAddScalar } from '../../scalars/add-scalar.js'
import { type Spa as Accumulator, makeSpaClass, type SpaConstructor } from '../sparse/spa.js'

export type Spa = Accumulator
export const createSpaClass: Factory<'Spa', SpaConstructor> = defineValue(
  'Spa',
  [createAddScalar],
  ({ addScalar }) => requireNew(makeSpaClass(addScalar)),
  { isClass: true },
)
export const Spa: SpaConstructor = bind(createSpaClass)
export const SpaDependencies: Dependencies = { createSpaClass }
