// Parsing is most of the time that an import takes in Node, so code that many programs never call moves out of the
// main bundle, into parts that are required on first use.
//
// A part starts at its seams: functions whose place a stub takes. Most are the callbacks that give a function its
// signatures. Those run once, so later calls pay nothing. Whatever only seams can reach goes with them.
import { parseAst } from 'rollup/parseAst'
import { reassigned, variablesIn } from './syntax.mjs'

/** The modules whose seams start each part. The first match counts. */
const PARTS = {
  algebra: /^src\/algebra\//,
  analysis: /^src\/functions\/(calculus|distributions|geometry|signal|special)\//,
  collections: /^src\/functions\/(combinatorics|matrix|probability|sets|statistics)\//,
  help: /^src\/expression\/help\//,
  'linear-algebra': /^src\/functions\/linear-algebra\//,
  print: /^src\/expression\/(print|tex)\//,
  running: /^src\/expression\/(free-variables|json|numeric|sandbox)/,
  basics: /^src\/(core|functions|matrices|scalars|units)\//,
}

/** Further seams: functions that do much work in a call, and the makers of members that no import needs. */
const FUNCTIONS = {
  'src/algebra/calculus/differentiate.ts': 'differentiate',
  'src/algebra/rewrite/simplify.ts': 'newSimplifier',
  'src/core/overloading/mismatch.ts': 'mismatchError',
  'src/expression/free-variables.ts': 'unboundNames',
  'src/expression/help/docs.generated.ts': 'unpackDocs',
  'src/expression/json/schema.ts': 'checkFields',
  'src/expression/numeric/columns.ts': 'evaluateColumns',
  'src/expression/numeric/jit.ts': 'generate',
  'src/expression/numeric/lower.ts': 'lower',
  'src/expression/print/layout.ts': 'layOut',
  'src/expression/print/tex.ts': 'toTex',
  'src/expression/sandbox.ts': 'makeSandbox',
  'src/matrices/sparse/sparse-arithmetic.ts': 'multiplyColumns',
  'src/units/create-unit.ts': 'createOne',
}
const VALUES = ['#elimination']

function seamIn(statement, source) {
  // esbuild numbers the names that clash.
  if (statement.type === 'FunctionDeclaration' && statement.id.name.replace(/\d+$/, '') === FUNCTIONS[source])
    return statement
  const { callee, arguments: args } = statement.declarations?.[0].init ?? {}
  if (callee?.name === 'defineFunction' || (callee?.name === 'defineValue' && VALUES.includes(args[0].value)))
    return args[2]
}

/** The top-level statements, with the variables that each declares and uses. A seam becomes one of its own. */
function statementsOf(code, nodes) {
  let source = ''
  return nodes.flatMap((node, index) => {
    // esbuild heads each module with its path.
    source = /\/\/ (\S+)\s*$/.exec(code.slice(nodes[index - 1]?.end, node.start))?.[1] ?? source
    const declares = (node.declarations ?? [node]).flatMap(({ id }) => (id ? variablesIn(id) : []))
    const part = Object.keys(PARTS).find((name) => PARTS[name].test(source))
    const seam = part && seamIn(node, source)
    if (!seam) return { text: code.slice(node.start, node.end), declares, uses: variablesIn(node) }
    const name = `$${index}`
    const stub = seam.id
      ? `function ${seam.id.name}(...args) { return $load('${part}').${name}(...args) }`
      : `$stub('${part}', '${name}')`
    const text = code.slice(node.start, seam.start) + stub + code.slice(seam.end, node.end)
    return [
      { text, declares, uses: variablesIn(node, seam), isFixed: true },
      {
        text: `var ${name} = ${code.slice(seam.start, seam.end)};`,
        declares: [name],
        uses: variablesIn(seam),
        part,
      },
    ]
  })
}

/**
 * Splits an unminified bundle from esbuild. Each piece is the body of a function, which `takes` variables by name
 * and `gives` those of its own that others want. `common` holds what several parts use.
 */
export function splitIntoParts(code) {
  const program = parseAst(code)
  const isImport = ({ type }) => type === 'ImportDeclaration'
  const imported = program.body
    .filter(isImport)
    .flatMap(({ source, specifiers }) =>
      specifiers.map(({ imported, local }) => [source.value, imported.name, local.name]),
    )
  const statements = statementsOf(
    code,
    program.body.filter((node) => !isImport(node)),
  )
  for (const [source, name] of Object.entries(FUNCTIONS))
    if (!statements.some(({ isFixed, declares }) => isFixed && declares[0].replace(/\d+$/, '') === name))
      throw new Error(`${source} no longer has the function ${name}, which Node is to load on first use`)
  const declarers = new Map(
    statements.flatMap((statement) => statement.declares.map((name) => [name, statement])),
  )

  // A piece gets copies of the variables that it takes, so one that changes holds on to all that mention it.
  for (const name of reassigned(program))
    for (const { uses, declares } of statements)
      if (uses.includes(name)) declarers.get(name)?.uses.push(...declares)

  function reach(users) {
    const found = new Set(users)
    for (const { uses } of found)
      for (const name of uses) if (declarers.has(name)) found.add(declarers.get(name))
    return found
  }
  const reached = Object.keys(PARTS).map((name) => [
    name,
    reach(statements.filter(({ part }) => part === name)),
  ])
  const partsUsing = (statement) => reached.flatMap(([name, found]) => (found.has(statement) ? name : []))
  const staying = reach(statements.filter((each) => each.isFixed || !partsUsing(each).length))
  const homes = new Map(
    statements.map((each) => {
      const [first, second] = partsUsing(each)
      return [each, staying.has(each) ? 'main' : second ? 'common' : first]
    }),
  )

  const isGlobal = (name) => !declarers.has(name) && !imported.some(([, , local]) => local === name)
  const pieces = ['main', 'common', ...Object.keys(PARTS)].map((name) => {
    const own = statements.filter((statement) => homes.get(statement) === name)
    const seams = statements.flatMap(({ part, declares }) => (part === name ? declares : []))
    const used = new Set([...seams, ...own.flatMap(({ uses }) => uses)])
    const takes = [...used].filter((each) => !isGlobal(each) && homes.get(declarers.get(each)) !== name)
    return { name, own, seams, takes, body: own.map(({ text }) => text).join('\n') }
  })
  const wanted = new Set(pieces.flatMap(({ takes }) => takes))
  for (const piece of pieces)
    piece.gives = [
      ...piece.seams,
      ...piece.own.flatMap(({ declares }) => declares.filter((name) => wanted.has(name))),
    ]
  return { pieces, imported }
}
