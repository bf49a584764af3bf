/** Keeps the cells of a sheet up to date. A change marks what it reaches as stale, and a read settles what it needs. */
import { isDate, isUnit } from '../../core/is.js'
import type { MapLike } from '../../core/types.js'
import { isReal } from '../../scalars/exact-conversion.js'
import { LocalScope } from '../evaluation/local-scope.js'
import type { Term } from '../syntax/term.js'
import { Cell } from './cell.js'
import { cycleThrough, eachComponent } from './order.js'

/** In a longer cycle, all cells share one error, which shows only its ends. */
const NAMED_IN_CYCLE = 20
/** How many names of cells a hint looks through. */
const HINTED_NAMES = 200

function cycleError(cycle: Cell[]): Error {
  const names = cycle.map(({ name }) => name)
  const shown =
    names.length > NAMED_IN_CYCLE ? [...names.slice(0, NAMED_IN_CYCLE - 2), '…', ...names.slice(-2)] : names
  return Object.assign(new Error(`Circular reference: ${shown.join(' -> ')}`), { cycle: names })
}

/** Whether readers of a cell would get the same. Values of the library are compared as they are stored. */
function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b)
  return (
    (isReal(a) || isUnit(a) || isDate(a)) &&
    a !== b &&
    a.constructor === b.constructor &&
    JSON.stringify(a, replace) === JSON.stringify(b, replace)
  )
}

const replace = (_: string, value: unknown): unknown =>
  typeof value === 'number' || typeof value === 'bigint' ? String(value) : value

export class Graph {
  readonly cells: Map<string, Cell> = new Map()
  /** Told of each cell whose value or error has changed. */
  onChange: ((cell: Cell) => void) | undefined = undefined
  isComputing = false
  /** By name, whether or not a cell has that name yet. */
  private readonly readers = new Map<string, Set<Cell>>()
  private readonly outer: MapLike
  private readonly evaluate: (term: Term, scope: MapLike) => unknown
  private clock = 0

  constructor(outer: MapLike, evaluate: (term: Term, scope: MapLike) => unknown) {
    this.outer = outer
    this.evaluate = evaluate
  }

  /** Gives a cell new content, or removes it, and returns the cells that have become stale. */
  replace(name: string, content?: Pick<Cell, 'formula' | 'term' | 'reads' | 'value' | 'failure'>): Cell[] {
    const cell = this.cells.get(name) ?? new Cell(name)
    const isNew = !this.cells.has(name)
    for (const read of cell.reads) {
      const readers = this.readers.get(read)
      if (readers?.delete(cell) && readers.size === 0) this.readers.delete(read)
    }
    if (content) {
      const { formula, term, reads, value, failure } = content
      this.cells.set(name, Object.assign(cell, { formula, term, reads, computedAt: -1 }))
      for (const read of reads) this.readers.set(read, (this.readers.get(read) ?? new Set<Cell>()).add(cell))
      if (!term) this.record(cell, value, failure, isNew)
    } else this.cells.delete(name)
    // The name now means something else to its readers, whatever its value.
    if (isNew || !content) for (const reader of this.readers.get(name) ?? []) reader.computedAt = -1
    cell.isStale = true
    const stale = [cell]
    for (const { name } of stale) {
      for (const reader of this.readers.get(name) ?? []) {
        if (!reader.isStale) stale.push(reader)
        reader.isStale = true
      }
    }
    return content ? stale : stale.slice(1)
  }

  settle(root: Cell): void {
    if (!root.isStale) return
    if (root.isRunning) throw cycleError([root, root])
    const wasComputing = this.isComputing
    this.isComputing = true
    try {
      eachComponent(
        root,
        (cell) => this.needs(cell).filter(({ isStale }) => isStale),
        (cells) => this.finish(cells),
      )
    } finally {
      this.isComputing = wasComputing
    }
  }

  read(cell: Cell): unknown {
    this.settle(cell)
    if (cell.failure) throw cell.failure.error
    return cell.value
  }

  private needs({ reads }: Cell): Cell[] {
    return [...reads].flatMap((name) => this.cells.get(name) ?? [])
  }

  private finish(component: Cell[]): void {
    const [first] = component
    const isLoop = component.length > 1 || first.reads.has(first.name)
    if (isLoop && !component.every((cell) => cell.isFunction)) this.failCycle(component)
    else if (
      component.some(
        (cell) =>
          cell.computedAt < 0 || this.needs(cell).some(({ changedAt }) => changedAt > cell.computedAt),
      )
    ) {
      for (const cell of component) this.compute(cell)
      for (const cell of component) cell.computedAt = this.clock
    }
    for (const cell of component) cell.isStale = false
  }

  private failCycle(component: Cell[]): void {
    const members = new Set(component)
    const errorAt = (cell: Cell): Error =>
      cycleError(cycleThrough(cell, (each) => this.needs(each).filter((need) => members.has(need))))
    const shared = component.length > NAMED_IN_CYCLE && errorAt(component[0])
    for (const cell of component) {
      this.record(cell, undefined, { error: claimed(shared || errorAt(cell), cell.name) })
      cell.computedAt = -1
    }
  }

  private compute(cell: Cell): void {
    const { term, name } = cell
    if (!term) return
    const isFirst = cell.changedAt === 0
    let value: unknown
    try {
      cell.isRunning = true
      value = this.evaluate(term, new LocalScope(this.viewFrom(cell)))
    } catch (error) {
      this.record(cell, undefined, { error: claimed(error, name) }, isFirst)
      return
    } finally {
      cell.isRunning = false
    }
    this.record(cell, value, undefined, isFirst)
  }

  private record(cell: Cell, value: unknown, failure: Cell['failure'], isFirst = false): void {
    const isUnchanged =
      failure || cell.failure ? failure?.error === cell.failure?.error : isSame(value, cell.value)
    if (isUnchanged && !isFirst) return
    Object.assign(cell, { value, failure, changedAt: ++this.clock })
    this.onChange?.(cell)
  }

  /** A formula sees only the cells that it is known to read, since no other change would reach it. */
  private viewFrom({ reads }: Cell): MapLike {
    const { cells, outer } = this
    const cellAt = (name: string): Cell | undefined => (reads.has(name) ? cells.get(name) : undefined)
    return {
      has: (name) => !!cellAt(name) || outer.has(name),
      get: (name) => {
        const cell = cellAt(name)
        return cell ? this.read(cell) : outer.get(name)
      },
      set: () => undefined,
      keys: () => [...(cells.size > HINTED_NAMES ? [] : cells.keys()), ...outer.keys()],
    }
  }
}

/** Names the cell in which an error arose, and pins its span, which the formulas that pass it on would overwrite. */
export function claimed(error: unknown, cell: string): unknown {
  if (error instanceof Error && !('cell' in error)) {
    Reflect.defineProperty(error, 'cell', { value: cell })
    Reflect.defineProperty(error, 'span', { writable: false, configurable: false })
  }
  return error
}
