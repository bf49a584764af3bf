import { deepStrictEqual } from 'node:assert'
import { build } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { withForm } from '../../src/expression/nodes/form-methods.js'
import { toTerm } from '../../src/expression/nodes/to-term.js'
import { FORMS, formOf } from '../../src/expression/syntax/forms.js'
import { unboundNames } from '../../src/expression/syntax/unbound-names.js'
import * as main from '../../src/index.js'
import * as number from '../../src/number.js'

const math = main.create(main.all)
const { parse, freeVariables, ConstantNode, OperatorNode, SymbolNode } = math

/** For each form, a text that has it, and the paths to its children. */
const SAMPLES = {
  constant: ['1', []],
  symbol: ['x', []],
  operator: ['x + 1', ['args[0]', 'args[1]']],
  group: ['(x)', ['content']],
  call: ['f?.(x)', ['fn', 'args[0]']],
  array: ['(a, b, c, d, f, g, h, j, k, l)', Array.from({ length: 10 }, (_, i) => `items[${i}]`)],
  object: ['{ a: x, "b c": y }', ['properties["a"]', 'properties["b c"]']],
  index: ['a[x, end]', ['dimensions[0]', 'dimensions[1]']],
  access: ['a?.b', ['object', 'index']],
  assignment: ['a[x] = y', ['object', 'index', 'value']],
  definition: ['f(x) = f(x) + y', ['expr']],
  arrow: ['(x, y) => x + z', ['expr']],
  sequence: ['(x = y; x + z)', ['statements[0]', 'statements[1]']],
  block: ['x = y; x + z', ['blocks[0].node', 'blocks[1].node']],
  conditional: ['a ? b : c', ['condition', 'trueExpr', 'falseExpr']],
  range: ['a:b:c', ['start', 'end', 'step']],
  relational: ['a < b <= c', ['params[0]', 'params[1]', 'params[2]']],
}

describe.each(Object.entries(FORMS))('the form %s', (kind, { node: type }) => {
  const sample = () => parse(SAMPLES[kind][0]).filter((node) => node.type === type)[0]

  it('has its class and its type test in every entry', () => {
    for (const entry of [main, number, math]) {
      expect(entry[type].name).toBe(type)
      expect(entry[`is${type}`](sample())).toBe(true)
    }
  })

  it('visits and maps the same children', () => {
    for (const walk of ['forEach', 'map']) {
      const paths = []
      sample()[walk]((child, path) => paths.push(path) && child)
      expect(paths).toEqual(SAMPLES[kind][1])
    }
  })

  it('comes back whole from a copy and from JSON', () => {
    deepStrictEqual(sample().cloneDeep(), sample())
    deepStrictEqual(JSON.parse(JSON.stringify(sample()), math.reviver), sample())
  })

  it('has the methods that follow from its fields, also where it writes them out', () => {
    const derived = withForm(class extends math[type] {}, FORMS[kind])
    const node = sample()
    const outcome = (work) => {
      try {
        return JSON.stringify(work())
      } catch (error) {
        return `${error.name}: ${error.message}`
      }
    }
    expect(Object.entries(node.toJSON())).toEqual(Object.entries(derived.prototype.toJSON.call(node)))
    for (const replace of [(_, path) => new SymbolNode(path), () => null])
      expect(outcome(() => node.map(replace))).toBe(outcome(() => derived.prototype.map.call(node, replace)))
    for (const field of Object.keys(FORMS[kind].fields))
      for (const value of [undefined, true, 1, 'x', [], [1], [node], node]) {
        const json = { ...node.toJSON(), [field]: value }
        expect(outcome(() => math[type].fromJSON(json))).toBe(outcome(() => derived.fromJSON(json)))
      }
  })

  it('has the same names as a term and as a node', () => {
    const term = toTerm(sample())
    const symbols = (part) =>
      part.kind === 'symbol' ? [part.name] : formOf(part).children(part).flatMap(symbols)
    expect(term.kind).toBe(kind)
    expect(symbols(term)).toEqual(
      sample()
        .filter(math.isSymbolNode)
        .map(({ name }) => name),
    )
    expect(unboundNames(term)).toEqual(freeVariables(sample()))
  })
})

it('bundles the parser, the table and free variables without nodes or printers', async () => {
  const { metafile } = await build({
    entryPoints: ['parser', 'forms', 'unbound-names'].map((name) => `src/expression/syntax/${name}.ts`),
    bundle: true,
    packages: 'external',
    outdir: 'unwritten',
    write: false,
    metafile: true,
  })
  expect(Object.keys(metafile.inputs).filter((path) => /expression\/(nodes|print)\//.test(path))).toEqual([])
})

it('finds the free variables of a tree of any depth', () => {
  let tree = new SymbolNode('x')
  for (let i = 0; i < 20_000; i++) tree = new OperatorNode('^', 'pow', [new SymbolNode('y'), tree])
  expect(freeVariables(tree)).toEqual(['y', 'x'])
})

it('hides the span of a node, yet gives it to errors in any part of the tree', () => {
  const tree = parse('1 + nothing')
  deepStrictEqual(tree, new OperatorNode('+', 'add', [new ConstantNode(1), new SymbolNode('nothing')]))
  expect(() => tree.args[1].evaluate()).toThrow(expect.objectContaining({ span: { start: 4, end: 11 } }))
})
