import { spend } from '../../kernels/budget.js'
import { BINDERS } from './binders.js'
import { formOf, type NameFlow } from './forms.js'
import type { CustomTerm, Term } from './term.js'

/** The names that have a value at some place in an expression. */
interface Bindings {
  names: Set<string>
  outer?: Bindings
  /** In the body of a function, the place where that was defined. */
  home?: Bindings
}

const inside = (outer: Bindings, names: readonly string[] = [], home = outer.home): Bindings => ({
  names: new Set(names),
  outer,
  home,
})

function isBound(name: string, innermost: Bindings): boolean {
  for (let level: Bindings | undefined = innermost; level; level = level.outer) {
    spend(1)
    if (level.names.has(name)) return true
  }
  return false
}

/** A term to look at, or a change to make, once all that comes before it is done. */
type Task = [what: Term | (() => void), where: Bindings]

/**
 * The names that are read before they are surely assigned, in order of first use. `open` gives the terms that
 * a custom one stands for. It loops, since a long sum is too deep for recursion.
 */
export function unboundNames(root: Term, open: (term: CustomTerm) => readonly Term[] = () => []): string[] {
  const top: Bindings = { names: new Set() }
  const reads: [name: string, home: Bindings | undefined][] = []
  const pending: Task[] = [[root, top]]
  /** The tasks of the present term, first to last. */
  const planned: Task[] = []
  let here = top

  const plan = (what: Task[0], where = here): void => {
    planned.push([what, where])
  }
  const note = (name: string): void => {
    if (!isBound(name, here)) reads.push([name, here.home])
  }
  const flow: NameFlow = {
    read: (name) => (planned.length > 0 ? plan(() => note(name)) : note(name)),
    assign: (name) => plan(() => here.names.add(name)),
    run: (term) => plan(term),
    runEither(first, second) {
      const [yes, no] = [inside(here), inside(here)]
      plan(first, yes)
      plan(second, no)
      plan(() => {
        for (const name of yes.names) if (no.names.has(name)) here.names.add(name)
      })
    },
    runInside(locals, terms) {
      const where = inside(here, locals)
      for (const term of terms) plan(term, where)
    },
    runLater: (params, body) => plan(body, inside(here, params, here)),
  }

  function visit(term: Term): void {
    spend(20)
    if (term.kind === 'custom') for (const child of open(term)) plan(child)
    else if (
      term.kind === 'call' &&
      term.callee.kind === 'symbol' &&
      BINDERS.has(term.callee.name) &&
      term.args[1]?.kind === 'symbol'
    ) {
      const [body, { name }, ...rest] = [term.args[0], term.args[1], ...term.args.slice(2)] as const
      flow.runInside(rest.length === 0 || term.callee.name === 'derivativeAt' ? [] : [name], [body])
      for (const other of rest) plan(other)
    } else {
      const form = formOf(term)
      if (form.names) form.names(term, flow)
      else for (const child of form.children(term)) plan(child)
    }
  }

  for (let task = pending.pop(); task; task = pending.pop()) {
    const what = task[0]
    here = task[1]
    if (typeof what === 'function') what()
    else visit(what)
    for (let next = planned.pop(); next; next = planned.pop()) pending.push(next)
  }
  // A function's body is read when it is called, so it also sees what is defined after it.
  const free = reads.filter(([name, home]) => !(home && isBound(name, home)))
  return [...new Set(free.map(([name]) => name))]
}
