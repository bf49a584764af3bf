import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import type { Unchecked } from '../../core/types.js'
import { Matrix as Shared } from '../matrix.js'
import { ownClass } from './own-class.js'

/** An interface, so that a program which adds to the prototype can declare that. */
export interface Matrix<Entry = Unchecked> extends Shared<Entry> {}
/** What a program has declared there, which the classes of all storages then have. */
export type AddedByProgram = Omit<Matrix, keyof Shared>

export const createMatrixClass: Factory<'Matrix', typeof Shared> = defineValue(
  'Matrix',
  [],
  (_, { registry }) => ownClass(Shared, 'Matrix', registry),
  {
    isClass: true,
  },
)
export const Matrix: typeof Shared = bind(createMatrixClass)
export const MatrixDependencies: Dependencies = { createMatrixClass }
