/**
 * The language on the default instance. An expression can name any function, so importing one of
 * these brings the whole library; that is why they are not bound beside their factories.
 */
import { bind, defaultRegistry } from '../core/bind.js'
import { valueSlot } from '../core/registry.js'
import { factories } from './all.js'
import { config } from './default-instance.js'
import * as language from './language.js'

for (const factory of factories) defaultRegistry.install(factory)
defaultRegistry.slots.set('config', valueSlot(config))

export const chain: language.ChainFunction = bind(language.createChain)
export const compile: language.Compile = bind(language.createCompile)
export const evaluate: language.Evaluate = bind(language.createEvaluate)
export const help: language.HelpFunction = bind(language.createHelp)
export const parse: language.ParseFunction = bind(language.createParse)
export const parser: language.ParserFunction = bind(language.createParser)

export const derivative: language.Derivative = bind(language.createDerivative)
export const expand: language.Expand = bind(language.createExpand)
export const factorize: language.Factorize = bind(language.createFactorize)
export const solve: language.Solve = bind(language.createSolve)
export const taylor: language.Taylor = bind(language.createTaylor)
export const leafCount: language.LeafCount = bind(language.createLeafCount)
export const rationalize: language.Rationalize = bind(language.createRationalize)
export const resolve: language.Resolve = bind(language.createResolve)
export const simplify: language.Simplify = bind(language.createSimplify)
export const simplifyConstant: language.SimplifyConstant = bind(language.createSimplifyConstant)
export const simplifyCore: language.SimplifyCore = bind(language.createSimplifyCore)
export const symbolicEqual: language.SymbolicEqual = bind(language.createSymbolicEqual)

export type Chain = language.Chain
export const Chain: language.ChainCtor = bind(language.createChainClass)
export type Help = language.Help
export const Help: language.HelpCtor = bind(language.createHelpClass)
export type Parser = language.Parser
export const Parser: language.ParserCtor = bind(language.createParserClass)
export type Node = language.MathNode
export const Node: language.NodeCtor = bind(language.createNode)
export type AccessorNode = language.AccessorNode
export const AccessorNode: language.AccessorNodeCtor = bind(language.createAccessorNode)
export type ArrayNode = language.ArrayNode
export const ArrayNode: language.ArrayNodeCtor = bind(language.createArrayNode)
export type AssignmentNode = language.AssignmentNode
export const AssignmentNode: language.AssignmentNodeCtor = bind(language.createAssignmentNode)
export type BlockNode = language.BlockNode
export const BlockNode: language.BlockNodeCtor = bind(language.createBlockNode)
export type ConditionalNode = language.ConditionalNode
export const ConditionalNode: language.ConditionalNodeCtor = bind(language.createConditionalNode)
export type ConstantNode = language.ConstantNode
export const ConstantNode: language.ConstantNodeCtor = bind(language.createConstantNode)
export type FunctionAssignmentNode = language.FunctionAssignmentNode
export const FunctionAssignmentNode: language.FunctionAssignmentNodeCtor = bind(
  language.createFunctionAssignmentNode,
)
export type FunctionNode = language.FunctionNode
export const FunctionNode: language.FunctionNodeCtor = bind(language.createFunctionNode)
export type IndexNode = language.IndexNode
export const IndexNode: language.IndexNodeCtor = bind(language.createIndexNode)
export type ObjectNode = language.ObjectNode
export const ObjectNode: language.ObjectNodeCtor = bind(language.createObjectNode)
export type OperatorNode = language.OperatorNode
export const OperatorNode: language.OperatorNodeCtor = bind(language.createOperatorNode)
export type ParenthesisNode = language.ParenthesisNode
export const ParenthesisNode: language.ParenthesisNodeCtor = bind(language.createParenthesisNode)
export type RangeNode = language.RangeNode
export const RangeNode: language.RangeNodeCtor = bind(language.createRangeNode)
export type RelationalNode = language.RelationalNode
export const RelationalNode: language.RelationalNodeCtor = bind(language.createRelationalNode)
export type SymbolNode = language.SymbolNode
export const SymbolNode: language.SymbolNodeCtor = bind(language.createSymbolNode)

export const replacer: language.Replacer = bind(language.createReplacer)
export const reviver: language.Reviver = bind(language.createReviver)
export const sandbox: language.SandboxFunction = bind(language.createSandbox)
