import { isNativeName } from '../../core/guard/access.js'
import type { MathNode } from '../nodes/node.js'
import { locate } from '../span.js'
import { Scanner, type Spelling } from './scanner.js'
import type { IndexTerm, Term } from './term.js'

/** What the parser needs to know about an instance. */
export interface Dialect extends Spelling {
  /** The value of a number literal. `quickValue` is that as a double, or NaN if the scanner left it unread. */
  number(scanner: Scanner): unknown
  /** Whether to read the assignments that a sandbox refuses, so that the checker can list them all. */
  isLenient?: boolean
  /** `NaN` or `Infinity`, in the configured type. */
  nonFinite(name: string): unknown
  /** An integer, in the configured type. */
  integer(digits: string): unknown
}

/** Makes the node for a name that `parse` was given a class for, or returns undefined. */
export type CustomNodes = (name: string) => ((args: Term[]) => MathNode) | undefined

const LITERALS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
  ['NaN', Number.NaN],
  ['Infinity', Infinity],
])

/** The part of the grammar that has no operators: literals, names, brackets, calls and indexes. See parser.ts. */
export abstract class OperandParser {
  protected readonly scanner: Scanner
  protected readonly dialect: Dialect
  private readonly customNodes: CustomNodes | undefined

  constructor(source: string, dialect: Dialect, customNodes?: CustomNodes) {
    this.scanner = new Scanner(source, dialect)
    this.dialect = dialect
    this.customNodes = customNodes
  }

  protected abstract expression(): Term
  protected abstract prefix(): Term

  protected at(token: string): boolean {
    return this.scanner.token === token
  }

  protected primary(): Term {
    const { scanner } = this
    const { start, end, kind } = scanner
    if (kind === 'number') {
      const term: Term = { kind: 'constant', value: this.literal(), start, end }
      scanner.next()
      return term
    }
    if (kind === 'name' || scanner.delimiter.isWord) return this.named()
    switch (scanner.token) {
      case '(':
        return this.accessors(this.parenthesized())
      case '[':
        return this.accessors(this.matrix())
      case '√':
        return this.root()
      case '{':
        return this.accessors(this.object())
      case '"':
      case "'":
        return this.accessors({
          kind: 'constant',
          value: scanner.readString(),
          start,
          end: scanner.previousEnd,
        })
      default:
        throw scanner.error(kind === 'end' ? 'Unexpected end of expression' : 'Value expected')
    }
  }

  /** Any calls, indexes and properties that follow `term`. */
  protected accessors(first: Term): Term {
    const { scanner } = this
    const { start } = first
    for (let term = first; ; ) {
      if (scanner.kind !== 'delimiter' || scanner.delimiter.infix) return term
      const optional = this.at('?.')
      if (optional) scanner.next()
      if (this.at('(')) {
        // After anything but a name, a property or an arrow, a bracket starts an implicit product: `(a)(b)`.
        const isArrow = term.kind === 'group' && term.content.kind === 'arrow'
        if (!optional && term.kind !== 'symbol' && term.kind !== 'access' && !isArrow) return term
        const args = this.list(')')
        term = { kind: 'call', callee: term, args, optional, start, end: scanner.previousEnd }
      } else if (optional || this.at('[') || this.at('.')) {
        const index = this.index(optional)
        term = { kind: 'access', object: term, index, optional, start, end: index.end }
      } else return term
    }
  }

  /** `√` takes the one operand after it, with any signs. */
  private root(): Term {
    const { scanner } = this
    const { start, end } = scanner
    scanner.next()
    const operand = scanner.delimiter.prefix ? this.prefix() : this.primary()
    return {
      kind: 'call',
      callee: { kind: 'symbol', name: 'sqrt', start, end },
      args: [operand],
      optional: false,
      start,
      end: operand.end,
    }
  }

  private literal(): unknown {
    try {
      return this.dialect.number(this.scanner)
    } catch (error) {
      throw locate(error, this.scanner)
    }
  }

  private named(): Term {
    const { scanner } = this
    const { token: name, start, end } = scanner
    const isCurrency = scanner.currencyEnd === end
    scanner.next()
    if (isCurrency && scanner.kind === 'number') {
      const args: Term[] = [this.primary(), { kind: 'symbol', name, start, end }]
      return { kind: 'operator', op: '*', fn: 'multiply', args, style: 'implicit', start, end: args[0].end }
    }
    const makeNode = this.customNodes?.(name)
    if (makeNode) {
      const node = makeNode(this.at('(') ? this.list(')') : [])
      return { kind: 'custom', node, start, end: scanner.previousEnd }
    }
    if (name.length < 3 || !LITERALS.has(name)) return this.accessors({ kind: 'symbol', name, start, end })
    const value = LITERALS.get(name)
    return this.accessors({
      kind: 'constant',
      value: typeof value === 'number' ? this.dialect.nonFinite(name) : value,
      start,
      end,
    })
  }

  private open(): void {
    this.scanner.nesting++
    this.scanner.next()
  }

  private close(bracket: string, complaint?: string): void {
    if (!this.at(bracket)) throw this.scanner.error(complaint ?? `Parenthesis ${bracket} expected`)
    this.scanner.nesting--
    this.scanner.next()
  }

  private skip(token: string): boolean {
    const found = this.at(token)
    if (found) this.scanner.next()
    return found
  }

  /** Arguments or dimensions, with their brackets. */
  private list(bracket: string): Term[] {
    this.open()
    const items: Term[] = this.at(bracket) ? [] : [this.expression()]
    while (items.length > 0 && (this.skip(',') || (this.dialect.localNumbers && this.skip(';'))))
      items.push(this.expression())
    this.close(bracket)
    return items
  }

  private index(optional: boolean): IndexTerm {
    const { scanner } = this
    if (this.at('[')) {
      const { start } = scanner
      return {
        kind: 'index',
        dimensions: this.list(']'),
        dotNotation: false,
        start,
        end: scanner.previousEnd,
      }
    }
    if (!optional) scanner.next()
    if (scanner.kind !== 'name' && !scanner.delimiter.isWord) {
      throw scanner.error(`Property name expected after ${optional ? 'optional chain' : 'dot'}`)
    }
    const { token: value, start, end } = scanner
    scanner.next()
    return {
      kind: 'index',
      dimensions: [{ kind: 'constant', value, start, end }],
      dotNotation: true,
      start,
      end,
    }
  }

  private parenthesized(): Term {
    const { scanner } = this
    const { start } = scanner
    this.open()
    const content = this.at(')') ? undefined : this.expression()
    if (content && this.at(';')) {
      const statements = [content]
      while (this.skip(';') && !this.at(')')) statements.push(this.expression())
      this.close(')')
      return { kind: 'sequence', statements, start, end: scanner.previousEnd }
    }
    if (content && !this.at(',')) {
      this.close(')')
      return { kind: 'group', content, start, end: scanner.previousEnd }
    }
    const items = content ? [content] : []
    while (this.skip(',') && !this.at(')')) items.push(this.expression())
    this.close(')')
    return { kind: 'array', items, isList: true, start, end: scanner.previousEnd }
  }

  private row(): Term & { kind: 'array' } {
    const { start } = this.scanner
    const items = [this.expression()]
    while (this.skip(',') && !this.at(']') && !this.at(';')) items.push(this.expression())
    return { kind: 'array', items, isList: false, start, end: this.scanner.previousEnd }
  }

  private matrix(): Term {
    const { scanner } = this
    const { start } = scanner
    this.open()
    const rows = this.at(']') ? [] : [this.row()]
    const hasRows = this.at(';')
    while (this.skip(';') && !this.at(']')) rows.push(this.row())
    this.close(']', 'End of matrix ] expected')
    const columns = rows[0]?.items ?? []
    const uneven = rows.find(({ items }) => items.length !== columns.length)
    if (uneven)
      throw scanner.error(`Column dimensions mismatch (${uneven.items.length} !== ${columns.length})`)
    return { kind: 'array', items: hasRows ? rows : columns, isList: false, start, end: scanner.previousEnd }
  }

  private key(): string {
    const { scanner } = this
    if (this.at('"') || this.at("'")) return scanner.readString()
    if (scanner.kind !== 'name' && !scanner.delimiter.isWord)
      throw scanner.error('Symbol or string expected as object key')
    const { token } = scanner
    scanner.next()
    return token
  }

  private object(): Term {
    const { scanner } = this
    const { start } = scanner
    const properties: [string, Term][] = []
    this.open()
    while (!this.at('}')) {
      const keyStart = scanner.start
      const key = this.key()
      if (isNativeName(key))
        throw locate(new Error(`No access to property "${key}"`), {
          start: keyStart,
          end: scanner.previousEnd,
        })
      if (!this.skip(':')) throw scanner.error('Colon : expected after object key')
      properties.push([key, this.expression()])
      if (!this.skip(',')) break
    }
    this.close('}', 'Comma , or bracket } expected after object value')
    return { kind: 'object', properties, start, end: scanner.previousEnd }
  }
}
