/** What stands in for the datatypes that `mathwright/number` leaves out. */
import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { absent } from './stand-in.js'

export const createMatrix: Factory<'matrix', (...args: unknown[]) => never> = defineValue('matrix', [], () =>
  absent('matrix'),
)
export const matrix: (...args: unknown[]) => never = bind(createMatrix)
export const matrixDependencies: Dependencies = { createMatrix }

export const createIndex: Factory<'index', (...args: unknown[]) => never> = defineValue('index', [], () =>
  absent('index'),
)
export const index: (...args: unknown[]) => never = bind(createIndex)
export const indexDependencies: Dependencies = { createIndex }
