/**
 * In Node, `/custom` must share its classes and state with the main entry. A chunk for both would make Node link every
 * export three times, so the main bundle carries the lean `create` on its own `create`, under this key.
 */
export const LEAN_CREATE: symbol = Symbol.for('mathwright.leanCreate')
