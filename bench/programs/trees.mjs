// Programs that read, change and print the trees of formulas.

const dependencies = {
  name: 'cell-dependencies',
  family: 'trees',
  // Finds what each cell of a sheet reads, writes those cells into it, and evaluates the result.
  input: (random) =>
    random.list(24, (i) => {
      const cell = () => (i < 4 ? random(1, 9).toFixed(2) : `c${random.int(0, 3)}`)
      return random.pick([
        () => `max(${cell()}, ${cell()}) * (1 + ${cell()} / 100)`,
        () => `${cell()} > ${cell()} ? ${cell()} - 1 : -${cell()}`,
        () => `sum([${cell()}, ${cell()}, 2 ${cell().replace(/^\d.*/, 'pi')}])`,
      ])()
    }),
  run(math, cells) {
    const trees = cells.map((text) => math.parse(text))
    const isCell = (node) => math.isSymbolNode(node) && /^c\d/.test(node.name)
    return trees.map((tree) => {
      const reads = new Set()
      tree.traverse((node) => {
        if (isCell(node)) reads.add(node.name)
      })
      const whole = tree.transform((node) =>
        isCell(node) ? new math.ParenthesisNode(trees[node.name.slice(1)].cloneDeep()) : node,
      )
      return [[...reads], whole.toString(), whole.evaluate()]
    })
  },
}

const worksheet = {
  name: 'worksheet',
  family: 'trees',
  // Builds polynomials from nodes, and prints them as text, LaTeX and HTML, also through a handler.
  input: (random) => random.table(20, 5, () => random.int(2, 99)),
  run(math, rows) {
    const { ConstantNode, FunctionNode, OperatorNode, SymbolNode } = math
    const handler = (node, options) =>
      node.fn === 'pow' ? `pow(${node.args.map((arg) => arg.toString(options)).join(', ')})` : undefined
    return rows.map((coefficients) => {
      const sum = coefficients
        .map((c, power) => {
          const raised = new OperatorNode('^', 'pow', [new SymbolNode('x'), new ConstantNode(power)])
          return new OperatorNode('*', 'multiply', [new ConstantNode(c), raised])
        })
        .reduce((left, right, i) =>
          i % 2
            ? new OperatorNode('-', 'subtract', [left, right])
            : new OperatorNode('+', 'add', [left, right]),
        )
      const tree = new FunctionNode('sqrt', [sum])
      const text = tree.toString()
      return [text, tree.toTex(), tree.toHTML(), tree.toString({ handler }), math.parse(text).equals(tree)]
    })
  },
}

export const programs = [dependencies, worksheet]
