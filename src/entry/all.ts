import type { AnyFactory } from '../core/instance/factory.js'
import { isFactory } from '../core/instance/user-factory.js'
import * as language from './language.js'
import * as library from './library.js'

type Exports = typeof library & typeof language

export type AllFactories = {
  [Name in keyof Exports & `create${string}` as Exports[Name] extends AnyFactory
    ? Name
    : never]: Exports[Name]
}

/** Every factory, by the name that it is exported under. */
export const all: AllFactories = Object.fromEntries(
  [...Object.entries(library), ...Object.entries(language)].filter(([, value]) => isFactory(value)),
) as AllFactories

export const factories: readonly AnyFactory[] = Object.values(all)
