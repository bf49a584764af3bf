/** The matrix classes as members of an instance. Index and the helpers of sparse algorithms are shared by all instances. */
export * from './factories/dense-matrix.js'
export * from './factories/fibonacci-heap.js'
export * from './factories/immutable-dense-matrix.js'
export * from './factories/index-class.js'
export * from './factories/matrix.js'
export * from './factories/range.js'
export * from './factories/spa.js'
export * from './factories/sparse-matrix.js'
