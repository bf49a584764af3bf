export * from '../../functions/geometry/distance.js'
export * from '../../functions/geometry/intersect.js'
