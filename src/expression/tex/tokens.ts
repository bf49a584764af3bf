import { spend } from '../../kernels/budget.js'

const IGNORED = /(?:[\s~$]|\\[,;:! ()[\]]|\\(?:q?quad|displaystyle|textstyle|[bB]igg?[lr]?)(?![a-zA-Z]))*/y
const TOKEN =
  /(?:\\(left|right)(?![a-zA-Z])\s*)?(\\[a-zA-Z]+|\\.|\.(?:\\cdot|:|\^\\wedge)|>>>|<<|>>|[<>]=|.)/suy

/** The tokens of a formula, one at a time. As in TeX, each letter and each digit is a token. */
export class Tokens {
  readonly text: string
  /** The current token, without any `\left` or `\right`. Empty at the end. */
  token = ''
  start = 0
  /** Where the token before this one ended. */
  previousEnd = 0
  private end = 0

  constructor(text: string) {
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
    return passed
  }

  accept(token: string): boolean {
    return this.token === token && !!this.next()
  }

  expect(token: string): void {
    if (!this.accept(token)) this.fail(`Expected ${token} but found ${this.token || 'the end'}`)
  }

  /** What a sticky pattern matches from the current token on. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.start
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
