// Most exports come in threes: `createSin`, `sinDependencies = { createSin }` and `sin = bind(createSin)`. A loop over
// `all` makes them in a fraction of the time that V8 takes to compile a thousand declarations.
import MagicString from 'magic-string'
import { parseAst } from 'rollup/parseAst'
import { variablesIn } from './syntax.mjs'

const LOOP = `var $threes = new Array(3 * factories.length)
Object.keys(all).forEach((name, i) => {
  const factory = ($threes[3 * i] = all[name])
  $threes[3 * i + 1] = { [name]: factory }
  $threes[3 * i + 2] = factory.meta?.isTransformFunction || bind(factory)
})`

/** Replaces the exports of a bundle by an array, `$exports`. `names` has their names in its order, with gaps. */
export function listExports(code) {
  const { body } = parseAst(code)
  const text = new MagicString(code)
  const clause = body.find(({ type }) => type === 'ExportNamedDeclaration')
  const declarations = new Map(body.map((node) => [node.declarations?.[0].id.name, node]))
  const initOf = (name) => declarations.get(name)?.declarations[0].init
  const used = new Set(
    body.flatMap((node) => (node === clause ? [] : variablesIn(node, node.declarations?.[0].id))),
  )
  const factories = initOf('all').properties.map(({ value }) => value.name)

  function placeOf(local) {
    if (factories.includes(local)) return 3 * factories.indexOf(local)
    const { properties, callee, arguments: args } = (!used.has(local) && initOf(local)) || {}
    if (properties?.length === 1 && properties[0].shorthand)
      return 3 * factories.indexOf(properties[0].key.name) + 1
    return callee?.name === 'bind' ? 3 * factories.indexOf(args[0].name) + 2 : -1
  }

  const names = new Array(3 * factories.length).fill('')
  const others = []
  for (const { local, exported } of clause.specifiers) {
    const place = placeOf(local.name)
    if (names[place] === '') {
      names[place] = exported.name
    } else {
      names.push(exported.name)
      others.push(local.name)
    }
  }
  for (const { local } of clause.specifiers) {
    const { start, end } = declarations.get(local.name) ?? {}
    if (!used.has(local.name) && !others.includes(local.name)) text.remove(start, end)
  }
  text.overwrite(clause.start, clause.end, `${LOOP}\nvar $exports = $threes.concat([${others}])`)
  return { code: text.toString(), names }
}
