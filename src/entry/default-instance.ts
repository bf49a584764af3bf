import { type Configure, readonlyConfig } from '../core/config/config-function.js'
import { createTyped } from '../core/dispatch/typed-factory.js'
import type { Typed } from '../core/dispatch/typed-function.js'
import { bind, defaultRegistry } from '../core/instance/bind.js'

/** The settings of the plain exports. They are shared by a whole program, and so cannot be changed. */
export const config: Configure = readonlyConfig(defaultRegistry.config)

export const typed: Typed = bind(createTyped)
