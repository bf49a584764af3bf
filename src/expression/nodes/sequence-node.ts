import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { FORMS } from '../syntax/forms.js'
import { isAnyNode, requireThat } from './children.js'
import { withForm } from './form-methods.js'
import { createNode, type MathNode } from './node.js'

/** `(a = 2; a + 1)`: statements whose variables are local, and whose last one gives the value. */
export interface SequenceNode extends MathNode {
  readonly type: 'SequenceNode'
  readonly isSequenceNode: true
  statements: MathNode[]
}

export interface SequenceNodeCtor {
  new (statements: MathNode[]): SequenceNode
  fromJSON(json: { statements: MathNode[] }): SequenceNode
}

export const createSequenceNode: Factory<'SequenceNode', SequenceNodeCtor> = defineValue(
  'SequenceNode',
  [createNode],
  ({ Node }) => {
    class SequenceNode extends Node {
      declare readonly type: 'SequenceNode'
      declare readonly isSequenceNode: true
      statements: MathNode[]

      constructor(statements: MathNode[]) {
        super()
        requireThat(
          Array.isArray(statements) && statements.length > 0 && statements.every(isAnyNode),
          'Array containing at least one Node expected for parameter "statements"',
        )
        this.statements = statements
      }
    }
    return withForm<SequenceNodeCtor>(SequenceNode, FORMS.sequence)
  },
  { isClass: true, soft: true },
)
export const SequenceNodeDependencies: Dependencies = { createSequenceNode }
