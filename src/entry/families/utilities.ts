export * from '../../functions/utilities/type-of.js'
