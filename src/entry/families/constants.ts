export * from '../../functions/constants/imaginary-unit.js'
export * from '../../functions/constants/mathematical.js'
