import { defineValue, type Factory } from '../core/define.js'
import type { Registry } from '../core/instance/registry.js'
import { withLimits } from '../kernels/budget.js'
import { type Confinement, currentRun } from '../kernels/run.js'
import { Compiled } from './evaluation/compiled.js'
import { FullInterpreter } from './evaluation/full-interpreter.js'
import { interpret } from './evaluation/interpret.js'
import type { MathScope } from './evaluation/scope.js'
import { Backoff } from './numeric/backoff.js'
import { execute } from './numeric/machine.js'
import { OnePass } from './numeric/one-pass.js'
import { numericScope } from './numeric/reads.js'
import { type Attempt, isValue } from './numeric/tier.js'
import { makeDialect } from './syntax/dialect.js'
import { localNumbers } from './syntax/local-numbers.js'
import type { CustomNodes, Dialect } from './syntax/operand-parser.js'
import { parseText } from './syntax/parser.js'
import type { Term } from './syntax/term.js'

/** Together these bound the cache to a few megabytes. */
const CACHED_TEXTS = 1000
const CACHED_LENGTH = 1000

/** Where no text is plain arithmetic, as with quantities, one in so many is still tried as that. */
const LONGEST_PAUSE = 31

type Recent = Map<string, Compiled | null>

/** An instance's means to read and run expressions. */
export class TextEvaluator {
  readonly dialect: Dialect
  readonly interpreter: FullInterpreter
  /** Our own `parse`. Where a program has replaced it, texts must go through the replacement. */
  parse: unknown = undefined
  /** Our own `evaluate`, once it is known to hand texts straight to this. */
  front: unknown = undefined
  private readonly registry: Registry
  /** Texts that were evaluated lately. One is compiled when it comes a second time. */
  private recent: Recent = new Map()
  /** The same for each sandbox, since its limits decide what may be read. */
  private readonly sandboxed = new WeakMap<Confinement, { recent: Recent; revision: number }>()
  private onePass: OnePass | undefined = undefined
  private readonly backoff = new Backoff(LONGEST_PAUSE)
  private locale: string | null | undefined = undefined
  private revision = -1

  constructor(registry: Registry) {
    this.registry = registry
    this.dialect = makeDialect(registry)
    this.interpreter = new FullInterpreter(registry)
  }

  read(text: string, customNodes?: CustomNodes, isLenient = false): Term {
    const { limits, inputLocale } = this.registry.config
    if (inputLocale !== this.locale)
      this.dialect.localNumbers = inputLocale ? localNumbers(inputLocale) : undefined
    this.locale = inputLocale
    const dialect = isLenient ? { ...this.dialect, isLenient } : this.dialect
    return limits
      ? withLimits(limits, () => parseText(text, dialect, customNodes))
      : parseText(text, dialect, customNodes)
  }

  /** Reads text that the library has written, whose numbers are plain under any `inputLocale`. */
  readOwn(text: string): Term {
    return withLimits(this.registry.config.limits, () =>
      parseText(text, { ...this.dialect, localNumbers: undefined }),
    )
  }

  evaluate(text: string, scope?: MathScope): unknown {
    const { interpreter } = this
    const { confinement } = currentRun()
    const recent = confinement ? this.recentIn(confinement) : this.ownRecent()
    const known = recent.get(text)
    if (known) return known.evaluate(scope)
    if (known === undefined) {
      if (text.length > CACHED_LENGTH) return interpret(interpreter, this.read(text), scope)
      recent.set(text, null)
      const attempt = !confinement && this.backoff.isDue() ? this.inOnePass(text, scope) : undefined
      return isValue(attempt) ? attempt : interpret(interpreter, this.read(text), attempt ?? scope)
    }
    const compiled = new Compiled(interpreter, this.read(text))
    recent.set(text, compiled)
    return compiled.evaluate(scope)
  }

  private ownRecent(): Recent {
    const { registry } = this
    // V8 links a cleared table to its successor, and so keeps all of them alive until a full collection.
    if (this.revision !== registry.revision || this.recent.size > CACHED_TEXTS) this.recent = new Map()
    if (this.revision !== registry.revision) {
      const { number, limits, inputLocale } = registry.config
      const readsAsUsual =
        number === 'number' && this.dialect.characters.areDefault && !limits && !inputLocale
      this.onePass = readsAsUsual ? OnePass.over(this.interpreter.names) : undefined
      this.revision = registry.revision
    }
    return this.recent
  }

  private recentIn(confinement: Confinement): Recent {
    const { revision } = this.registry
    const kept = this.sandboxed.get(confinement)
    if (kept?.revision === revision && kept.recent.size <= CACHED_TEXTS) return kept.recent
    const recent: Recent = new Map()
    this.sandboxed.set(confinement, { recent, revision })
    return recent
  }

  /** The value of plain arithmetic, or the scope in which the interpreter must go on. */
  private inOnePass(text: string, scope?: MathScope): Attempt {
    const program = this.onePass?.translate(text)
    const readable = program && numericScope(scope ?? {}, program.functions)
    const attempt = readable && execute(program, readable)
    if (typeof attempt === 'number') this.backoff.hit()
    else this.backoff.miss()
    return attempt
  }
}

export const createTextEvaluator: Factory<'#textEvaluator', TextEvaluator> = defineValue(
  '#textEvaluator',
  [],
  (_, { registry }) => new TextEvaluator(registry),
  { internal: true },
)
