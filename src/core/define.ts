/** Everything that a function's file needs from the core. */
export { bind } from './bind.js'
export { signaturesOf } from './dispatcher.js'
export { type Dependencies, defineFunction, defineValue, type Factory } from './factory.js'
export { signatures } from './signatures.js'
