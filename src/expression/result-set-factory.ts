import { requireNew } from '../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../core/define.js'
import { ResultSet as ResultSetClass } from './result-set.js'

export type ResultSet = ResultSetClass
export const ResultSet: typeof ResultSetClass = requireNew(ResultSetClass)
export const createResultSet: Factory<'ResultSet', typeof ResultSetClass> = defineValue(
  'ResultSet',
  [],
  () => ResultSet,
  { isClass: true },
)
export const ResultSetDependencies: Dependencies = { createResultSet }
