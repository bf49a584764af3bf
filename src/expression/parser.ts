import { brand, requireNew } from '../core/classes.js'
import { type Dependencies, defineFunction, defineValue, type Factory, signatures } from '../core/define.js'
import { createEngine } from './engine.js'
import { createEvaluate, evaluateDependencies } from './evaluate.js'
import { DIGIT, LETTER } from './syntax/characters.js'

/** Evaluates expressions in one lasting scope. */
export interface Parser {
  readonly type: 'Parser'
  readonly isParser: true
  readonly scope: Map<string, unknown>
  evaluate(expression: string | string[]): unknown
  get(name: string): unknown
  getAll(): Record<string, unknown>
  getAllAsMap(): Map<string, unknown>
  set<Value>(name: string, value: Value): Value
  remove(name: string): void
  clear(): void
}

export interface ParserCtor {
  new (): Parser
}

export const createParserClass: Factory<'Parser', ParserCtor> = defineValue(
  'Parser',
  [createEngine, createEvaluate],
  ({ '#engine': engine, evaluate }) => {
    function isName(text: string): boolean {
      const types = Array.from({ length: text.length }, (_, at) =>
        engine.dialect.characters.classify(text, at, 0),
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

      evaluate(expression: string | string[]): unknown {
        return evaluate(expression, this.scope)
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
        if (!isName(name))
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
