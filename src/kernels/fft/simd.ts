/** The radix-4 steps of a transform in WebAssembly SIMD. */

import { spend } from '../budget.js'
import { compileWasm } from '../wasm.js'
import { SIMD_BINARY } from './simd.generated.js'

interface Exports {
  memory: WebAssembly.Memory
  radix4(x: number, y: number, roots: number, length: number, stride: number): void
}

const PAGE_BYTES = 65536
/** WebAssembly memory never shrinks, so an instance that has grown past this is used only once. */
const RETAINED_BYTES = 32 * 2 ** 20
/** Keeps the two buffers from meeting in the same lines of the cache. */
const GAP = 40

let compiled: WebAssembly.Module | null | undefined
/** The instance of the last transform, and the roots that lie at the start of its memory. */
let retained: { exports: Exports; roots: Float64Array } | undefined

/** Undefined where the host lacks or forbids WebAssembly SIMD, or cannot give it that much memory. */
function instanceWith(bytes: number): Exports | undefined {
  if (compiled === null) return undefined
  try {
    compiled ??= compileWasm(SIMD_BINARY)
    const exports = retained?.exports ?? (new WebAssembly.Instance(compiled).exports as unknown as Exports)
    const missing = bytes - exports.memory.buffer.byteLength
    if (missing > 0) exports.memory.grow(Math.ceil(missing / PAGE_BYTES))
    return exports
  } catch {
    compiled ??= null
    return undefined
  }
}

/** Takes `signal` through all its radix-4 steps, in place. False if it could not, and left it as it was. */
export function simdSteps(signal: Float64Array, roots: Float64Array): boolean {
  const { length } = signal
  const bytes = 8 * (3 * length + GAP)
  const exports = instanceWith(bytes)
  if (!exports) return false
  const data = new Float64Array(exports.memory.buffer)
  if (retained?.roots !== roots) data.set(roots)
  retained = bytes <= RETAINED_BYTES ? { exports, roots } : undefined
  let [x, y] = [length, 2 * length + GAP]
  data.set(signal, x)
  for (let stride = 2; 4 * stride <= length; stride *= 4) {
    spend(4 * length)
    exports.radix4(8 * x, 8 * y, 0, 8 * length, 8 * stride)
    ;[x, y] = [y, x]
  }
  signal.set(data.subarray(x, x + length))
  return true
}
