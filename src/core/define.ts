/** Everything that a function's file needs from the core. */

export { signaturesOf } from './dispatch/dispatcher.js'
export { signatures } from './dispatch/signatures.js'
export { bind } from './instance/bind.js'
export { type Dependencies, defineFunction, defineValue, type Factory } from './instance/factory.js'
