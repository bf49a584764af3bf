import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathNode } from '../../expression/nodes/node.js'
import { createParse } from '../../expression/parse.js'

export interface LeafCount {
  /**
   * The number of constants, variables and function names in an expression: a measure of its complexity.
   * @example leafCount("a * x + sin(2)") // 4
   * @see simplify
   */
  (expression: MathNode | string): number
}

export const createLeafCount: Factory<'leafCount', LeafCount> = defineFunction(
  'leafCount',
  [createParse],
  () =>
    signatures({
      Node: (root) => {
        let leaves = 0
        let previous: MathNode | undefined
        // Parents come first, so each node is a leaf until its first child follows it.
        root.traverse((node, _path, parent) => {
          if (parent !== previous) leaves++
          previous = node
        })
        return leaves
      },
    }),
)
export const leafCountDependencies: Dependencies = { createLeafCount }
