export * from '../../functions/text/format.js'
