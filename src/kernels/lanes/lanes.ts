/** Arithmetic on 256 lanes of 248 doubles each, two at a time where the host allows WebAssembly SIMD. */
import { compileWasm } from '../wasm.js'
import { SIMD_BINARY } from './lanes.generated.js'

/** Enough to hide the cost of a call, and few enough for the cache. At a power of two, lanes would collide in it. */
export const LANE = 248
const LANES = 256

export interface Lanes {
  /** Entry i of lane k is at `k * LANE + i`. */
  readonly data: Float64Array
  /** See lanes.as.ts. */
  readonly combine?: (operation: number, out: number, x: number, y: number) => void
}

export function createLanes(): Lanes {
  try {
    const { memory, combine } = new WebAssembly.Instance(compileWasm(SIMD_BINARY))
      .exports as unknown as Lanes & {
      memory: WebAssembly.Memory
    }
    memory.grow(Math.ceil((LANES * LANE * 8) / 65536))
    return { data: new Float64Array(memory.buffer), combine }
  } catch {
    return { data: new Float64Array(LANES * LANE) }
  }
}
