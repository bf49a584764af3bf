export * from '../../functions/linear-algebra/det.js'
export * from '../../functions/linear-algebra/inv.js'
export * from '../../functions/linear-algebra/lusolve.js'
