import { callbacks } from './callbacks.js'
import { expressions } from './expressions.js'
import { methods } from './methods.js'
import { mutation } from './mutation.js'
import { programs } from './programs.js'
import { sequences } from './sequences.js'
import { signatures } from './signatures.js'

export const CORPORA = [
  ...signatures,
  ...expressions,
  ...callbacks,
  ...methods,
  ...sequences,
  ...mutation,
  ...programs,
]
