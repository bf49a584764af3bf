/**
 * The language on the default instance. An expression can name any function, so importing one of
 * these brings the whole library; that is why they are not bound beside their factories.
 */

import { bind, defaultRegistry } from '../core/instance/bind.js'
import { valueSlot } from '../core/instance/registry.js'
import type { Unchecked } from '../core/types.js'
import type { OperatorNodeFn, OperatorNodeOp } from '../expression/nodes/operator-names.js'
import { factories } from './all.js'
import type { ChainStart } from './chain-types.js'
import { config } from './default-instance.js'
import * as language from './language.js'

for (const factory of factories) defaultRegistry.install(factory)
defaultRegistry.slots.set('config', valueSlot(config))

export const chain: ChainStart = bind(language.createChain) as ChainStart
export const compile: language.Compile = bind(language.createCompile)
export const evaluate: language.Evaluate = bind(language.createEvaluate)
export const evaluateAsync: language.EvaluateAsync = bind(language.createEvaluateAsync)
export const checkFormula: language.CheckFormula = bind(language.createCheckFormula)
export const completions: language.Completions = bind(language.createCompletions)
export const createSheet: language.CreateSheet = bind(language.createCreateSheet)
export const freeVariables: language.FreeVariables = bind(language.createFreeVariables)
export const help: language.HelpFunction = bind(language.createHelp)
export const parse: language.ParseFunction = bind(language.createParse)
export const parseTex: language.ParseTex = bind(language.createParseTex)
export const parser: language.ParserFunction = bind(language.createParser)

export const derivative: language.Derivative = bind(language.createDerivative)
export const expand: language.Expand = bind(language.createExpand)
export const factorize: language.Factorize = bind(language.createFactorize)
export const solve: language.Solve = bind(language.createSolve)
export const taylor: language.Taylor = bind(language.createTaylor)
export const integrate: language.Integrate = bind(language.createIntegrate)
export const limitOf: language.LimitOf = bind(language.createLimitOf)
export const summation: language.Summation = bind(language.createSummation)
export const partialFractions: language.PartialFractions = bind(language.createPartialFractions)
export const cancelFactors: language.CancelFactors = bind(language.createCancelFactors)
export const simplifyTrig: language.SimplifyTrig = bind(language.createSimplifyTrig)
export const solveInequality: language.SolveInequality = bind(language.createSolveInequality)
export const solveSystem: language.SolveSystem = bind(language.createSolveSystem)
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
export type Sheet = language.Sheet
export const Sheet: language.SheetCtor = bind(language.createSheetClass)
export type Node = language.MathNode
export const Node: language.NodeCtor = bind(language.createNode)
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
export type ConditionalNode<
  Test extends language.MathNode = language.MathNode,
  Then extends language.MathNode = language.MathNode,
  Else extends language.MathNode = language.MathNode,
> = language.ConditionalNode<Test, Then, Else>
export const ConditionalNode: language.ConditionalNodeCtor = bind(language.createConditionalNode)
export type ConstantNode<Value = Unchecked> = language.ConstantNode<Value>
export const ConstantNode: language.ConstantNodeCtor = bind(language.createConstantNode)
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
export type IndexNode<Parts extends language.MathNode[] = language.MathNode[]> = language.IndexNode<Parts>
export const IndexNode: language.IndexNodeCtor = bind(language.createIndexNode)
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
export type RangeNode<
  Start extends language.MathNode = language.MathNode,
  End extends language.MathNode = language.MathNode,
  Step extends language.MathNode = language.MathNode,
> = language.RangeNode<Start, End, Step>
export const RangeNode: language.RangeNodeCtor = bind(language.createRangeNode)
export type RelationalNode<Operands extends language.MathNode[] = language.MathNode[]> =
  language.RelationalNode<Operands>
export const RelationalNode: language.RelationalNodeCtor = bind(language.createRelationalNode)
export type SequenceNode = language.SequenceNode
export const SequenceNode: language.SequenceNodeCtor = bind(language.createSequenceNode)
export type SymbolNode = language.SymbolNode
export const SymbolNode: language.SymbolNodeCtor = bind(language.createSymbolNode)

export const replacer: language.Replacer = bind(language.createReplacer)
export const reviver: language.Reviver = bind(language.createReviver)
export const sandbox: language.SandboxFunction = bind(language.createSandbox)
