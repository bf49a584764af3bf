import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { FORMS } from '../syntax/forms.js'
import { isAnyNode, requireThat } from './children.js'
import { withForm } from './form-methods.js'
import { createNode, type MathNode } from './node.js'

type Parameter = string | { name: string; type?: string }

/** `name(params) = expr`. */
export interface FunctionAssignmentNode<Body extends MathNode = MathNode> extends MathNode {
  readonly type: 'FunctionAssignmentNode'
  readonly isFunctionAssignmentNode: true
  name: string
  params: string[]
  expr: Body
  types: string[]
}

export interface FunctionAssignmentNodeCtor {
  new <Body extends MathNode>(name: string, params: Parameter[], expr: Body): FunctionAssignmentNode<Body>
  fromJSON(json: { name: string; params: Parameter[]; expr: MathNode }): FunctionAssignmentNode
}

export const createFunctionAssignmentNode: Factory<'FunctionAssignmentNode', FunctionAssignmentNodeCtor> =
  defineValue(
    'FunctionAssignmentNode',
    [createNode],
    ({ Node }) => {
      class FunctionAssignmentNode extends Node {
        declare readonly type: 'FunctionAssignmentNode'
        declare readonly isFunctionAssignmentNode: true
        name: string
        params: string[]
        expr: MathNode
        types: string[]

        constructor(name: string, params: Parameter[], expr: MathNode) {
          super()
          requireThat(typeof name === 'string', 'String expected for parameter "name"')
          requireThat(
            Array.isArray(params),
            'Array containing strings or objects expected for parameter "params"',
          )
          requireThat(isAnyNode(expr), 'Node expected for parameter "expr"')
          if (name === 'end') throw new Error('Illegal function name, "end" is a reserved keyword')
          this.name = name
          this.params = params.map((param) => (typeof param === 'string' ? param : param.name))
          this.types = params.map((param) => (typeof param === 'string' ? 'any' : (param.type ?? 'any')))
          this.expr = expr
          const repeated = this.params.find((param, i) => this.params.indexOf(param) < i)
          if (repeated) throw new Error(`Duplicate parameter name "${repeated}"`)
        }
      }
      return withForm<FunctionAssignmentNodeCtor>(FunctionAssignmentNode, FORMS.definition)
    },
    { isClass: true },
  )
export const FunctionAssignmentNodeDependencies: Dependencies = { createFunctionAssignmentNode }
