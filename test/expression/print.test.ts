import fc from 'fast-check'
import katex from 'katex'
import { describe, expect, it } from 'vitest'
import { all, create, docs } from '../../src/index.js'

const math = create(all)
const { parse, ConstantNode, SymbolNode, OperatorNode, FunctionNode } = math
const RUNS = { seed: 6, numRuns: 600 }

const BINARY = [
  ['+', 'add'],
  ['-', 'subtract'],
  ['*', 'multiply'],
  ['*', 'multiply', true],
  ['*', 'multiply', true],
  ['/', 'divide'],
  ['/', 'divide'],
  ['.*', 'dotMultiply'],
  ['^', 'pow'],
  ['.^', 'dotPow'],
  ['<', 'smaller'],
  ['==', 'equal'],
  ['and', 'and'],
  ['or', 'or'],
  ['??', 'nullish'],
]
const UNARY = [
  ['-', 'unaryMinus'],
  ['+', 'unaryPlus'],
  ['not', 'not'],
  ["'", 'ctranspose'],
  ['!', 'factorial'],
]

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.oneof(
      fc.constantFrom(2, 3, 5, -2, true).map((value) => new ConstantNode(value)),
      fc.constantFrom('x', 'y', 'v[2]', 'o.p', 'abs(x)').map((text) => parse(text)),
    ),
    {
      weight: 6,
      arbitrary: fc
        .tuple(fc.constantFrom(...BINARY), tie('tree'), tie('tree'))
        .map(([[op, fn, implicit], ...args]) => new OperatorNode(op, fn, args, implicit)),
    },
    fc
      .tuple(fc.constantFrom(...UNARY), tie('tree'))
      .map(([[op, fn], arg]) => new OperatorNode(op, fn, [arg])),
    tie('tree').map((content) => new math.ParenthesisNode(content)),
    fc.tuple(fc.subarray(['x', 'y']), tie('tree')).map(([params, body]) => new math.ArrowNode(params, body)),
    fc.array(tie('tree'), { minLength: 1, maxLength: 2 }).map((parts) => new math.SequenceNode(parts)),
    fc.tuple(tie('tree'), tie('tree'), tie('tree')).map((parts) => new math.ConditionalNode(...parts)),
    fc
      .tuple(tie('tree'), tie('tree'), tie('tree'))
      .map((parts) => new math.RelationalNode(['smaller', 'unequal'], parts)),
  ),
}))
const options = fc.record({
  parenthesis: fc.constantFrom('keep', 'auto', 'all'),
  implicit: fc.constantFrom('hide', 'show'),
})
const anyText = fc.string({ unit: fc.constantFrom(...'ab \\{}$&#^_%~<>"\'\n\t|é') })
const withText = (text) => [
  new ConstantNode(text),
  new SymbolNode(text),
  new FunctionNode(`f${text}`, []),
  new math.ObjectNode({ [text]: parse('1') }),
  new math.FunctionAssignmentNode(text, [text], parse('1')),
  new math.AccessorNode(parse('a'), new math.IndexNode([new ConstantNode(text)], true)),
  new OperatorNode(text, 'custom', [parse('1'), parse('2')]),
]
const render = (tex) => katex.renderToString(tex, { strict: false, output: 'mathml' })

describe('toString', () => {
  it('parses back to the same value, under every option', () => {
    const scope = { x: 1.5, y: 4, v: [7, 3], o: { p: 2 } }
    const valueAt = (node) => {
      try {
        return Number(node.evaluate(scope))
      } catch {
        return Number.NaN
      }
    }
    fc.assert(
      fc.property(tree, options, (node, how) => {
        const [expected, actual] = [valueAt(node), valueAt(parse(node.toString(how)))]
        if (Number.isFinite(expected))
          expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-9 * Math.abs(expected))
      }),
      RUNS,
    )
  })

  it.each([
    ['y 3', 'y 3'],
    ['a * (b mod c)', 'a * (b mod c)'],
    ['a * ((b mod c) * d)', 'a * (b mod c * d)'],
    ['a * (b / c)', 'a * b / c'],
    ['(a + b)[1]', '(a + b)[1]'],
    ['(a < b) < c', '(a < b) < c'],
    ['(a) (b + c)', '(a) (b + c)'],
    ['1 / (2 x)', '1 / (2 x)'],
    ['(1 / 2) x', '1 / 2 x'],
    ['a ? (1:3) : b', 'a ? (1:3) : b'],
    ['f?.(1)', 'f?.(1)'],
  ])('keeps the meaning of %s', (source, text) => {
    expect(parse(source).toString({ parenthesis: 'auto' })).toBe(text)
  })

  it('brackets a constant whose text holds an operator', () => {
    const put = (source, value) =>
      String(parse(source).transform((node) => (node.isSymbolNode ? new ConstantNode(value) : node)))
    expect(put('x ^ 2', -3)).toBe('(-3) ^ 2')
    expect(put('2 * x', math.complex(1, 2))).toBe('2 * (1 + 2i)')
    expect(put('2 / x', math.fraction(1, 3))).toBe('2 / (1/3)')
  })

  it('asks handlers first', () => {
    const node = parse('f(x) + g(x)')
    expect(node.toString({ handler: (part) => (part.name === 'x' ? 'X' : undefined) })).toBe('f(X) + g(X)')
    expect(node.toString({ handler: { f: ({ args }) => `<${args}>` } })).toBe('<x> + g(x)')
    expect(() => node.toString({ handler: 1 })).toThrow('Object or function expected')
  })
})

describe('toHTML', () => {
  const textOf = (html) => html.replace(/<\/?span[^>]*>/g, '')

  it('has the tokens of toString', () => {
    fc.assert(
      fc.property(tree, options, (node, how) => {
        expect(
          textOf(node.toHTML(how)).replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&#39;', "'"),
        ).toBe(node.toString(how).replaceAll(' ', ''))
      }),
      RUNS,
    )
  })

  it('lets no text become markup', () => {
    fc.assert(
      fc.property(anyText, (text) => {
        for (const node of withText(`<b>${text}`)) expect(textOf(node.toHTML())).not.toMatch(/[<>]/)
      }),
      { ...RUNS, numRuns: 100 },
    )
  })
})

describe('toTex', () => {
  it('renders in KaTeX', () => {
    fc.assert(
      fc.property(tree, options, (node, how) => render(node.toTex(how)).length > 0),
      RUNS,
    )
    const sources = [
      'a[1][2].b = ~x',
      "f(x)[1]' + square(x)' + (x^2)''",
      '45 deg^2 + 1e30^2',
      '(1, 2); {a: [1, [2]]}\n1:2',
      'f(alpha, Beta) = [[[1]]]',
      'derivative("x^2 {", "x")',
      'nthRoot(x, a[1]) + nthRoots(2, 10)',
    ]
    for (const source of sources) expect(render(parse(source).toTex())).toContain('<math')
  })

  it('renders a call of every function', () => {
    for (const name of Object.keys(docs)) {
      for (const args of ['', 'true', 'x^2, true', '1, 2, 3'])
        expect(render(new FunctionNode(name, parse(`f(${args})`).args).toTex())).toContain('<math')
    }
  })

  it('lets no text become a command', () => {
    fc.assert(
      fc.property(anyText, (text) => {
        for (const node of withText(`\\frac${text}`)) expect(render(node.toTex())).not.toContain('<mfrac')
      }),
      { ...RUNS, numRuns: 60 },
    )
  })

  it('groups the arguments of operators that are written as calls', () => {
    expect(parse('subtract(1, 2 + 3)').toTex()).toBe('\\left(1-\\left(2+3\\right)\\right)')
    expect(parse('multiply(1 + 2, 3)').toTex()).toBe('\\left(\\left(1+2\\right)\\cdot3\\right)')
  })

  it("uses a function's own notation, in its instance alone", () => {
    const own = create(all)
    const withTex = (toTex) => Object.assign(() => 0, { toTex })
    const slot = (name) => `\${${name}}`
    own.import({
      listed: withTex(`${slot('name')}[${slot('args')}|${slot('args[1]')}]$$`),
      called: withTex((node) => `n=${node.args.length}`),
      counted: withTex({ 1: `one${slot('args[0]')}` }),
      broken: withTex(slot('nothing')),
    })
    expect(own.parse('listed(1, 2) + called(1) + counted(3)').toTex()).toBe('listed[1,2|2]$+n=1+one3')
    expect(() => own.parse('broken()').toTex()).toThrow('Property nothing does not exist')
    expect(parse('called(1)').toTex()).toBe('\\mathrm{called}\\left(1\\right)')
  })
})
