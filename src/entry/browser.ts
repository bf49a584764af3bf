// The script for pages. As in mathjs, its `math` is an instance, so it can be configured.
import { all } from './all.js'
import { create } from './create.js'

/** Written around the script by tsup.config.ts: gives the value to CommonJS, to AMD or to the page. */
declare function publish(value: unknown): void

publish(create(all))
