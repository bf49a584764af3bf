import type { ExpressionError } from '../expression/format-error.js'
import { create, type MathJsInstance } from '../index.js'
import type { Options } from './options.js'

/** Few enough to hide the round-off of most calculations with doubles. */
const SHOWN_DIGITS = 14

/** An instance and the variables that all inputs share. */
export class Session {
  readonly math: MathJsInstance
  readonly scope: Map<string, unknown> = new Map()
  readonly options: Options

  constructor(options: Options) {
    const { number, precision } = options
    this.options = options
    this.math = create(number === 'BigNumber' && precision ? { number, precision } : { number })
  }

  /** Whether `text` is right so far, but stops in the middle of an expression. */
  isUnfinished(text: string): boolean {
    try {
      this.math.parse(text)
      return false
    } catch (error) {
      const { span, message } = error as ExpressionError
      return !!span && span.start >= text.length && !message.startsWith('End of string')
    }
  }

  /** The results of `text` that no semicolon silences: values, or its tree under `--tex` and `--string`. */
  run(text: string): unknown[] {
    const { math, scope, options } = this
    if (/^\s*(#.*)?$/.test(text)) return []
    if (options.output === 'tex' || options.output === 'string') return [math.parse(text)]
    const value = math.evaluate(text, scope)
    const results = (math.isResultSet(value) ? value.entries : [value]).filter((each) => each !== undefined)
    if (results.length > 0 && !math.isHelp(results.at(-1))) scope.set('ans', results.at(-1))
    return results
  }

  show(result: unknown): string {
    const { math } = this
    const { output, parenthesis, precision } = this.options
    if (output === 'json')
      return JSON.stringify(typeof result === 'function' ? math.format(result) : result, math.replacer)
    if (math.isNode(result))
      return output === 'tex' ? result.toTex({ parenthesis }) : result.toString({ parenthesis })
    if (math.isHelp(result)) return result.toString().trim()
    if (typeof result === 'function' && !('syntax' in result)) return 'function'
    const config = math.config()
    return math.format(result, precision ?? (config.number === 'BigNumber' ? config.precision : SHOWN_DIGITS))
  }

  explain(error: unknown, text: string): string {
    // A message may quote the input, whose control characters could drive the terminal.
    return this.math.formatError(error, text).replace(/[^\n\t\P{Cc}]/gu, '?')
  }
}
