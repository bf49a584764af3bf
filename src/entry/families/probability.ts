export * from '../../functions/probability/factorial.js'
