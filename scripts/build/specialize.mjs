// Rewrites one module for a world without BigNumber, Complex, Fraction, Unit and matrix classes. The edits only
// make code unreachable; Rollup then removes it, with the kernels that it alone imported.
import MagicString from 'magic-string'
import { markPure } from './streamline.mjs'
import { walk } from './syntax.mjs'

const ABSENT_TYPES = ['BigNumber', 'Complex', 'Fraction', 'Unit', 'DenseMatrix', 'SparseMatrix']

/** Functions that serve only those types. */
const BRIDGES = ['onComplex', 'onBigNumber', 'computeBig']

/** Settings that have only one possible value there. */
const FIXED_SETTINGS = { predictable: 'true', matrix: "'Array'" }

const isAbsent = (type) => ABSENT_TYPES.includes(type)

/** Whether some parameter of a signature such as `'number, BigNumber | Fraction'` can take no value. */
const isUnreachable = (signature, absentTypes) =>
  signature
    .split(',')
    .some((parameter) =>
      parameter.split('|').every((type) => absentTypes.includes(type.replace('...', '').trim())),
    )

const nameOf = (node) => node?.name ?? node?.property?.name ?? node?.value
const isSetting = (node) => node.type === 'MemberExpression' && nameOf(node.object) === 'config'

/** `scalarOnly` also drops the signatures for arrays. */
export function specialize(code, program, { scalarOnly }) {
  const text = new MagicString(code)
  const absentTypes = [...ABSENT_TYPES, ...(scalarOnly ? ['Array', 'Matrix'] : [])]
  const dropped = new Set()

  function replace(node, replacement) {
    text.overwrite(node.start, node.end, replacement)
    return true
  }

  function drop(item) {
    text.remove(item.start, item.end + (/^\s*,/.exec(code.slice(item.end))?.[0].length ?? 0))
    dropped.add(item)
  }

  function visit(node) {
    if (dropped.has(node)) return true
    if (node.type === 'CallExpression') {
      const callee = node.callee.name ?? ''
      if (callee.startsWith('is') && isAbsent(callee.slice(2))) return replace(node, 'false')
      if (BRIDGES.includes(callee)) return replace(node, 'undefined')
      if (callee === 'signatures')
        for (const property of node.arguments[0].properties ?? [])
          if (property.key && !property.computed && isUnreachable(nameOf(property.key), absentTypes))
            drop(property)
      // A constant's last argument computes it as a BigNumber.
      if (callee === 'constant' && node.arguments.length === 3) drop(node.arguments[2])
    }
    // A row of the table of conversions.
    if (node.type === 'ArrayExpression')
      for (const row of node.elements)
        if (row?.elements?.length === 3 && row.elements.slice(0, 2).some((type) => isAbsent(type?.value)))
          drop(row)
    if (isSetting(node) && node.property.name in FIXED_SETTINGS)
      return replace(node, FIXED_SETTINGS[node.property.name])
    if (node.operator === '===' && isSetting(node.left) && isAbsent(node.right.value))
      return replace(node, 'false')
    return false
  }

  markPure(text, program)
  walk(program, visit)
  return text.toString()
}
