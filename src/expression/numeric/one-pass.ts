import type { Kernel } from '../../core/dispatch/dispatcher.js'
import { isNativeName } from '../../core/guard/access.js'
import * as real from '../../kernels/real/arithmetic.js'
import type { Names } from '../evaluation/names.js'
import { EXACT_DIGITS, POWERS_OF_TEN } from '../syntax/scanner.js'
import { numberKernel } from './kernels.js'
import { OP, ownOpcode } from './opcodes.js'
import { Program } from './program.js'
import { type Read, readOf } from './reads.js'

const [SPACE, OPEN, CLOSE, TIMES, PLUS, COMMA, MINUS, DOT, SLASH, ZERO, CARET] = Array.from(
  ' ()*+,-./0^',
  (c) => c.charCodeAt(0),
)

const OPERATORS = Object.entries({
  add: real.addNumbers,
  subtract: real.subtractNumbers,
  multiply: real.multiplyNumbers,
  divide: real.divideNumbers,
  pow: real.powNumbers,
  unaryMinus: real.negateNumber,
})

/** Words that are more than a name to the full grammar, and operators that may leave an argument alone. */
const RESERVED = new Set(
  'true false null undefined NaN Infinity not and or xor mod to in bitAnd bitOr nullish'.split(' '),
)

const isDigit = (code: number): boolean => code >= 48 && code <= 57
const isLetter = (code: number): boolean => ((code | 32) >= 97 && (code | 32) <= 122) || code === 95

const REMEMBERED_NAMES = 2000

interface Callee {
  readonly name: string
  readonly kernel: Kernel
  /** Its own instruction, or -1. */
  readonly opcode: number
}

/**
 * Turns plain arithmetic straight into a program, with no tree in between, for a text that may never come again.
 * It knows `+ - * / ^`, brackets, plain decimals, variables and kernels, and leaves anything else, errors included,
 * to the parser. It never sees the scope, so a text that it gives up on has read nothing.
 */
export class OnePass {
  private readonly names: Names
  private readonly callees = new Map<string, Callee>()
  private readonly reads = new Map<string, Read>()
  private program = new Program()
  private text = ''
  private at = 0
  /** The character at `at`, or -1 at the end. */
  private code = -1
  private hasGivenUp = false

  private constructor(names: Names) {
    this.names = names
  }

  /** Undefined where a program has replaced one of the operators. */
  static over(names: Names): OnePass | undefined {
    return OPERATORS.every(([name, kernel]) => numberKernel(names, name, kernel.length) === kernel)
      ? new OnePass(names)
      : undefined
  }

  translate(text: string): Program | undefined {
    const program = new Program()
    this.program = program
    this.text = text
    this.hasGivenUp = false
    this.moveTo(0)
    program.result = this.sum()
    return this.code === -1 && !this.hasGivenUp && program.fits ? program : undefined
  }

  /** Goes to the end of the text, where every rule returns. Like the rules, it gives a register. */
  private giveUp(): number {
    this.hasGivenUp = true
    this.moveTo(this.text.length)
    return 0
  }

  private codeAt(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : -1
  }

  private moveTo(position: number): void {
    let at = position
    let code = this.codeAt(at)
    while (code === SPACE) code = this.codeAt(++at)
    this.at = at
    this.code = code
  }

  private sum(): number {
    let value = this.product()
    for (let op = this.code; op === PLUS || op === MINUS; op = this.code) {
      this.moveTo(this.at + 1)
      value = this.program.compute(op === PLUS ? OP.add : OP.subtract, value, this.product())
    }
    return value
  }

  private product(): number {
    let value = this.factor()
    for (let op = this.code; op === TIMES || op === SLASH; op = this.code) {
      this.moveTo(this.at + 1)
      value = this.program.compute(op === TIMES ? OP.multiply : OP.divide, value, this.factor())
    }
    return value
  }

  private factor(): number {
    const { code } = this
    let base: number
    if (isLetter(code)) base = this.named()
    else if (isDigit(code)) base = this.program.constant(this.number())
    else if (code === OPEN || code === MINUS) {
      this.moveTo(this.at + 1)
      if (code === MINUS) return this.program.compute(OP.negate, this.factor(), 0)
      base = this.closed(this.sum())
    } else return this.giveUp()
    if (this.code !== CARET) return base
    this.moveTo(this.at + 1)
    return this.program.compute(OP.power, base, this.factor())
  }

  private closed(value: number): number {
    if (this.code !== CLOSE) return this.giveUp()
    this.moveTo(this.at + 1)
    return value
  }

  private number(): number {
    const start = this.at
    let at = start
    let digits = 0
    let point = -1
    for (let code = this.code; ; code = this.codeAt(++at)) {
      if (isDigit(code)) digits = digits * 10 + (code - ZERO)
      else if (code === DOT && point < 0 && isDigit(this.codeAt(at + 1))) point = at
      else break
    }
    this.moveTo(at)
    if (at - start > EXACT_DIGITS) return Number(this.text.slice(start, at))
    return point < 0 ? digits : digits / POWERS_OF_TEN[at - point - 1]
  }

  private named(): number {
    const start = this.at
    let end = start + 1
    while (isLetter(this.codeAt(end)) || isDigit(this.codeAt(end))) end++
    const name = this.text.slice(start, end)
    this.moveTo(end)
    if (this.code === OPEN) return this.call(name)
    let read = this.reads.get(name)
    if (!read) {
      if (RESERVED.has(name) || isNativeName(name)) return this.giveUp()
      if (this.reads.size > REMEMBERED_NAMES) this.reads.clear()
      read = readOf(this.names, name)
      this.reads.set(name, read)
    }
    return this.program.read(read)
  }

  private callee(name: string): Callee | undefined {
    const known = this.callees.get(name)
    if (known || RESERVED.has(name)) return known
    const kernel = numberKernel(this.names, name, 1) ?? numberKernel(this.names, name, 2)
    if (!kernel) return undefined
    const callee = { name: this.names.meaning(name).name, kernel, opcode: ownOpcode(kernel) }
    this.callees.set(name, callee)
    return callee
  }

  private call(name: string): number {
    const callee = this.callee(name)
    if (!callee) return this.giveUp()
    const { program } = this
    const { kernel, opcode } = callee
    program.relyOn(callee.name)
    this.moveTo(this.at + 1)
    const x = this.sum()
    let y = x
    if (kernel.length === 2) {
      if (this.code !== COMMA) return this.giveUp()
      this.moveTo(this.at + 1)
      y = this.sum()
    }
    return this.closed(program.compute(opcode < 0 ? program.calling(kernel) : opcode, x, y))
  }
}
