export * from '../../functions/construction/bignumber.js'
export * from '../../functions/construction/complex.js'
export * from '../../functions/construction/fraction.js'
export * from '../../functions/construction/number.js'
