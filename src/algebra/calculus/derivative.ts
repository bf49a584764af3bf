import { type Dependencies, defineValue, type Factory, signatures } from '../../core/define.js'
import { Dispatcher } from '../../core/dispatch/dispatcher.js'
import { isConstantNode } from '../../core/is-node.js'
import type { FunctionNode } from '../../expression/nodes/function-node.js'
import type { MathNode } from '../../expression/nodes/node.js'
import type { SymbolNode } from '../../expression/nodes/symbol-node.js'
import { createParse } from '../../expression/parse.js'
import type { PrintOptions } from '../../expression/print/options.js'
import { escapeTex } from '../../expression/print/tex-symbols.js'
import { treeSimplifiers } from '../rewrite/simplifier.js'
import { createSimplify } from '../rewrite/simplify.js'
import { withTrueDivisions } from '../tree/bigint-division.js'
import { withDefinitions } from '../tree/definitions.js'
import { createAlgebraHost } from '../tree/host.js'
import { textFirst } from '../tree/text-first.js'
import { differentiate } from './differentiate.js'

export interface Derivative {
  /**
   * The derivative of an expression with respect to a variable. It is simplified, unless options are given without `simplify: true`.
   * @example derivative("x ^ 3 + 2 * x", "x") // 3 * x ^ 2 + 2
   * @example derivative("sin(2 * t)", "t") // 2 * cos(2 * t)
   * @see simplify, parse
   */
  (expression: MathNode | string, variable: SymbolNode | string, options?: { simplify?: boolean }): MathNode
}

/** An expression in quotes, word by word. An exponent that is one number, name or bracket is raised. */
function quotedTex(text: string): string {
  const words = (part: string): string =>
    part
      .split(/ *([-+*/]) */)
      .map(escapeTex)
      .join(' ')
      .trim()
  // Of a tower of powers, only the last is raised: two superscripts in a row are an error.
  const pieces = text.split(/ *\^ *(-?[\w.]+|\([^()^]*\))(?![\w.(]| *\^)/)
  const raised = (exponent: string): string =>
    ` ^ ${/^[a-z\d]$/i.test(exponent) ? exponent : `{${words(exponent)}}`} `
  return pieces
    .map((piece, i) => (i % 2 ? raised(piece) : words(piece)))
    .join('')
    .trim()
}

/** Leibniz's notation. An argument in quotes is shown as the expression that it holds. */
function toTex({ args }: FunctionNode, options?: PrintOptions): string | undefined {
  if (args.length < 2) return undefined
  const [expression, variable] = args.map((arg) => {
    if (!isConstantNode(arg) || typeof arg.value !== 'string') return arg.toTex(options)
    return quotedTex(arg.value)
  })
  return `{d\\over d${variable.trim()}}\\left[${expression}\\right]`
}

export const createDerivative: Factory<'derivative', Derivative> = defineValue(
  'derivative',
  [createAlgebraHost, createParse, createSimplify],
  ({ '#algebraHost': host, simplify }, { registry }) => {
    const run = (
      expression: MathNode | string,
      variable: SymbolNode | string,
      options: { simplify?: unknown } = { simplify: true },
    ): MathNode =>
      host.limited(() => {
        const direct = options.simplify ? treeSimplifiers.get(simplify) : undefined
        const given = withDefinitions(host, host.take(expression, !direct))
        const { kind, name } = host.take(variable, true)
        if (kind !== 'symbol')
          throw new TypeError(
            `Invalid variable. Cannot parse ${JSON.stringify(variable)} into a variable in function derivative`,
          )
        const tree = differentiate(given, name, host, !options.simplify)
        if (direct) return host.toNode(withTrueDivisions(direct(tree), host))
        return options.simplify ? simplify(host.toNode(tree)) : host.toNode(tree)
      })

    const { front } = new Dispatcher(registry, 'derivative', () =>
      signatures({ 'Node, SymbolNode | string': run, 'Node, SymbolNode | string, Object': run }),
    )
    return Object.assign(textFirst(front, 2, run) as Derivative, { toTex })
  },
)
export const derivativeDependencies: Dependencies = { createDerivative }
