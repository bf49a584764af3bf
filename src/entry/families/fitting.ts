export * from '../../functions/fitting/curve-fit.js'
export * from '../../functions/fitting/interpolant.js'
export * from '../../functions/fitting/polynomial-fit.js'
export * from '../../functions/fitting/polynomial-value.js'
