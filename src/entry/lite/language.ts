import { counted } from '../../core/dispatch/counted.js'
import { ours } from '../../core/guard/crossing.js'
import { Members, valueSlot } from '../../core/instance/members.js'
import { isFunction } from '../../core/is.js'
import type { Operation, Unchecked } from '../../core/types.js'
import { type FormulaOptions, findProblems, variablesOf } from '../../expression/check/check.js'
import type { Problem } from '../../expression/check/problems.js'
import { boundedBy, type SandboxOptions } from '../../expression/confine.js'
import type { EvalFunction } from '../../expression/evaluation/compiled.js'
import { interpret } from '../../expression/evaluation/interpret.js'
import { Interpreter } from '../../expression/evaluation/interpreter.js'
import type { MathScope } from '../../expression/evaluation/scope.js'
import { plainDialect } from '../../expression/syntax/dialect.js'
import type { Dialect } from '../../expression/syntax/operand-parser.js'
import { parseText } from '../../expression/syntax/parser.js'
import type { Term } from '../../expression/syntax/term.js'
import { unboundNames } from '../../expression/syntax/unbound-names.js'
import { entryWith } from './elsewhere.js'
import { makeMembers } from './members.js'

/** Says where to find what this entry lacks. */
class LiteInterpreter extends Interpreter {
  readonly dialect: Dialect = plainDialect()

  override makeCallable(
    name: string,
    { length }: readonly string[],
    run: (args: unknown[]) => unknown,
  ): Operation {
    return ours(counted(name, length, length, (...args) => run(args)))
  }

  override subset(): unknown {
    return this.undefinedName('index', true)
  }

  protected override undefinedName(name: string, isCalled: boolean): unknown {
    const entry = entryWith(name)
    return super.undefinedName(
      entry ? `${name}: it is in '${entry}', and not in 'mathwright/lite'` : name,
      isCalled,
    )
  }

  override hintFor(name: string, isCalled: boolean): string | undefined {
    const entry = entryWith(name)
    return entry ? `It is in '${entry}'` : super.hintFor(name, isCalled)
  }

  override operation(name: string): Operation {
    if (entryWith(name) && !this.registry.slots.has(name)) this.undefinedName(name, true)
    return super.operation(name)
  }
}

let made: LiteInterpreter | undefined

function interpreter(): LiteInterpreter {
  if (!made) {
    const registry = new Members()
    registry.config.matrix = 'Array'
    for (const [name, member] of makeMembers())
      registry.slots.set(name, valueSlot(isFunction(member) ? ours(member) : member))
    made = new LiteInterpreter(registry)
  }
  return made
}

function read(text: string, isLenient = false): Term {
  if (typeof text !== 'string') throw new TypeError('String expected')
  const { dialect } = interpreter()
  return parseText(text, isLenient ? { ...dialect, isLenient } : dialect)
}

/** The value of an expression. The scope, an object or a Map, holds its variables and receives its assignments. */
export function evaluate(expression: string, scope?: MathScope): Unchecked {
  return interpret(interpreter(), read(expression), scope)
}

/** Prepares an expression for evaluation with many scopes. */
export function compile(expression: string): EvalFunction {
  const term = read(expression)
  return { evaluate: ours((scope?: MathScope) => interpret(interpreter(), term, scope)) }
}

/** Every problem in a formula, in all of its branches, without running it or any function of the program. */
export function checkFormula(formula: string, options?: FormulaOptions): Problem[] {
  return findProblems(interpreter(), () => read(formula, true), variablesOf(options))
}

/** The names that an expression reads but does not define, in order of first use, without functions and constants. */
export function freeVariables(expression: string): string[] {
  return unboundNames(read(expression)).filter(
    (name) => !interpreter().names.isMember(name === 'π' ? 'pi' : name),
  )
}

export interface Sandbox {
  evaluate: typeof evaluate
  compile: typeof compile
  checkFormula: typeof checkFormula
}

/** Makes `evaluate`, `compile` and `checkFormula` for text from strangers, bounded in time and size. */
export function sandbox(options?: SandboxOptions): Sandbox {
  const within = boundedBy(interpreter().registry, options, (name) => !!entryWith(name))
  return {
    evaluate: (text, scope) => within(() => evaluate(text, scope), text),
    compile(text) {
      const code = within.enter(() => compile(text))
      return { evaluate: (scope) => within(() => code.evaluate(scope), text) }
    },
    checkFormula: (text, given) => within.enter(() => checkFormula(text, given)),
  }
}
