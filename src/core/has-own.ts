const isOwnProperty = Object.prototype.hasOwnProperty

/** `Object.hasOwn`, which ES2020 lacks. */
export const hasOwn = (object: object, key: PropertyKey): boolean => isOwnProperty.call(object, key)
