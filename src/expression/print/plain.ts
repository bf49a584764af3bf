import type { Notation } from './layout.js'
import { formatConstant } from './options.js'

export const PLAIN: Notation = {
  method: 'toString',
  comma: ', ',
  semicolon: ';',
  lineBreak: '\n',
  constant: formatConstant,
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
