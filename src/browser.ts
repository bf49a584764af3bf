import { all } from './entry/all.js'
import { create, type MathJsInstance } from './entry/create.js'

/** The global `math` of the browser script. As in mathjs, it is an instance, so it can be configured. */
export const math: MathJsInstance = create(all)
