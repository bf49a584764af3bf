import { isNativeName } from '../../core/guard/access.js'
import { toMap } from '../../core/guard/maps.js'
import { isDate, isFunction, isRecord } from '../../core/is.js'
import type { Unchecked } from '../../core/types.js'
import { currentRun, Run } from '../../kernels/run.js'
import type { Bounds } from '../confine.js'
import { withCode } from '../error-codes.js'
import { interpret } from '../evaluation/interpret.js'
import type { MathScope } from '../evaluation/scope.js'
import { locate } from '../span.js'
import type { Term } from '../syntax/term.js'
import { unboundNames } from '../syntax/unbound-names.js'
import { allTerms } from '../syntax/walk.js'
import type { TextEvaluator } from '../text-evaluator.js'
import type { Cell } from './cell.js'
import { claimed, Graph } from './graph.js'

/** Gets the name of a cell, and its new value or its error. A deleted cell has neither. */
export type SheetListener = (name: string, value: Unchecked, error: Unchecked) => void

export interface SheetJSON {
  mathjs?: 'Sheet'
  /** The `inputLocale` that the formulas are written for. */
  inputLocale?: string
  cells: { name: string; formula?: string; value?: unknown; date?: string }[]
}

/** Named formulas that refer to each other, in any order. */
export interface Sheet {
  readonly type: 'Sheet'
  readonly isSheet: true
  /** A text is a formula, and anything else a value. A mistake in the formula becomes the error of its cell. */
  set(name: string, content: unknown): this
  /** The value of a cell. Throws its error, which names the `cell` that it arose in. */
  get(name: string): Unchecked
  has(name: string): boolean
  /** The text of a cell, unless it holds a value. */
  formula(name: string): string | undefined
  delete(name: string): boolean
  names(): string[]
  /** Calls `listener` after each `set` or `delete`, for each cell whose value or error is now another. */
  on(event: 'change', listener: SheetListener): this
  off(event: 'change', listener: SheetListener): this
  toJSON(): SheetJSON
}

const readsOf = (term: Term): Set<string> => {
  const change = allTerms(term).find((part) => part.kind === 'assignment' && part.target.kind === 'access')
  // It would change the value of another cell behind the sheet's back.
  if (change)
    throw withCode(
      locate(new Error('A formula in a sheet cannot assign to an entry or a property'), change),
      'not-allowed',
    )
  return new Set(unboundNames(term))
}

export class FormulaSheet implements Sheet {
  readonly type = 'Sheet'
  readonly isSheet = true
  private readonly evaluator: TextEvaluator
  private readonly within: Bounds
  private readonly graph: Graph
  private readonly listeners = new Set<SheetListener>()

  constructor(evaluator: TextEvaluator, within: Bounds, scope?: MathScope, stored?: SheetJSON | Sheet) {
    this.evaluator = evaluator
    this.within = within
    this.graph = new Graph(toMap(scope), (term, cells) => {
      // A cell cannot wait, even if a formula that can is reading it.
      const run = new Run(currentRun())
      run.waiting = undefined
      return run.enter(() => within(() => interpret(evaluator.interpreter, term, cells)))
    })
    if (stored !== undefined) this.open(stored)
  }

  /** Opening stored data runs none of it. */
  private open(stored: SheetJSON | Sheet): void {
    const { cells, inputLocale }: Partial<SheetJSON> =
      stored instanceof FormulaSheet ? stored.toJSON() : Object(stored)
    if (!Array.isArray(cells) || !cells.every((cell): unknown => isRecord(cell)))
      throw new TypeError('Invalid JSON for Sheet: field "cells" must be a list of objects')
    if (inputLocale !== (this.evaluator.interpreter.registry.config.inputLocale ?? undefined))
      throw new Error(
        `The sheet's numbers are written for inputLocale ${JSON.stringify(inputLocale ?? null)}, which this instance does not have`,
      )
    for (const { name, formula, value, date } of cells)
      this.set(name, formula ?? (date ? new Date(date) : value))
  }

  set(name: string, content: unknown): this {
    if (!this.isName(name)) throw new TypeError(`Invalid name for a cell: ${JSON.stringify(name)}`)
    if (typeof content === 'string' && content === this.formula(name)) return this
    const parts: Parameters<Graph['replace']>[1] = {
      formula: undefined,
      term: undefined,
      reads: new Set(),
      value: content,
      failure: undefined,
    }
    if (typeof content === 'string') {
      Object.assign(parts, { formula: content, value: undefined })
      try {
        const term = this.within.enter(() => this.evaluator.read(content))
        Object.assign(parts, { reads: readsOf(term), term })
      } catch (error) {
        parts.failure = { error: claimed(error, name) }
      }
    }
    this.change(() => this.graph.replace(name, parts))
    return this
  }

  get(name: string): unknown {
    const cell = this.graph.cells.get(name)
    if (!cell) throw withCode(new Error(`The sheet has no cell ${JSON.stringify(name)}`), 'unknown-name')
    return this.graph.read(cell)
  }

  has(name: string): boolean {
    return this.graph.cells.has(name)
  }

  formula(name: string): string | undefined {
    return this.graph.cells.get(name)?.formula
  }

  delete(name: string): boolean {
    if (!this.has(name)) return false
    this.change(() => this.graph.replace(name), name)
    return true
  }

  names(): string[] {
    return [...this.graph.cells.keys()]
  }

  on(event: 'change', listener: SheetListener): this {
    if (event !== 'change' || !isFunction(listener))
      throw new TypeError('The event "change" and a function expected')
    // Changes count from now.
    for (const cell of this.graph.cells.values()) this.graph.settle(cell)
    this.listeners.add(listener)
    return this
  }

  off(_event: 'change', listener: SheetListener): this {
    this.listeners.delete(listener)
    return this
  }

  toJSON(): SheetJSON {
    const { inputLocale } = this.evaluator.interpreter.registry.config
    const cells = [...this.graph.cells.values()].map(({ name, formula, value }) => {
      if (formula !== undefined) return { name, formula }
      if (isFunction(value))
        throw new TypeError(`Cannot store the function in cell "${name}": put it in the scope`)
      return isDate(value) ? { name, date: value.toISOString() } : { name, value }
    })
    return { mathjs: 'Sheet', ...(inputLocale && { inputLocale }), cells }
  }

  private isName(name: unknown): boolean {
    if (typeof name !== 'string' || isNativeName(name) || name === 'end') return false
    try {
      const term = this.evaluator.read(name)
      return term.kind === 'symbol' && term.name === name
    } catch {
      return false
    }
  }

  /** With listeners, all that a change reaches is computed at once, and they are told when the sheet is whole again. */
  private change(edit: () => Cell[], deleted?: string): void {
    const { graph, listeners } = this
    if (graph.isComputing) throw new Error('A sheet cannot change while it computes')
    if (listeners.size === 0) return void edit()
    const events: Parameters<SheetListener>[] = deleted ? [[deleted, undefined, undefined]] : []
    graph.onChange = ({ name, value, failure }) => events.push([name, value, failure?.error])
    for (const cell of edit()) graph.settle(cell)
    graph.onChange = undefined
    for (const event of events) for (const listener of [...listeners]) listener(...event)
  }
}
