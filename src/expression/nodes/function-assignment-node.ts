import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { createNode, type MathNode } from './node.js'

/** `name(params) = expr`. */
export interface FunctionAssignmentNode extends MathNode {
  name: string
  params: string[]
  expr: MathNode
  types: string[]
}

export interface FunctionAssignmentNodeCtor {
  new (
    name: string,
    params: (string | { name: string; type: string })[],
    expr: MathNode,
  ): FunctionAssignmentNode
}

export const createFunctionAssignmentNode: Factory<'FunctionAssignmentNode', FunctionAssignmentNodeCtor> =
  defineValue(
    'FunctionAssignmentNode',
    [createNode],
    ({ Node }) => {
      class FunctionAssignmentNode extends Node {
        name: string
        params: string[]
        expr: MathNode
        types: string[]

        constructor(name: string, params: (string | { name: string; type: string })[], expr: MathNode) {
          super()
          this.name = name
          this.params = params.map((param) => (typeof param === 'string' ? param : param.name))
          this.types = params.map((param) => (typeof param === 'string' ? 'any' : param.type))
          this.expr = expr
        }
      }
      brand(FunctionAssignmentNode, 'FunctionAssignmentNode')
      return FunctionAssignmentNode
    },
    { isClass: true },
  )
export const FunctionAssignmentNodeDependencies: Dependencies = { createFunctionAssignmentNode }
