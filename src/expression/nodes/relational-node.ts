import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { FORMS } from '../syntax/forms.js'
import { requireThat } from './children.js'
import { withForm } from './form-methods.js'
import { createNode, type MathNode } from './node.js'

/** A chain of comparisons, such as `a < b <= c`. */
export interface RelationalNode<Operands extends MathNode[] = MathNode[]> extends MathNode {
  readonly type: 'RelationalNode'
  readonly isRelationalNode: true
  conditionals: string[]
  params: Operands
}

export interface RelationalNodeCtor {
  new <Operands extends MathNode[]>(conditionals: string[], params: Operands): RelationalNode<Operands>
  fromJSON(json: { conditionals: string[]; params: MathNode[] }): RelationalNode
}

export const createRelationalNode: Factory<'RelationalNode', RelationalNodeCtor> = defineValue(
  'RelationalNode',
  [createNode],
  ({ Node }) => {
    class RelationalNode extends Node {
      declare readonly type: 'RelationalNode'
      declare readonly isRelationalNode: true
      conditionals: string[]
      params: MathNode[]

      constructor(conditionals: string[], params: MathNode[]) {
        super()
        requireThat(Array.isArray(conditionals), 'Parameter conditionals must be an array')
        requireThat(Array.isArray(params), 'Parameter params must be an array')
        requireThat(
          conditionals.length === params.length - 1,
          'Parameter params must contain exactly one more element than parameter conditionals',
        )

        this.conditionals = conditionals
        this.params = params
      }
    }
    return withForm<RelationalNodeCtor>(RelationalNode, FORMS.relational)
  },
  { isClass: true },
)
export const RelationalNodeDependencies: Dependencies = { createRelationalNode }
