export * from '../../functions/distributions/distribution.js'
