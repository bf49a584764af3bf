import type { Dependencies } from '../core/define.js'
import { createRange as createAnyRange } from '../functions/matrix/range.js'
import { withAbsentTypes } from './absent.js'

export const createRange: typeof createAnyRange = /* @__PURE__ */ withAbsentTypes(createAnyRange)
export const rangeDependencies: Dependencies = { createRange }
