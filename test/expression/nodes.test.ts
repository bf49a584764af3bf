import { describe, expect, it } from 'vitest'
import { all, create } from '../../src/index.js'

const math = create(all)
const { parse, ConstantNode, SymbolNode, OperatorNode, FunctionNode, Node } = math

const SOURCES = [
  'a[1, 2:end]',
  'a?.b',
  '[1, 2; 3, x]',
  '(1, x)',
  'a = 2',
  'a.b[1] = 2',
  'a; b\nc',
  'a ? b : c',
  'f(x, y) = x + y',
  'f?.(x)',
  '{a: 1, b: x}',
  '-(2 x)!',
  '1:2:9',
  'a < b <= c',
]

describe.each(SOURCES)('%j', (source) => {
  const node = parse(source)

  it('is copied whole', () => {
    const originals = new Set(node.filter(() => true))
    expect(node.clone()).toEqual(node)
    expect(node.cloneDeep().equals(node)).toBe(true)
    expect(node.cloneDeep().filter((part) => originals.has(part))).toEqual([])
  })

  it('equals no other tree', () => {
    expect(SOURCES.filter((other) => node.equals(parse(other)))).toEqual([source])
  })

  it('survives JSON and printing', () => {
    expect(JSON.parse(JSON.stringify(node), math.reviver)).toEqual(node)
    expect(parse(node.toString())).toEqual(node)
  })

  it('gives paths that lead to the children', () => {
    node.traverse((child, path, parent) => {
      if (parent) expect(new Function('parent', `return parent.${path}`)(parent)).toBe(child)
    })
  })
})

describe('nodes', () => {
  it('transforms from the top down, and not inside replacements', () => {
    const seen = []
    const result = parse('x + f(x) * 2').transform((node) => {
      seen.push(String(node))
      return node.name === 'x' ? parse('x - 1') : node
    })
    expect(String(result)).toBe('x - 1 + f(x - 1) * 2')
    expect(seen).toEqual(['x + f(x) * 2', 'x', 'f(x) * 2', 'f(x)', 'f', 'x', '2'])
  })

  it('handles a sum of 50,000 terms', () => {
    const text = Array(50_000).fill('x').join(' + ')
    const sum = parse(text)
    expect(sum.cloneDeep().equals(sum)).toBe(true)
    expect(sum.toString()).toBe(text)
    expect(sum.toTex()).toBe(` ${text.replaceAll(' +', '+')}`)
    expect(math.leafCount(sum)).toBe(50_000)
  }, 30_000)

  it('prints and compiles a chain of percentages, whose tree holds each part twice', () => {
    expect(String(parse('(a + 5%) - 2%'))).toBe('(a + a * 5 / 100) - (a + a * 5 / 100) * 2 / 100')
    const operand = new SymbolNode('a')
    let count = 0
    operand.toString = () => `a${count++}`
    const grow = (whole) =>
      new OperatorNode('+', 'add', [whole, new OperatorNode('*', 'multiply', [whole, new ConstantNode(2)])])
    expect(String(grow(grow(operand)))).toBe('a0 + a0 * 2 + (a0 + a0 * 2) * 2')
    expect(
      parse(`${'('.repeat(12)}a${' + 100%)'.repeat(12)}`)
        .compile()
        .evaluate({ a: 1 }),
    ).toBe(4096)
  })

  it('checks what it is built from', () => {
    expect(() => new OperatorNode('+', 'add', [1])).toThrow('Array containing Nodes expected')
    expect(() => new math.AssignmentNode(new SymbolNode('end'), new ConstantNode(1))).toThrow('"end"')
    expect(() => new math.IndexNode([new ConstantNode(1)], true)).toThrow('dotNotation')
    expect(() => parse('1 + 2').map(() => 3)).toThrow('must return a Node')
    expect(() => new OperatorNode('@', 'at', [parse('1')]).compile()).toThrow('Function at missing')
  })

  it('describes itself', () => {
    expect(new FunctionNode('sin', []).getIdentifier()).toBe('FunctionNode:sin')
    expect(parse('((a - b))').getContent().getIdentifier()).toBe('OperatorNode:subtract')
    expect([parse('a.b').name, parse('a.b = 1').name, parse('a = 1').name]).toEqual(['b', 'b', 'a'])
    expect([parse('-a').isUnary(), parse('-a').isBinary(), parse('1:end').needsEnd()]).toEqual([
      true,
      false,
      true,
    ])
  })

  it('lets a subclass evaluate and print itself', () => {
    class Answer extends Node {
      _compile() {
        return () => 42
      }
      _toString() {
        return 'answer'
      }
    }
    const node = parse('answer + 1', { nodes: { answer: Answer } })
    expect([node.evaluate(), String(node)]).toEqual([43, 'answer + 1'])
    for (const method of ['clone', 'forEach', 'map', 'toJSON', 'toTex', 'toHTML'])
      expect(() => new Answer()[method]()).toThrow(/Node/)
  })
})

describe('JSON of a parser and of help', () => {
  it('keeps variables and functions', () => {
    const parser = math.parser()
    parser.evaluate('k = 3; f(x) = k x; g = f; f = 5')
    const copy = JSON.parse(JSON.stringify(parser), math.reviver)
    expect(copy.evaluate('g(2) + f')).toBe(11)
    parser.set('external', Math.sin)
    expect(() => parser.toJSON()).toThrow('Cannot serialize external function external')
  })

  it('runs nothing but definitions', () => {
    expect(() => math.Parser.fromJSON({ functions: { f: 'config({ precision: 3 })' } })).toThrow(
      'not a function definition',
    )
  })

  it('keeps help', () => {
    const help = math.help('sqrt')
    expect(JSON.parse(JSON.stringify(help), math.reviver).valueOf()).toBe(help.toString())
  })
})
