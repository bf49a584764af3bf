export * from '../../functions/rounding/mod.js'
