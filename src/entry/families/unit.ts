export * from '../../functions/unit/to.js'
export * from '../../functions/unit/unit.js'
export * from '../../units/unit-class.js'
