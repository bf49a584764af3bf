import { brand } from '../../core/classes.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { createNode, type MathNode } from './node.js'

/** A name. */
export interface SymbolNode extends MathNode {
  name: string
}

export interface SymbolNodeCtor {
  new (name: string): SymbolNode
  /** Decides what an unknown name means. Replace it to supply a value in place of the error. */
  onUndefinedSymbol(name: string): unknown
}

export const createSymbolNode: Factory<'SymbolNode', SymbolNodeCtor> = defineValue(
  'SymbolNode',
  [createNode],
  ({ Node }) => {
    class SymbolNode extends Node {
      name: string

      constructor(name: string) {
        super()
        this.name = name
      }

      static onUndefinedSymbol(name: string): unknown {
        throw new Error(`Undefined symbol ${name}`)
      }
    }
    brand(SymbolNode, 'SymbolNode')
    return SymbolNode
  },
  { isClass: true },
)
export const SymbolNodeDependencies: Dependencies = { createSymbolNode }
