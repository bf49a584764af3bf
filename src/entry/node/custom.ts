import type { create as leanCreate } from '../lean-create.js'
import { create as wholeCreate } from './index.js'
import { LEAN_CREATE } from './lean-key.js'

export * from './index.js'

export const create: typeof leanCreate = Reflect.get(wholeCreate, LEAN_CREATE)
