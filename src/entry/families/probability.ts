export * from '../../functions/probability/kldivergence.js'
export * from '../../functions/probability/pick-random.js'
export * from '../../functions/probability/random.js'
export * from '../../functions/probability/random-int.js'
