export { create } from './entry/lean-create.js'
export * from './index.js'
