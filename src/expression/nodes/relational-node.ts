import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { mapList, requireThat, visitList } from './children.js'
import { createNode, type Mapper, type MathNode, type NodeJSON, type Visitor } from './node.js'

/** A chain of comparisons, such as `a < b <= c`. */
export interface RelationalNode<Operands extends MathNode[] = MathNode[]> extends MathNode {
  readonly type: 'RelationalNode'
  readonly isRelationalNode: true
  conditionals: string[]
  params: Operands
}

export interface RelationalNodeCtor {
  new (conditionals: string[], params: MathNode[]): RelationalNode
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

      override forEach(visit: Visitor): void {
        visitList(this, 'params', this.params, visit)
      }

      override map(replace: Mapper): RelationalNode {
        return new RelationalNode([...this.conditionals], mapList(this, 'params', this.params, replace))
      }

      override toJSON(): NodeJSON {
        return { mathjs: 'RelationalNode', conditionals: this.conditionals, params: this.params }
      }

      static fromJSON(json: { conditionals: string[]; params: MathNode[] }): RelationalNode {
        return new RelationalNode(json.conditionals, json.params)
      }
    }
    brand(RelationalNode, 'RelationalNode')
    return RelationalNode
  },
  { isClass: true },
)
export const RelationalNodeDependencies: Dependencies = { createRelationalNode }
