/**
 * The notation of functions. A form is chosen by the number of arguments. In it, `#0` is an argument,
 * `@0` one that gets brackets if it holds an operator, `#*` all arguments, and `⟨ ⟩` are parentheses that grow.
 */

import { isNode } from '../../core/is.js'
import type { FunctionNode } from '../nodes/function-node.js'
import { Level } from '../syntax/operators.js'
import { levelOf, levelOfFunction } from './grouping.js'
import type { PrintOptions } from './options.js'
import { escapeTex, follow, inParentheses, texSign } from './tex-symbols.js'

type Forms = string | Record<number, string>

const each = (names: string, form: (name: string) => Forms): [string, Forms][] =>
  names.split(' ').map((name) => [name, form(name)])

const FORMS: ReadonlyMap<string, Forms> = new Map([
  ...each('sin cos tan sec csc cot sinh cosh tanh coth exp det arg', (name) => ({ 1: `\\${name}⟨#0⟩` })),
  ...each('asin acos atan asec acsc acot asinh acosh atanh acoth', (name) => ({
    1: `\\${name.slice(1)}^{-1}⟨#0⟩`,
  })),
  ...each('asech acsch', (name) => ({ 1: `\\mathrm{${name.slice(1)}}^{-1}⟨#0⟩` })),
  ...each('min max gcd', (name) => `\\${name}⟨#*⟩`),
  ...each('bigint bignumber', () => ({ 0: '0', 1: '⟨#0⟩' })),
  ...each('unaryMinus unaryPlus not bitNot', (name) => ({ 1: `${texSign(name)}⟨#0⟩` })),
  ...each('factorial transpose ctranspose', (name) => ({ 1: `⟨#0⟩${texSign(name)}` })),
  ...each('divide fraction', () => ({ 2: '\\frac{#0}{#1}' })),
  ...Object.entries<Forms>({
    abs: { 1: '\\left|#0\\right|' },
    norm: { 1: '\\left\\|#0\\right\\|' },
    ceil: { 1: '\\left\\lceil#0\\right\\rceil' },
    floor: { 1: '\\left\\lfloor#0\\right\\rfloor' },
    round: { 1: '\\left\\lfloor#0\\right\\rceil' },
    sqrt: { 1: '\\sqrt{#0}' },
    cbrt: { 1: '\\sqrt[3]{#0}' },
    nthRoot: { 2: '\\sqrt[#1]{#0}' },
    nthRoots: { 2: '\\{y : y^#1 = {#0}\\}' },
    sqrtm: { 1: '{@0}^{\\frac{1}{2}}' },
    square: { 1: '⟨#0⟩^2' },
    cube: { 1: '⟨#0⟩^3' },
    pow: { 2: '⟨#0⟩^{#1}' },
    expm: { 1: '\\exp⟨#0⟩' },
    expm1: { 1: '⟨e^{#0}-1⟩' },
    ln: { 1: '\\ln⟨#0⟩' },
    log: { 1: '\\ln⟨#0⟩', 2: '\\log_{#1}⟨#0⟩' },
    log1p: { 1: '\\ln⟨@0+1⟩', 2: '\\log_{#1}⟨@0+1⟩' },
    log2: { 1: '\\log_{2}⟨#0⟩' },
    log10: { 1: '\\log_{10}⟨#0⟩' },
    gamma: { 1: '\\Gamma⟨#0⟩' },
    lgamma: { 1: '\\ln\\Gamma⟨#0⟩' },
    erf: { 1: 'erf⟨#0⟩' },
    bellNumbers: { 1: '\\mathrm{B}_{#0}' },
    catalan: { 1: '\\mathrm{C}_{#0}' },
    stirlingS2: { 2: '\\mathrm{S}⟨#*⟩' },
    combinations: { 2: '\\binom{#0}{#1}' },
    combinationsWithRep: { 2: '⟨\\!\\!{\\binom{#0}{#1}}\\!\\!⟩' },
    conj: { 1: '⟨#0⟩^*' },
    re: { 1: '\\Re\\left\\lbrace#0\\right\\rbrace' },
    im: { 1: '\\Im\\left\\lbrace#0\\right\\rbrace' },
    cross: { 2: '⟨#0⟩\\times⟨#1⟩' },
    dot: { 2: '⟨@0\\cdot@1⟩' },
    inv: { 1: '⟨#0⟩^{-1}' },
    pinv: { 1: '⟨#0⟩^{+}' },
    trace: { 1: '\\mathrm{tr}⟨#0⟩' },
    variance: '\\mathrm{Var}⟨#*⟩',
    complex: { 0: '0', 1: '⟨#0⟩', 2: '⟨⟨#0⟩+i\\cdot⟨#1⟩⟩' },
    matrix: { 0: '\\begin{bmatrix}\\end{bmatrix}', 1: '⟨#0⟩', 2: '⟨#0⟩' },
    sparse: { 0: '\\begin{bmatrix}\\end{bmatrix}', 1: '⟨#0⟩' },
    number: { 0: '0', 1: '⟨#0⟩', 2: '⟨⟨#0⟩@1⟩' },
    unit: { 1: '⟨#0⟩', 2: '⟨⟨#0⟩@1⟩' },
    numeric: { 1: '#0', 2: '#0' },
    string: { 0: '\\mathtt{""}' },
  }),
])

const splitForms = new Map<string, string[]>()

/** One of our forms as text and marks in turn. */
function piecesOf(form: string): string[] {
  const pieces =
    splitForms.get(form) ??
    form
      .replace(/\u27e8/g, '\\left(')
      .replace(/\u27e9/g, '\\right)')
      .split(/([#@][\d*])/)
  splitForms.set(form, pieces)
  return pieces
}

function fill(form: string, { args }: FunctionNode, options: PrintOptions | undefined): string {
  const pieces = piecesOf(form)
  let tex = pieces[0]
  for (let i = 1; i < pieces.length; i += 2) {
    const mark = pieces[i][0]
    const position = pieces[i][1]
    const arg = args[Number(position)]
    let text = position === '*' ? args.map((item) => item.toTex(options)).join(',') : arg.toTex(options)
    if (mark === '@' && levelOf(arg, options ?? {}) < Level.power) text = inParentheses(text)
    // A bare exponent is one character, and the degree of a root ends at the first `]`.
    if ((tex.endsWith('^') && text.trim().length > 1) || (tex.endsWith('[') && text.includes(']')))
      text = `{${text}}`
    tex = follow(tex, text) + pieces[i + 1]
  }
  return tex
}

/** `add(a, b)` and its kin, as their operators. */
function infixTex({ name, args }: FunctionNode, options: PrintOptions | undefined): string | undefined {
  const level = levelOfFunction(name)
  const sign = texSign(name)
  if (!sign || !level || args.length !== 2 || level === Level.prefix || level === Level.postfix)
    return undefined
  const [left, right] = args.map((arg, i) => {
    const inner = levelOf(arg, options ?? {})
    const chains = i === 0 && level !== Level.relation && level !== Level.power
    return inner < level || (inner === level && !chains)
      ? inParentheses(arg.toTex(options))
      : arg.toTex(options)
  })
  return inParentheses(left + follow(sign, right))
}

export function callTex(node: FunctionNode, options: PrintOptions | undefined): string {
  const forms = FORMS.get(node.name)
  const form = typeof forms === 'string' ? forms : forms?.[node.args.length]
  if (form) return fill(form, node, options)
  const callee = node.name ? `\\mathrm{${escapeTex(node.name)}}` : inParentheses(node.fn.toTex(options))
  return infixTex(node, options) ?? callee + fill('⟨#*⟩', node, options)
}

/** Expands `${name}`, `${args}`, `${args[0]}` and `$$` in a function's own template. */
function expand(template: string, node: FunctionNode, options: PrintOptions | undefined): string {
  return template.replace(/\$(?:\{([a-z_]\w*)(?:\[(\d+)\])?\}|\$)/gi, (_, key?: string, index?: string) => {
    if (key === undefined) return '$'
    const property: unknown = Reflect.get(node, key)
    if (!property) throw new ReferenceError(`Template: Property ${key} does not exist.`)
    const item = (i: number): string => {
      const child: unknown = Object(property)[i]
      if (!isNode(child)) throw new TypeError(`Template: ${key}[${i}] is not a Node.`)
      return child.toTex(options)
    }
    if (index !== undefined) return item(Number(index))
    if (typeof property === 'string') return property
    if (isNode(property)) return property.toTex(options)
    if (Array.isArray(property)) return property.map((_child, i) => item(i)).join(',')
    throw new TypeError(`Template: ${key} has to be a Node, String or array of Nodes`)
  })
}

/** Applies a function's own `toTex`: a template, a callback, or one of those per number of arguments. */
export function customTex(
  own: unknown,
  node: FunctionNode,
  options: PrintOptions | undefined,
): string | undefined {
  const chosen: unknown = typeof own === 'object' ? Object(own)[node.args.length] : own
  if (typeof chosen === 'function') return chosen(node, options)
  return typeof chosen === 'string' ? expand(chosen, node, options) : undefined
}
