import { isBigNumber, isFraction } from '../../core/is.js'
import { formatConstant, type PrintOptions } from './options.js'

const SIGNS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    add: '+',
    subtract: '-',
    multiply: '\\cdot',
    mod: '\\mod',
    dotMultiply: '.\\cdot',
    dotDivide: '.:',
    dotPow: '.^\\wedge',
    unaryPlus: '+',
    unaryMinus: '-',
    bitNot: '{\\sim}',
    not: '\\neg',
    factorial: '!',
    ctranspose: '^H',
    transpose: '^\\top',
    to: '\\rightarrow',
    leftShift: '<<',
    rightArithShift: '>>',
    rightLogShift: '>>>',
    equal: '=',
    unequal: '\\neq',
    smaller: '<',
    larger: '>',
    smallerEq: '\\leq',
    largerEq: '\\geq',
    bitAnd: '\\&',
    bitXor: '\\underline{|}',
    bitOr: '|',
    and: '\\wedge',
    xor: '\\veebar',
    or: '\\vee',
  }),
)

export const texSign = (fn: string): string | undefined => SIGNS.get(fn)

const COMMANDS =
  'alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa varkappa lambda mu nu xi pi varpi rho varrho sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega lim'

const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...COMMANDS.split(' ').map((name): [string, string] => [name, `\\${name}`]),
  ...Object.entries({
    Alpha: ' A',
    Beta: ' B',
    Epsilon: ' E',
    Zeta: ' Z',
    Eta: ' H',
    Iota: ' I',
    Kappa: ' K',
    Mu: ' M',
    Nu: ' N',
    Omicron: ' O',
    omicron: ' o',
    Rho: ' P',
    Tau: ' T',
    Chi: ' X',
    inf: '\\infty',
    Inf: '\\infty',
    infinity: '\\infty',
    Infinity: '\\infty',
    oo: '\\infty',
    true: '\\mathrm{True}',
    false: '\\mathrm{False}',
    undefined: '\\mathbf{?}',
  }),
])

const ESCAPES: Record<string, string> = {
  '\\': '\\text{\\textbackslash}',
  '^': '\\text{\\textasciicircum}',
  '~': '\\text{\\textasciitilde}',
  ' ': '~',
  '\t': '\\qquad{}',
  '\n': '~',
  '\r': '~',
  "'": "{'}",
}

const SPECIAL = /[\\^~ \t\n\r'{}$#&_%]/g

function isLetterAt(text: string, at: number): boolean {
  const lower = text.charCodeAt(at) | 32
  return lower >= 97 && lower <= 122
}

/** Text that means itself in math mode. */
export function escapeTex(given: string): string {
  const text = String(given)
  // Most names are letters alone, and a look at those is far quicker than a regular expression.
  for (let at = 0; at < text.length; at++)
    if (!isLetterAt(text, at)) return text.replace(SPECIAL, (c) => ESCAPES[c] ?? `\\${c}`)
  return text
}

export function symbolTex(name: string, isUnit = false): string {
  if (isUnit) return name === 'deg' ? ' ^\\circ' : `\\mathrm{${escapeTex(name)}}`
  return SYMBOLS.get(name) ?? ` ${escapeTex(name)}`
}

/** A word such as `s^-2`, with its exponent raised. */
function withPower(word: string): string {
  const [, base, exponent, rest] = /^([^^]+)\^(-?[\d.]+)(\)*)$/.exec(word) ?? []
  if (!base) return escapeTex(word)
  return `${escapeTex(base)}^${exponent.length > 1 ? `{${exponent}}` : exponent}${rest}`
}

export function constantTex(value: unknown, options?: PrintOptions): string {
  const text = formatConstant(value, options)
  if (Number.isFinite(value) && !text.includes('e')) return text
  if (typeof value === 'string') return `\\mathtt{${escapeTex(text)}}`
  if (isFraction(value))
    return value.d === 1n
      ? String(value.s * value.n)
      : `${value.s < 0 ? '-' : ''}\\frac{${value.n}}{${value.d}}`
  if (typeof value === 'number' || isBigNumber(value))
    return text
      .replace('Infinity', '\\infty')
      .replace('NaN', '\\mathrm{NaN}')
      .replace(/e(.*)$/, '\\cdot10^{$1}')
  return text.split(' ').map(withPower).join(' ')
}

/** A command followed by text, kept apart where they would merge into another command. */
export const follow = (command: string, tex: string): string =>
  command.length > 1 && isLetterAt(tex, 0) && /\\[a-z]+$/i.test(command) ? `${command} ${tex}` : command + tex

export const inParentheses = (tex: string): string => `\\left(${tex}\\right)`
