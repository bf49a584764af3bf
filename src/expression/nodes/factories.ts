import type { AnyFactory } from '../../core/instance/factory.js'
import { createAccessorNode } from './accessor-node.js'
import { createArrayNode } from './array-node.js'
import { createArrowNode } from './arrow-node.js'
import { createAssignmentNode } from './assignment-node.js'
import { createBlockNode } from './block-node.js'
import { createConditionalNode } from './conditional-node.js'
import { createConstantNode } from './constant-node.js'
import { createFunctionAssignmentNode } from './function-assignment-node.js'
import { createFunctionNode } from './function-node.js'
import { createIndexNode } from './index-node.js'
import { createObjectNode } from './object-node.js'
import { createOperatorNode } from './operator-node.js'
import { createParenthesisNode } from './parenthesis-node.js'
import { createRangeNode } from './range-node.js'
import { createRelationalNode } from './relational-node.js'
import { createSequenceNode } from './sequence-node.js'
import { createSymbolNode } from './symbol-node.js'
import type { NodesByType } from './types.js'

export const nodeFactories: readonly AnyFactory[] = Object.values({
  AccessorNode: createAccessorNode,
  ArrayNode: createArrayNode,
  ArrowNode: createArrowNode,
  AssignmentNode: createAssignmentNode,
  BlockNode: createBlockNode,
  ConditionalNode: createConditionalNode,
  ConstantNode: createConstantNode,
  FunctionAssignmentNode: createFunctionAssignmentNode,
  FunctionNode: createFunctionNode,
  IndexNode: createIndexNode,
  ObjectNode: createObjectNode,
  OperatorNode: createOperatorNode,
  ParenthesisNode: createParenthesisNode,
  RangeNode: createRangeNode,
  RelationalNode: createRelationalNode,
  SequenceNode: createSequenceNode,
  SymbolNode: createSymbolNode,
} satisfies Record<keyof NodesByType, AnyFactory>)
