/**
 * Text to terms, by precedence climbing. The grammar, loosest first:
 *
 *     program     = statements, separated by ";" (which hides the result) or by line breaks
 *     expression  = conditional [ "=" expression ] | ( name | "(" names ")" ) "=>" expression
 *     conditional = infix { "?" expression ":" expression }
 *     infix       = product, joined by the operators in operators.ts from `or` to `*`;
 *                   comparisons chain, and ":" makes a range, either end of which may be left out
 *     product     = ratio { ratio }                          2 x y
 *     ratio       = percentage { "/" number }                only between numbers and before a name: 1/2 x
 *     percentage  = prefix [ "%" [ "of" product ] ]          only where no operand follows, or as in 5% + 1
 *     prefix      = ( "-" | "+" | "~" | "not" ) prefix | power
 *     power       = nullish [ ( "^" | ".^" ) prefix ]
 *     nullish     = postfix { "??" postfix }
 *     postfix     = primary { ( "!" | "'" ) accessors | superscript }
 *     primary     = [ currency sign ] number | ( name | string | matrix | object | list | group ) accessors
 *     group       = "(" expression { ";" expression } ")"
 *     accessors   = { [ "?." ] ( "(" arguments ")" | "[" dimensions "]" ) | ( "." | "?." ) name }
 */

import { checkLimit } from '../../kernels/budget.js'
import { mapPacked } from '../../kernels/lists.js'
import { currentRun } from '../../kernels/run.js'
import { withCode } from '../error-codes.js'
import { assignmentRefusal } from '../hints.js'
import { leaving, locate } from '../span.js'
import { type CustomNodes, type Dialect, OperandParser } from './operand-parser.js'
import { Level } from './operators.js'
import type { Scanner } from './scanner.js'
import { type BlockTerm, inRoundBrackets, type OperatorTerm, type Term } from './term.js'

function binary(op: string, fn: string, left: Term, right: Term, style: OperatorTerm['style']): Term {
  return { kind: 'operator', op, fn, args: [left, right], style, start: left.start, end: right.end }
}

/** A constant, perhaps with a sign. */
function isLiteral(term: Term): boolean {
  if (term.kind !== 'operator') return term.kind === 'constant'
  return term.args.length === 1 && term.args[0].kind === 'constant' && '-+~'.includes(term.op)
}

function startsOperand({ kind, delimiter, token }: Scanner): boolean {
  return (
    kind === 'name' ||
    kind === 'number' ||
    delimiter.isWord ||
    !!delimiter.prefix ||
    /^[([{"']$/.test(token) ||
    token === '√'
  )
}

/** A `+` or `-` with space on both sides, which people write between terms and never as a sign. */
const isSpacedSign = ({ token, source, previousEnd, start, end }: Scanner): boolean =>
  (token === '+' || token === '-') && start > previousEnd && /[\s\u200b\u2060]/.test(source.charAt(end))

/** Whether the token is the word of `35% of 200`. With no operand after it, `of` is a name like any other. */
function isOf(word: Scanner): boolean {
  if (word.kind !== 'name' || word.token !== 'of') return false
  const next = word.lookahead()
  if (!/^[ \t\u00a0]+$/.test(word.source.slice(word.end, next.start))) return false
  return startsOperand(next) && !next.delimiter.isWord && !isSpacedSign(next)
}

function parameterNames(terms: readonly Term[]): string[] | undefined {
  const names: string[] = []
  for (const term of terms) if (term.kind === 'symbol') names.push(term.name)
  return names.length === terms.length ? names : undefined
}

function refuseRepeated(params: string[], where: Term): void {
  const repeated = params.find((param, i) => params.indexOf(param) < i)
  if (repeated) throw locate(new Error(`Duplicate parameter name "${repeated}"`), where)
}

const NOT_IN_CONDITIONAL = -1

class Parser extends OperandParser {
  /** The nesting at which a ":" ends the first branch of a conditional, and so makes no range. */
  private branchNesting = NOT_IN_CONDITIONAL
  private depth = 0

  program(): Term {
    const { scanner } = this
    const statements: BlockTerm['statements'] = []
    scanner.next()
    let term = this.statement()
    while (this.at(';') || this.at('\n')) {
      if (term && statements.length === 0) statements.push({ term, visible: !this.at(';') })
      scanner.next()
      term = this.statement()
      if (term) statements.push({ term, visible: !this.at(';') })
    }
    if (scanner.kind === 'delimiter') throw scanner.error(`Unexpected operator ${scanner.token}`)
    if (scanner.kind !== 'end') throw scanner.error(`Unexpected part "${scanner.text()}"`)
    const { end } = scanner
    if (statements.length > 0) return { kind: 'block', statements, start: 0, end }
    return term ?? this.commented({ kind: 'constant', value: undefined, start: 0, end })
  }

  private statement(): Term | undefined {
    return this.scanner.kind === 'end' || this.at(';') || this.at('\n')
      ? undefined
      : this.commented(this.expression())
  }

  private commented(term: Term): Term {
    if (this.scanner.comment) term.comment = this.scanner.comment
    return term
  }

  protected expression(): Term {
    let term = this.infix(Level.or)
    while (this.at('?')) term = this.conditional(term)
    if (this.at('=>')) return this.arrow(term)
    return this.at('=') ? this.assignment(term) : term
  }

  private arrow(head: Term): Term {
    const params = parameterNames(inRoundBrackets(head) ?? [head])
    if (!params) throw this.scanner.error('Parameter names expected before =>')
    const body = this.assignedValue()
    refuseRepeated(params, head)
    return { kind: 'arrow', params, body, start: head.start, end: body.end }
  }

  private assignedValue(): Term {
    this.scanner.nextAcrossLines()
    return this.nested()
  }

  private nested(): Term {
    this.depth++
    const term = this.expression()
    this.depth--
    return term
  }

  private assignment(target: Term): Term {
    const { start } = target
    if (currentRun().confinement?.refusesAssignments && !this.dialect.isLenient)
      throw locate(assignmentRefusal(), this.scanner)
    const refuse = (message: string): unknown => locate(new Error(message), target)
    if (target.kind === 'symbol' || target.kind === 'access') {
      if (target.kind === 'access' && target.optional)
        throw this.scanner.error('Cannot assign to optional chain')
      const value = this.assignedValue()
      if (target.kind === 'symbol' && target.name === 'end') throw refuse('Cannot assign to symbol "end"')
      return { kind: 'assignment', target, value, start, end: value.end }
    }
    if (target.kind === 'call' && target.callee.kind === 'symbol') {
      const params = parameterNames(target.args)
      if (params) {
        const { name } = target.callee
        const body = this.assignedValue()
        if (name === 'end') throw refuse('Illegal function name, "end" is a reserved keyword')
        refuseRepeated(params, target)
        return {
          kind: 'definition',
          name,
          params,
          types: mapPacked(params, () => 'any'),
          body,
          start,
          end: body.end,
        }
      }
    }
    throw this.scanner.error('Invalid left hand side of assignment operator =')
  }

  private conditional(condition: Term): Term {
    const { scanner, branchNesting } = this
    this.branchNesting = scanner.nesting
    scanner.nextAcrossLines()
    if (this.at(':')) throw scanner.error('The true-expression of a conditional operator may not be empty')
    const ifTrue = this.nested()
    if (!this.at(':')) throw scanner.error('False part of conditional expression expected')
    this.branchNesting = branchNesting
    const ifFalse = this.assignedValue()
    return { kind: 'conditional', condition, ifTrue, ifFalse, start: condition.start, end: ifFalse.end }
  }

  /** Operands joined by infix operators that bind at least as tightly as `lowest`. */
  private infix(lowest: number): Term {
    const { scanner } = this
    const { start } = scanner
    let left: Term =
      this.at(':') && lowest <= Level.range
        ? { kind: 'constant', value: 1, start, end: start }
        : this.product()
    // What is left after an operator's right side can only bind as tightly as it does, or less so.
    let highest: number = Level.product
    for (;;) {
      const { infix, text: op } = scanner.delimiter
      if (!infix || infix.level < lowest || infix.level > highest) return left
      highest = infix.level
      if (highest === Level.relation) left = this.comparison(left)
      else if (highest === Level.range) {
        if (this.branchNesting === scanner.nesting) return left
        left = this.range(left)
        highest--
      } else {
        scanner.nextAcrossLines()
        left = this.joined(left, op, infix.fn, highest)
      }
    }
  }

  private joined(left: Term, op: string, fn: string, level: number): Term {
    const { scanner } = this
    if (op === 'in' && (scanner.kind === 'end' || /^[)\]},;]$/.test(scanner.token))) {
      const inch: Term = {
        kind: 'symbol',
        name: op,
        start: scanner.previousEnd - 2,
        end: scanner.previousEnd,
      }
      return binary('*', 'multiply', left, inch, 'implicit')
    }
    const right = level === Level.product ? this.product() : this.infix(level + 1)
    // 200 + 10% is 220.
    const isShare = level === Level.sum && right.kind === 'operator' && right.style === 'percentage'
    return binary(
      op,
      fn,
      left,
      isShare ? binary('*', 'multiply', left, right, 'explicit') : right,
      'explicit',
    )
  }

  private comparison(first: Term): Term {
    const { scanner } = this
    const op = scanner.token
    const relations: string[] = []
    const operands = [first]
    while (scanner.delimiter.infix?.level === Level.relation) {
      relations.push(scanner.delimiter.infix.fn)
      scanner.nextAcrossLines()
      operands.push(this.infix(Level.relation + 1))
    }
    if (relations.length === 1) return binary(op, relations[0], first, operands[1], 'explicit')
    return { kind: 'relational', relations, operands, start: first.start, end: scanner.previousEnd }
  }

  private range(from: Term): Term {
    const { scanner } = this
    const parts: Term[] = []
    while (this.at(':') && parts.length < 2) {
      scanner.nextAcrossLines()
      const { start } = scanner
      const isOpen = scanner.kind === 'end' || this.at(')') || this.at(']') || this.at(',')
      parts.push(isOpen ? { kind: 'symbol', name: 'end', start, end: start } : this.infix(Level.sum))
    }
    const to = parts[parts.length - 1]
    return {
      kind: 'range',
      from,
      to,
      step: parts.length > 1 ? parts[0] : undefined,
      start: from.start,
      end: to.end,
    }
  }

  private product(): Term {
    let term = this.ratio()
    for (let last = term; this.continuesProduct(term, last); ) {
      last = this.ratio()
      term = binary('*', 'multiply', term, last, 'implicit')
    }
    return term
  }

  private continuesProduct(product: Term, last: Term): boolean {
    const { kind, token } = this.scanner
    if (kind === 'number') return last.kind === 'operator' ? last.op === '!' : last.kind !== 'constant'
    if (token !== 'in') return kind === 'name' || token === '(' || token === '√'
    // After a number, `in` is the inch.
    const bare = product.kind === 'operator' && product.fn === 'unaryMinus' ? product.args[0] : product
    return bare.kind === 'constant'
  }

  private ratio(): Term {
    const operand = this.prefix()
    const { token } = this.scanner
    return token === '%' || token === '/' ? this.ratioFrom(operand) : operand
  }

  private ratioFrom(first: Term): Term {
    const { scanner } = this
    let term = this.percentage(first)
    for (let last = term; this.at('/') && isLiteral(last); ) {
      const divisor = scanner.lookahead()
      if (divisor.kind !== 'number') break
      const { kind, token } = divisor.lookahead()
      if (kind !== 'name' && token !== '(' && token !== 'in') break
      scanner.nextAcrossLines()
      last = this.percentage(this.prefix())
      term = binary('/', 'divide', term, last, 'explicit')
    }
    return term
  }

  private percentage(term: Term): Term {
    const { scanner } = this
    if (!this.at('%')) return term
    const next = scanner.lookahead()
    if (isOf(next)) return this.shareOf(term)
    if (startsOperand(next) && !(isLiteral(term) && term.end === scanner.start && isSpacedSign(next)))
      return term
    const { start, end } = scanner
    scanner.next()
    return binary('/', 'divide', term, { kind: 'constant', value: 100, start, end }, 'percentage')
  }

  /** It divides last, so that 7% of 100 is exactly 7. */
  private shareOf(rate: Term): Term {
    const { scanner } = this
    scanner.nextAcrossLines()
    scanner.next()
    checkLimit('maxDepth', ++this.depth)
    const product = binary('*', 'multiply', rate, this.product(), 'explicit')
    this.depth--
    const { end } = product
    return binary(
      '/',
      'divide',
      product,
      { kind: 'constant', value: this.dialect.integer('100'), start: end, end },
      'explicit',
    )
  }

  protected prefix(): Term {
    checkLimit('maxDepth', ++this.depth)
    const { scanner } = this
    const { prefix } = scanner.delimiter
    let term = prefix ? this.signed(prefix.fn) : this.primary()
    // Most operands have nothing after them that binds more tightly than a sign.
    if (!prefix && (scanner.delimiter.bindsTightly || scanner.kind === 'superscript')) term = this.power(term)
    this.depth--
    return term
  }

  private signed(fn: string): Term {
    const { scanner } = this
    const { start, token: op } = scanner
    scanner.nextAcrossLines()
    const operand = this.prefix()
    return {
      kind: 'operator',
      op,
      fn,
      args: [operand],
      style: 'explicit',
      start,
      end: operand.end,
    }
  }

  private power(primary: Term): Term {
    const { scanner } = this
    let base = this.postfix(primary)
    while (this.at('??')) {
      scanner.nextAcrossLines()
      base = binary('??', 'nullish', base, this.postfix(this.primary()), 'explicit')
    }
    const { infix, text: op } = scanner.delimiter
    if (infix?.level !== Level.power) return base
    scanner.nextAcrossLines()
    return binary(op, infix.fn, base, this.prefix(), 'explicit')
  }

  private superscript(): Term {
    const { token, start, end } = this.scanner
    const digits: Term = {
      kind: 'constant',
      value: this.dialect.integer(token.replace(/^[+-]/, '')),
      start,
      end,
    }
    this.scanner.next()
    return token[0] === '-'
      ? { kind: 'operator', op: '-', fn: 'unaryMinus', args: [digits], style: 'explicit', start, end }
      : digits
  }

  private postfix(primary: Term): Term {
    const { scanner } = this
    let term = primary
    while (scanner.delimiter.postfix || scanner.kind === 'superscript') {
      if (!scanner.delimiter.postfix) {
        term = binary('^', 'pow', term, this.superscript(), 'explicit')
        continue
      }
      const { token: op, end } = scanner
      const { fn } = scanner.delimiter.postfix
      scanner.next()
      term = this.accessors({
        kind: 'operator',
        op,
        fn,
        args: [term],
        style: 'explicit',
        start: term.start,
        end,
      })
    }
    return term
  }
}

export function parseText(source: string, dialect: Dialect, customNodes?: CustomNodes): Term {
  try {
    checkLimit('maxLength', source.length)
    return new Parser(source, dialect, customNodes).program()
  } catch (error) {
    throw leaving(withCode(locate(error, { start: 0, end: source.length }), 'syntax'))
  }
}
