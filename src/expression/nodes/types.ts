import type * as nodeTests from '../../core/is-node.js'
import type { AccessorNode, AccessorNodeCtor } from './accessor-node.js'
import type { ArrayNode, ArrayNodeCtor } from './array-node.js'
import type { ArrowNode, ArrowNodeCtor } from './arrow-node.js'
import type { AssignmentNode, AssignmentNodeCtor } from './assignment-node.js'
import type { BlockNode, BlockNodeCtor } from './block-node.js'
import type { ConditionalNode, ConditionalNodeCtor } from './conditional-node.js'
import type { ConstantNode, ConstantNodeCtor } from './constant-node.js'
import type { FunctionAssignmentNode, FunctionAssignmentNodeCtor } from './function-assignment-node.js'
import type { FunctionNode, FunctionNodeCtor } from './function-node.js'
import type { IndexNode, IndexNodeCtor } from './index-node.js'
import type { ObjectNode, ObjectNodeCtor } from './object-node.js'
import type { OperatorNode, OperatorNodeCtor } from './operator-node.js'
import type { ParenthesisNode, ParenthesisNodeCtor } from './parenthesis-node.js'
import type { RangeNode, RangeNodeCtor } from './range-node.js'
import type { RelationalNode, RelationalNodeCtor } from './relational-node.js'
import type { SequenceNode, SequenceNodeCtor } from './sequence-node.js'
import type { SymbolNode, SymbolNodeCtor } from './symbol-node.js'

export interface NodesByType {
  AccessorNode: AccessorNode
  ArrayNode: ArrayNode
  ArrowNode: ArrowNode
  AssignmentNode: AssignmentNode
  BlockNode: BlockNode
  ConditionalNode: ConditionalNode
  ConstantNode: ConstantNode
  FunctionAssignmentNode: FunctionAssignmentNode
  FunctionNode: FunctionNode
  IndexNode: IndexNode
  ObjectNode: ObjectNode
  OperatorNode: OperatorNode
  ParenthesisNode: ParenthesisNode
  RangeNode: RangeNode
  RelationalNode: RelationalNode
  SequenceNode: SequenceNode
  SymbolNode: SymbolNode
}

export interface NodeClasses {
  AccessorNode: AccessorNodeCtor
  ArrayNode: ArrayNodeCtor
  ArrowNode: ArrowNodeCtor
  AssignmentNode: AssignmentNodeCtor
  BlockNode: BlockNodeCtor
  ConditionalNode: ConditionalNodeCtor
  ConstantNode: ConstantNodeCtor
  FunctionAssignmentNode: FunctionAssignmentNodeCtor
  FunctionNode: FunctionNodeCtor
  IndexNode: IndexNodeCtor
  ObjectNode: ObjectNodeCtor
  OperatorNode: OperatorNodeCtor
  ParenthesisNode: ParenthesisNodeCtor
  RangeNode: RangeNodeCtor
  RelationalNode: RelationalNodeCtor
  SequenceNode: SequenceNodeCtor
  SymbolNode: SymbolNodeCtor
}

/** Any of the built-in nodes, told apart by its `type`. */
export type BuiltInNode = {
  [Type in keyof NodesByType]: NodesByType[Type] & { type: Type }
}[keyof NodesByType]

/** Fails to compile where a list lacks one of the names. */
export type Covers<List extends Record<Names, unknown>, Names extends string> = List

type _Classes = Covers<NodeClasses, keyof NodesByType>
type _TypeTests = Covers<typeof nodeTests, `is${keyof NodesByType}`>
