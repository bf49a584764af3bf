/** The language on the default instance. An expression can name any function, so this brings them all. */

import { valueSlot } from '../../core/instance/registry.js'
import type { Unchecked } from '../../core/types.js'
import type { OperatorNodeFn, OperatorNodeOp } from '../../expression/nodes/operator-names.js'
import { factories } from './all.js'
import type { ChainStart } from './chain-types.js'
import { config } from './config.js'
import * as language from './language.js'
import { bind, registry } from './registry.js'

for (const factory of factories) registry.install(factory)
registry.slots.set('config', valueSlot(config))

export type AccessorNode<Target extends language.MathNode = language.MathNode> = language.AccessorNode<Target>
export const AccessorNode: language.AccessorNodeCtor = bind(language.createAccessorNode)
export type ArrayNode<Items extends language.MathNode[] = language.MathNode[]> = language.ArrayNode<Items>
export const ArrayNode: language.ArrayNodeCtor = bind(language.createArrayNode)
export type ArrowNode<Body extends language.MathNode = language.MathNode> = language.ArrowNode<Body>
export const ArrowNode: language.ArrowNodeCtor = bind(language.createArrowNode)
export type AssignmentNode<Value extends language.MathNode = language.MathNode> =
  language.AssignmentNode<Value>
export const AssignmentNode: language.AssignmentNodeCtor = bind(language.createAssignmentNode)
export type BlockNode<Statement extends language.MathNode = language.MathNode> = language.BlockNode<Statement>
export const BlockNode: language.BlockNodeCtor = bind(language.createBlockNode)
export type Chain = language.Chain
export const Chain: language.ChainCtor = bind(language.createChainClass)
export type ConditionalNode<
  Test extends language.MathNode = language.MathNode,
  Then extends language.MathNode = language.MathNode,
  Else extends language.MathNode = language.MathNode,
> = language.ConditionalNode<Test, Then, Else>
export const ConditionalNode: language.ConditionalNodeCtor = bind(language.createConditionalNode)
export type ConstantNode<Value = Unchecked> = language.ConstantNode<Value>
export const ConstantNode: language.ConstantNodeCtor = bind(language.createConstantNode)
export const chain: ChainStart = bind(language.createChain)
export const compile: language.Compile = bind(language.createCompile)
export const derivative: language.Derivative = bind(language.createDerivative)
export const evaluate: language.Evaluate = bind(language.createEvaluate)
export type FunctionAssignmentNode<Body extends language.MathNode = language.MathNode> =
  language.FunctionAssignmentNode<Body>
export const FunctionAssignmentNode: language.FunctionAssignmentNodeCtor = bind(
  language.createFunctionAssignmentNode,
)
export type FunctionNode<
  Fn = language.Callee,
  Args extends language.MathNode[] = language.MathNode[],
> = language.FunctionNode<Fn, Args>
export const FunctionNode: language.FunctionNodeCtor = bind(language.createFunctionNode)
export type Help = language.Help
export const Help: language.HelpCtor = bind(language.createHelpClass)
export const help: language.HelpFunction = bind(language.createHelp)
export type IndexNode<Parts extends language.MathNode[] = language.MathNode[]> = language.IndexNode<Parts>
export const IndexNode: language.IndexNodeCtor = bind(language.createIndexNode)
export type Node = language.MathNode
export const Node: language.NodeCtor = bind(language.createNode)
export type ObjectNode<
  Properties extends Record<string, language.MathNode> = Record<string, language.MathNode>,
> = language.ObjectNode<Properties>
export const ObjectNode: language.ObjectNodeCtor = bind(language.createObjectNode)
export type OperatorNode<
  Op extends string = OperatorNodeOp,
  Fn extends string = OperatorNodeFn,
  Args extends language.MathNode[] = language.MathNode[],
> = language.OperatorNode<Op, Fn, Args>
export const OperatorNode: language.OperatorNodeCtor = bind(language.createOperatorNode)
export type ParenthesisNode<Content extends language.MathNode = language.MathNode> =
  language.ParenthesisNode<Content>
export const ParenthesisNode: language.ParenthesisNodeCtor = bind(language.createParenthesisNode)
export type Parser = language.Parser
export const Parser: language.ParserCtor = bind(language.createParserClass)
export const parse: language.ParseFunction = bind(language.createParse)
export const parser: language.ParserFunction = bind(language.createParser)
export type RangeNode<
  Start extends language.MathNode = language.MathNode,
  End extends language.MathNode = language.MathNode,
  Step extends language.MathNode = language.MathNode,
> = language.RangeNode<Start, End, Step>
export const RangeNode: language.RangeNodeCtor = bind(language.createRangeNode)
export type RelationalNode<Operands extends language.MathNode[] = language.MathNode[]> =
  language.RelationalNode<Operands>
export const RelationalNode: language.RelationalNodeCtor = bind(language.createRelationalNode)
export const rationalize: language.Rationalize = bind(language.createRationalize)
export const replacer: language.Replacer = bind(language.createReplacer)
export const resolve: language.Resolve = bind(language.createResolve)
export const reviver: language.Reviver = bind(language.createReviver)
export type SequenceNode = language.SequenceNode
export const SequenceNode: language.SequenceNodeCtor = bind(language.createSequenceNode)
export type SymbolNode = language.SymbolNode
export const SymbolNode: language.SymbolNodeCtor = bind(language.createSymbolNode)
export const simplify: language.Simplify = bind(language.createSimplify)
export const simplifyConstant: language.SimplifyConstant = bind(language.createSimplifyConstant)
export const simplifyCore: language.SimplifyCore = bind(language.createSimplifyCore)
