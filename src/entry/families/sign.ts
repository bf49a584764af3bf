export * from '../../functions/sign/abs.js'
export * from '../../functions/sign/sign.js'
export * from '../../functions/sign/unary-minus.js'
export * from '../../functions/sign/unary-plus.js'
