declare module 'typed-function/lib/esm/typed-function.mjs' {
  const typed: import('../src/core/dispatch/typed-function.js').Typed
  export default typed
}
