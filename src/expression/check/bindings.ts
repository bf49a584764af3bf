/** Which variables exist at each place in a formula, and what is known of them there. */
import type { Term } from '../syntax/term.js'
import { allTerms, assignedName } from '../syntax/walk.js'
import type { Fact } from './samples.js'

interface Layer {
  facts: Map<string, Fact | undefined>
  /** A function's layer holds only its parameters: what its body assigns lands further out. */
  isFunction: boolean
}

export class Bindings {
  /** How many branches, which may or may not run, lie around this place. */
  branches = 0
  private readonly layers: Layer[]
  private readonly given: ReadonlyMap<string, Fact | undefined>
  /** How often the formula assigns each name. */
  private readonly assignments = new Map<string, number>()
  /** The names that a function assigns, which may therefore change at any call. */
  private readonly volatile = new Set<string>()

  constructor(root: Term, given: ReadonlyMap<string, Fact | undefined>) {
    this.given = given
    this.layers = [{ facts: new Map(given), isFunction: false }]
    for (const name of allTerms(root).map(assignedName))
      if (name) this.assignments.set(name, (this.assignments.get(name) ?? 0) + 1)
  }

  private isDeferred(from: number): boolean {
    return this.layers.some(({ isFunction }, depth) => isFunction && depth > from)
  }

  private depthOf(name: string): number {
    return this.layers.map(({ facts }) => facts.has(name)).lastIndexOf(true)
  }

  /** A function's body also sees what is assigned after it. */
  has(name: string): boolean {
    return this.depthOf(name) >= 0 || (this.assignments.has(name) && this.isDeferred(0))
  }

  get(name: string): Fact | undefined {
    const depth = this.depthOf(name)
    const values = (this.assignments.get(name) ?? 0) + Number(this.given.has(name))
    if (depth < 0 || this.volatile.has(name) || (values > 1 && this.isDeferred(depth))) return undefined
    return this.layers[depth].facts.get(name)
  }

  set(name: string, fact: Fact | undefined): void {
    const depth = this.layers.map(({ facts, isFunction }) => !isFunction || facts.has(name)).lastIndexOf(true)
    if (this.isDeferred(depth)) this.volatile.add(name)
    this.layers[depth].facts.set(name, this.branches > 0 ? undefined : fact)
  }

  names(): string[] {
    return this.layers.flatMap(({ facts }) => [...facts.keys()])
  }

  /** Does `work` inside a function with these parameters or, with none given, inside a list of statements. */
  inside<Result>(parameters: [string, Fact | undefined][] | undefined, work: () => Result): Result {
    this.layers.push({ facts: new Map(parameters), isFunction: !!parameters })
    const result = work()
    this.layers.pop()
    return result
  }
}
