import { spend } from '../../kernels/budget.js'
import { SYNONYMS } from './vocabulary.js'

const IGNORED =
  /(?:[\s~]|\\?\$|\\[,;:!> ()[\]]|\\(?:m?left|m?right)\s*\.|\\(?:q?quad|(?:display|text|script)style|[bB]igg?[lrm]?|(?:neg)?(?:thin|med|thick)space|enspace|space|middle|(?:no)?limits|boxed|fbox|mathstrut|strut|mathord|mathop|mathbin|mathrel|mathinner|[lL]arge|small|normalsize)(?![a-zA-Z])|\\(?:[hm]space\*?|[hv]?phantom|(?:text)?color)\s*\{[^{}]*\}|\{\}(?=\^\s*\{?\\circ))*/y
const CONNECTIVE =
  /\\(?:text(?:rm|it)?|mathrm|mbox|operatorname)\s*\{(?:[\s~]|\\[,; ])*(or|and)(?:[\s~]|\\[,; ])*\}/y
const TOKEN =
  /(?:\\m?(left|right)(?![a-zA-Z])\s*)?(\\[a-zA-Z]+|\\.|\.(?:\\cdot|:|\^\\wedge)|>>>|<<|>>|[<>]=|.)/suy

/** The tokens of a formula, one at a time. As in TeX, each letter and each digit is a token. */
export class Tokens {
  readonly text: string
  /** The current token, without any `\left` or `\right`. Empty at the end. */
  token = ''
  start = 0
  /** Where the token before this one ended. */
  previousEnd = 0
  /** Whether `\pm` or `\mp` has been met. */
  hasTwoValues = false
  private end = 0
  /** What `\pm` stands for in this reading. */
  private readonly sign: '+' | '-'

  constructor(text: string, sign: '+' | '-') {
    this.sign = sign
    this.text = text
    this.next()
  }

  /** Moves on, and returns the token that was passed. */
  next(): string {
    spend(20)
    const passed = this.token
    this.previousEnd = this.end
    IGNORED.lastIndex = this.end
    IGNORED.test(this.text)
    this.start = TOKEN.lastIndex = IGNORED.lastIndex
    const [whole = '', side, bare = ''] = TOKEN.exec(this.text) ?? []
    const bar = bare === '|' || bare === '\\vert' ? 'vert' : bare === '\\|' || bare === '\\Vert' ? 'Vert' : ''
    this.token = !bar ? bare : side ? `\\${side[0]}${bar}` : bar === 'vert' ? '|' : '\\|'
    this.end = this.start + whole.length
    const [words, connective] = this.peek(CONNECTIVE) ?? []
    if (words) [this.token, this.end] = [`\\l${connective}`, this.start + words.length]
    else if (/^(\\pm|\\mp|\u00b1|\u2213)$/.test(bare)) {
      this.hasTwoValues = true
      this.token = (bare === '\\pm' || bare === '\u00b1') === (this.sign === '+') ? '+' : '-'
    } else this.token = SYNONYMS.get(this.token)?.[0] ?? this.token
    return passed
  }

  accept(token: string): boolean {
    return this.token === token && !!this.next()
  }

  expect(token: string): void {
    if (!this.accept(token)) this.fail(`Expected ${token} but found ${this.token || 'the end'}`)
  }

  /** What a sticky pattern matches from the current token on. */
  peek(pattern: RegExp, offset = 0): RegExpExecArray | null {
    pattern.lastIndex = this.start + offset
    return pattern.exec(this.text)
  }

  /** Moves past text that `peek` has found. */
  skip(text: string): void {
    this.end = this.start + text.length
    this.next()
  }

  fail(problem: string = this.token ? `Unexpected or unsupported ${this.token}` : 'Unexpected end'): never {
    const { start, end } = this
    throw Object.assign(new SyntaxError(`${problem} in LaTeX (char ${start + 1})`), {
      char: start + 1,
      span: { start, end },
    })
  }
}
