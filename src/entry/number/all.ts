import type { AnyFactory } from '../../core/instance/factory.js'
import { isFactory } from '../../core/instance/user-factory.js'
import * as language from './language.js'
import * as library from './library.js'

/** Every factory of `mathwright/number`. */
export const all: Record<string, AnyFactory> = Object.fromEntries(
  [...Object.entries(library), ...Object.entries(language)].filter(([, value]) => isFactory(value)),
) as Record<string, AnyFactory>

export const factories: readonly AnyFactory[] = Object.values(all)
