import { callbacks } from './callbacks.js'
import { expressions } from './expressions.js'
import { methods } from './methods.js'
import { programs } from './programs.js'
import { signatures } from './signatures.js'

export const CORPORA = [...signatures, ...expressions, ...callbacks, ...methods, ...programs]
