import { requireNew } from '../../core/classes.js'
import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { Index as Shared } from '../indexing/index-class.js'

const guarded = requireNew(Shared)

export type Index = Shared
export const createIndexClass: Factory<'Index', typeof Shared> = defineValue('Index', [], () => guarded, {
  isClass: true,
})
export const Index: typeof Shared = bind(createIndexClass)
export const IndexDependencies: Dependencies = { createIndexClass }
