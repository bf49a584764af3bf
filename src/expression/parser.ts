import { brand, requireNew } from '../core/classes.js'
import { type Dependencies, defineFunction, defineValue, type Factory, signatures } from '../core/define.js'
import { claim } from '../core/instance/claim.js'
import { checked, optional, record, recordOf, text } from '../core/json-fields.js'
import type { Unchecked } from '../core/types.js'
import { isMetered } from '../kernels/budget.js'
import { createEvaluate, evaluateDependencies } from './evaluate.js'
import { interpret } from './evaluation/interpret.js'
import { storedScope } from './json/stored-scope.js'
import { DIGIT, LETTER } from './syntax/characters.js'
import { createTextEvaluator } from './text-evaluator.js'

/** Evaluates expressions in one lasting scope. */
export interface Parser {
  readonly type: 'Parser'
  readonly isParser: true
  readonly scope: Map<string, unknown>
  evaluate(expression: string | string[]): Unchecked
  get(name: string): Unchecked
  getAll(): Record<string, Unchecked>
  getAllAsMap(): Map<string, Unchecked>
  set<Value>(name: string, value: Value): Value
  remove(name: string): void
  clear(): void
  toJSON(): ParserJSON
}

export interface ParserJSON {
  mathjs?: 'Parser'
  variables?: Record<string, unknown>
  /** The source of each function that an expression defined. */
  functions?: Record<string, string>
}

export interface ParserCtor {
  new (): Parser
  fromJSON(json: ParserJSON): Parser
}

export const createParserClass: Factory<'Parser', ParserCtor> = defineValue(
  'Parser',
  [createTextEvaluator, createEvaluate],
  ({ '#textEvaluator': evaluator, evaluate }, { registry }) => {
    function isName(text: string): boolean {
      const types = Array.from({ length: text.length }, (_, at) =>
        evaluator.dialect.characters.classify(text, at, 0),
      )
      return types[0] === LETTER && types.every((type) => type === LETTER || type === DIGIT)
    }

    class Parser {
      declare readonly type: 'Parser'
      declare readonly isParser: true
      declare readonly scope: Map<string, unknown>

      constructor() {
        Object.defineProperty(this, 'scope', { value: new Map() })
      }

      static fromJSON(json: ParserJSON): Parser {
        const { variables, functions } = checked('Parser', json, {
          variables: optional(record),
          functions: optional(recordOf(text)),
        })
        const parser = new Parser()
        for (const [name, value] of Object.entries(variables ?? {})) parser.scope.set(name, value)
        for (const [name, source] of Object.entries(functions ?? {})) {
          // Opening stored data must not run it.
          const term = evaluator.readOwn(source)
          if (term.kind !== 'definition')
            throw new SyntaxError(`The source of "${name}" is not a function definition`)
          const hidden = parser.scope.has(term.name) && [parser.scope.get(term.name)]
          const fn = interpret(evaluator.interpreter, term, parser.scope)
          // After `g = f`, the source of g defines f.
          if (hidden) parser.scope.set(term.name, hidden[0])
          else parser.scope.delete(term.name)
          parser.scope.set(name, fn)
        }
        return parser
      }

      toJSON(): ParserJSON {
        return { mathjs: 'Parser', ...storedScope(this.scope, evaluator.interpreter.toNode) }
      }

      evaluate(expression: string | string[]): unknown {
        // Dispatch has no cache for a Map, and would take a tenth of the time of a short line.
        const isDirect =
          typeof expression === 'string' &&
          evaluate === evaluator.front &&
          !registry.config.limits &&
          !isMetered()
        return isDirect
          ? claim(registry, evaluator.evaluate(expression, this.scope))
          : evaluate(expression, this.scope)
      }

      get(name: string): unknown {
        return this.scope.get(name)
      }

      getAll(): Record<string, unknown> {
        return Object.fromEntries(this.scope)
      }

      getAllAsMap(): Map<string, unknown> {
        return this.scope
      }

      set<Value>(name: string, value: Value): Value {
        if (typeof name === 'string' && !isName(name))
          throw new Error(`Invalid variable name: '${name}'. Variable names must follow the specified rules.`)
        this.scope.set(name, value)
        return value
      }

      remove(name: string): void {
        this.scope.delete(name)
      }

      clear(): void {
        this.scope.clear()
      }
    }
    brand(Parser, 'Parser')
    return requireNew(Parser)
  },
  { isClass: true },
)
export const ParserDependencies: Dependencies = { createParserClass, evaluateDependencies }

export interface ParserFunction {
  /**
   * Makes a parser, which remembers variables and functions from one expression to the next.
   * @example p = parser(); p.evaluate("x = 4"); p.evaluate("x / 2") // [2]
   * @see evaluate
   */
  (): Parser
}

export const createParser: Factory<'parser', ParserFunction> = defineFunction(
  'parser',
  [createParserClass],
  ({ Parser }) => signatures({ '': () => new Parser() }),
)
export const parserDependencies: Dependencies = { createParser, evaluateDependencies }
