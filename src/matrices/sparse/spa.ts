import { brand } from '../../core/classes.js'
import type { Operation } from '../../core/types.js'
import { isExactZero } from '../zero.js'

/** A sparse accumulator: a vector that holds only the positions that were set. */
export interface Spa {
  get(position: number): unknown
  set(position: number, value: unknown): void
  /** Adds `value` to the entry. */
  accumulate(position: number, value: unknown): void
  swap(i: number, j: number): void
  /** Visits the nonzero entries from `from` to `to`, both included, in order. */
  forEach(from: number, to: number, callback: (position: number, value: unknown, spa: Spa) => void): void
}

export type SpaConstructor = new () => Spa

export function makeSpaClass(add: Operation): SpaConstructor {
  class Accumulator implements Spa {
    _values = new Map<number, unknown>()

    get(position: number): unknown {
      return this._values.get(position) ?? 0
    }

    set(position: number, value: unknown): void {
      this._values.set(position, value)
    }

    accumulate(position: number, value: unknown): void {
      this.set(position, this._values.has(position) ? add(this.get(position), value) : value)
    }

    swap(i: number, j: number): void {
      const held = this.get(i)
      this.set(i, this.get(j))
      this.set(j, held)
    }

    forEach(from: number, to: number, callback: (position: number, value: unknown, spa: Spa) => void): void {
      const positions = [...this._values.keys()].filter((position) => position >= from && position <= to)
      for (const position of positions.sort((i, j) => i - j)) {
        if (!isExactZero(this.get(position))) callback(position, this.get(position), this)
      }
    }
  }
  brand(Accumulator, 'Spa')
  return Accumulator
}
