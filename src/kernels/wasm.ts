/** A module from its bytes in base 64. Throws where the host lacks or forbids what it needs. */
export const compileWasm = (binary: string): WebAssembly.Module =>
  new WebAssembly.Module(Uint8Array.from(atob(binary), (byte) => byte.charCodeAt(0)))
