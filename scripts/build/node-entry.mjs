// /custom must share its state with the main entry. A chunk for both would make Node link every export three times,
// so the main bundle carries the lean `create` under a symbol.
import { create as lean } from '../../src/custom.js'
import { create } from '../../src/index.js'

export * from '../../src/index.js'

Object.defineProperty(create, Symbol.for('mathwright.leanCreate'), { value: lean })
