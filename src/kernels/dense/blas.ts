/** The basic linear algebra subprograms (gemm, axpy, dot, swap) on one array of doubles. Offsets index `data`. */
export interface Blas {
  readonly data: Float64Array
  /** C += alpha A B, where A is rows × depth, B is depth × columns, and 1 <= depth <= `MAX_DEPTH`. */
  multiplyAdd(
    rows: number,
    columns: number,
    depth: number,
    alpha: number,
    a: number,
    aRow: number,
    aColumn: number,
    b: number,
    bRow: number,
    bColumn: number,
    c: number,
    cRow: number,
  ): void
  /** y += alpha x, over `count` adjacent entries. */
  addMultiple(count: number, alpha: number, x: number, y: number): void
  /** The inner product of `count` adjacent entries. */
  dot(count: number, x: number, y: number): number
  /** Exchanges `count` adjacent entries. */
  swap(count: number, x: number, y: number): void
}

/** Two panels of this depth fit in a level 1 cache. */
export const MAX_DEPTH = 256
