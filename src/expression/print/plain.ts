import type { Notation } from './layout.js'
import { formatConstant } from './options.js'

export const PLAIN: Notation = {
  method: 'toString',
  comma: ', ',
  semicolon: ';',
  lineBreak: '\n',
  constant: (value, options) =>
    options === undefined && Number.isInteger(value) && Math.abs(Number(value)) < 1e5
      ? String(value)
      : formatConstant(value, options),
  name: (name, role) => (role === 'key' ? JSON.stringify(name) : name),
  enclose: (text, brackets) => brackets[0] + text + brackets[1],
  operator(sign, role) {
    switch (role) {
      case 'prefix':
        return /[a-z]/i.test(sign) ? `${sign} ` : sign
      case 'postfix':
        return /[a-z]/i.test(sign) ? ` ${sign}` : sign
      case 'implicit':
        return ' '
      case 'property':
        return `${sign} `
      case 'range':
      case 'accessor':
        return sign
      default:
        return ` ${sign} `
    }
  },
}
