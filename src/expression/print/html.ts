import { typeName } from '../../core/type-name.js'
import type { Notation, Role } from './layout.js'
import { formatConstant } from './options.js'

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}

function escaped(given: string, special = /[&<>"']/g): string {
  const text = String(given)
  return text.search(special) < 0 ? text : text.replace(special, (c) => ENTITIES[c])
}

/** By their classes, of which there are a few dozen. */
const openingTags = new Map<string, string>()

function span(classes: string, html: string): string {
  let tag = openingTags.get(classes)
  if (!tag) {
    tag = `<span class="math-${classes.replace(/ /g, ' math-')}">`
    openingTags.set(classes, tag)
  }
  return `${tag}${html}</span>`
}

const OPERATORS: Record<Role, string> = {
  prefix: 'unary-operator lefthand-unary-operator',
  postfix: 'unary-operator righthand-unary-operator',
  infix: 'binary-operator explicit-binary-operator',
  implicit: 'binary-operator implicit-binary-operator',
  assignment: 'assignment-operator variable-assignment-operator binary-operator',
  property: 'assignment-operator property-assignment-operator binary-operator',
  arrow: 'arrow-operator binary-operator',
  conditional: 'conditional-operator',
  range: 'range-operator',
  accessor: 'accessor-operator',
}

const NAMES = {
  symbol: 'symbol',
  function: 'function',
  parameter: 'symbol parameter',
  property: 'symbol property',
  key: 'symbol property',
}

const SPECIAL_SYMBOLS = new Map([
  ['true', 'symbol boolean'],
  ['false', 'symbol boolean'],
  ['i', 'symbol imaginary-symbol'],
  ['Infinity', 'symbol infinity-symbol'],
  ['NaN', 'symbol nan-symbol'],
  ['null', 'symbol null-symbol'],
  ['undefined', 'symbol undefined-symbol'],
])

const CONSTANTS = new Map([
  ...['number', 'bigint', 'BigNumber', 'Fraction'].map((type): [string, string] => [type, 'number']),
  ['string', 'string'],
  ['boolean', 'boolean'],
  ['null', 'null-symbol'],
  ['undefined', 'undefined'],
])

const SHAPES = { '()': 'round', '[]': 'square', '{}': 'curly' }

export const HTML: Notation = {
  method: 'toHTML',
  comma: span('separator', ','),
  semicolon: span('separator', ';'),
  lineBreak: span('separator', '<br />'),
  // Quotes are harmless between tags, and those around a string are part of the established output.
  constant: (value, options) =>
    span(CONSTANTS.get(typeName(value)) ?? 'symbol', escaped(formatConstant(value, options), /[&<>]/g)),
  name: (name, role) => span((role === 'symbol' && SPECIAL_SYMBOLS.get(name)) || NAMES[role], escaped(name)),
  operator: (sign, role) => span(`operator ${OPERATORS[role]}`, role === 'implicit' ? '' : escaped(sign)),
  enclose(html, brackets, isCall) {
    // Style sheets written for mathjs select the brackets of a call by this spelling.
    const classes = `${isCall ? 'paranthesis' : 'parenthesis'} ${SHAPES[brackets]}-parenthesis`
    return span(classes, brackets[0]) + html + span(classes, brackets[1])
  },
}
