import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { checkedField, text } from '../../core/json-fields.js'
import { FORMS } from '../syntax/forms.js'
import { requireThat } from './children.js'
import { asCopyOf } from './confinement.js'
import { withForm } from './form-methods.js'
import { createNode, type MathNode, type NodeJSON } from './node.js'

/** A name. */
export interface SymbolNode extends MathNode {
  readonly type: 'SymbolNode'
  readonly isSymbolNode: true
  name: string
}

export interface SymbolNodeCtor {
  new (name: string): SymbolNode
  /** Decides what an unknown name means. Replace it to supply a value in place of the error. */
  onUndefinedSymbol(name: string): unknown
  fromJSON(json: { name: string }): SymbolNode
}

export const createSymbolNode: Factory<'SymbolNode', SymbolNodeCtor> = defineValue(
  'SymbolNode',
  [createNode],
  ({ Node }) => {
    class SymbolNode extends Node {
      declare readonly type: 'SymbolNode'
      declare readonly isSymbolNode: true
      name: string

      constructor(name: string) {
        super()
        requireThat(typeof name === 'string', 'String expected for parameter "name"')

        this.name = name
      }

      static onUndefinedSymbol(name: string): unknown {
        throw new Error(`Undefined symbol ${name}`)
      }

      static fromJSON({ name }: SymbolNode): SymbolNode {
        return new SymbolNode(checkedField('SymbolNode', 'name', name, text))
      }

      override toJSON(): NodeJSON {
        return { mathjs: 'SymbolNode', name: this.name }
      }

      override map(): MathNode {
        return asCopyOf(this, new SymbolNode(this.name))
      }
    }
    Object.assign(SymbolNode.onUndefinedSymbol, { isBuiltIn: true })
    return withForm<SymbolNodeCtor>(SymbolNode, FORMS.symbol)
  },
  { isClass: true },
)
export const SymbolNodeDependencies: Dependencies = { createSymbolNode }
