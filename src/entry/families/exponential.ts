export * from '../../functions/exponential/exp.js'
export * from '../../functions/exponential/log.js'
export * from '../../functions/exponential/pow.js'
export * from '../../functions/exponential/sqrt.js'
