/** What the commands of LaTeX mean. */

/** Each line is a list of spellings and then, after a colon, their meaning. */
function table(...lines: string[]): ReadonlyMap<string, string[]> {
  return new Map(
    lines.flatMap((line) => {
      const [spellings, meaning] = line.split(' : ')
      return spellings.split(' ').map((spelling): [string, string[]] => [spelling, meaning.split(' ')])
    }),
  )
}

export const RELATION_LEVEL = 6
export const SUM_LEVEL = 9

/** Other spellings of one token. */
export const SYNONYMS: ReadonlyMap<string, string[]> = table(
  '\\lparen : (',
  '\\rparen : )',
  '∞ : \\infty',
  'π : \\pi',
  '∑ : \\sum',
  '∏ : \\prod',
  '∫ : \\int',
  '√ : \\sqrt',
  '⋅ \\centerdot \\cdotp : \\cdot',
)

/** MathLive's names for constants. */
export const CONSTANTS: ReadonlyMap<string, string[]> = table(
  '\\exponentialE : e',
  '\\imaginaryI \\imaginaryJ : i',
)

/** The level, sign and function of each infix operator. A higher level binds tighter. */
export const INFIX: ReadonlyMap<string, string[]> = table(
  '\\over : 1 / divide',
  '\\vee \\lor : 2 or or',
  '\\veebar : 3 xor xor',
  '\\wedge \\land : 4 and and',
  '\\& : 5 & bitAnd',
  '= : 6 == equal',
  '\\neq \\ne ≠ : 6 != unequal',
  '< \\lt : 6 < smaller',
  '> \\gt : 6 > larger',
  '\\leq \\le \\leqslant ≤ <= : 6 <= smallerEq',
  '\\geq \\ge \\geqslant ≥ >= : 6 >= largerEq',
  '<< : 7 << leftShift',
  '>> : 7 >> rightArithShift',
  '>>> : 7 >>> rightLogShift',
  '\\rightarrow \\to : 8 to to',
  '+ : 9 + add',
  '- − : 9 - subtract',
  '\\cdot \\times \\ast * · × : 10 * multiply',
  '/ \\div ÷ : 10 / divide',
  '\\mod \\bmod : 10 mod mod',
  '.\\cdot : 10 .* dotMultiply',
  '.: : 10 ./ dotDivide',
)

export const PREFIX: ReadonlyMap<string, string[]> = table(
  '- − : - unaryMinus',
  '+ : + unaryPlus',
  '\\neg \\lnot : not not',
)

/** The closing bracket, and the function that the pair stands for. */
export const BRACKETS: ReadonlyMap<string, string[]> = table(
  '( : )',
  '[ : ]',
  '\\lbrack : \\rbrack',
  '\\{ : \\}',
  '\\lbrace : \\rbrace',
  '| : | abs',
  '\\lvert : \\rvert abs',
  '\\| : \\| norm',
  '\\lVert : \\rVert norm',
  '\\lfloor : \\rfloor floor',
  '\\lceil : \\rceil ceil',
)

/** Superscripts that are functions. */
export const MARKS: ReadonlyMap<string, string[]> = table(
  '\\top \\intercal : transpose',
  '\\dagger : ctranspose',
  '* \\ast : conj',
  '+ : pinv',
)

const OTHER_NAMES = table(
  'ln : log',
  'lg : log10',
  'Re : re',
  'Im : im',
  'tr : trace',
  'Var : variance',
  'sgn : sign',
  'Gamma : gamma',
  'S : stirlingS2',
)

export const TRIGONOMETRIC: RegExp = /^(sin|cos|tan|cot|sec|csc)h?$/

/** The library's name for a function as mathematics writes it. */
export function functionName(name: string): string {
  const inverted = name.replace(/^arc?/, '')
  return inverted !== name && TRIGONOMETRIC.test(inverted)
    ? `a${inverted}`
    : (OTHER_NAMES.get(name)?.[0] ?? name)
}

/** The functions whose argument needs no brackets. */
export const OPERATOR_NAME: RegExp =
  /^((a|ar|arc)?(sin|cos|tan|cot|sec|csc)h?|ln|lg|log|exp|det|arg|min|max|gcd|lcm|Re|Im|sgn|erf|tr)$/

export const GREEK: RegExp =
  /^\\((var)?(epsilon|theta|kappa|pi|rho|sigma|phi)|alpha|beta|gamma|delta|zeta|eta|iota|lambda|mu|nu|xi|tau|upsilon|chi|psi|omega)$/i

/** Commands that only change how a name looks. */
export const FONT: RegExp = /^\\(math(rm|it|bf|sf)|text(rm|it)?|operatorname|boldsymbol)$/
