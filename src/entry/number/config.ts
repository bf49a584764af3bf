import { type Configure, readonlyConfig } from '../../core/config/config-function.js'
import { registry } from './registry.js'

export const config: Configure = readonlyConfig(registry.config)
