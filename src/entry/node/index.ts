import { create } from '../create.js'
import { create as leanCreate } from '../lean-create.js'
import { LEAN_CREATE } from './lean-key.js'

export * from '../../index.js'

Object.defineProperty(create, LEAN_CREATE, { value: leanCreate })
