/** The type of an instance of `mathwright/number`. */
import type { CoreInstance } from '../../core/instance/instance.js'
import type * as bound from './bound.js'
import type { create } from './create.js'
import type * as functions from './functions.js'
import type { ResultSet } from './language.js'

type Exports = typeof functions & typeof bound

/** Names that JavaScript reserves are exported behind an underscore, which an instance has no need of. */
type Members = {
  [Name in keyof Exports as Name extends `_${infer Reserved}` ? Reserved : Name]: Exports[Name]
}

export interface MathJsInstance extends CoreInstance, Members {
  ResultSet: typeof ResultSet
  create: typeof create
}

export type MathJsStatic = MathJsInstance

export interface MathJsFactory extends Pick<MathJsInstance, 'create' | 'factory'> {}
