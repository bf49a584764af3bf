export * from '../../functions/physics/atomic.js'
export * from '../../functions/physics/chemical.js'
export * from '../../functions/physics/electromagnetic.js'
export * from '../../functions/physics/universal.js'
