import { compileWasm } from '../wasm.js'
import type { Blas } from './blas.js'
import { SIMD_BINARY } from './simd.generated.js'

interface Exports extends Omit<Blas, 'data'> {
  memory: WebAssembly.Memory
  heapStart: WebAssembly.Global
}

const PAGE_BYTES = 65536
/** WebAssembly memory never shrinks, so an instance that has grown past this is used only once. */
const RETAINED_BYTES = 32 * 2 ** 20

let compiled: WebAssembly.Module | null | undefined
let retained: Exports | undefined

function compile(): WebAssembly.Module | null {
  try {
    return compileWasm(SIMD_BINARY)
  } catch {
    return null
  }
}

/**
 * A BLAS over `size` doubles, all zero but for the first `unset`, which is valid until the next one is made. Undefined
 * where the host lacks or forbids WebAssembly SIMD, or cannot give it that much memory.
 */
export function simdBlas(size: number, unset = 0): Blas | undefined {
  if (compiled === undefined) compiled = compile()
  if (!compiled) return undefined
  try {
    const exports = retained ?? (new WebAssembly.Instance(compiled).exports as unknown as Exports)
    const { memory, heapStart, multiplyAdd, addMultiple, dot, swap } = exports
    const start = heapStart.value
    const bytes = start + 8 * size
    const missing = bytes - memory.buffer.byteLength
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES))
    retained = bytes <= RETAINED_BYTES ? exports : undefined
    const data = new Float64Array(memory.buffer, start, size).fill(0, unset)
    return { data, multiplyAdd, addMultiple, dot, swap }
  } catch {
    return undefined
  }
}
