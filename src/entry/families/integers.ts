export * from '../../functions/integers/cube.js'
export * from '../../functions/integers/square.js'
