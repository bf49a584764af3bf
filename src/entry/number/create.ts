import type { ConfigOptions } from '../../core/config/config.js'
import type { Dependencies } from '../../core/instance/factory.js'
import { createInstance } from '../../core/instance/instance.js'
import { createAbsentTypes } from '../../number-only/absent.js'
import type { MathJsInstance } from './instance.js'

/** Makes an instance of just the given factories and what they depend on, and bundles nothing else. */
export function create(
  factories: Dependencies | readonly Dependencies[] = {},
  config?: ConfigOptions,
): MathJsInstance {
  return createInstance({ factories, fallbacks: [createAbsentTypes], config, create }) as MathJsInstance
}
