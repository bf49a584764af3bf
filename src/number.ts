/** `mathwright/number`: plain numbers, bigints and arrays, on an instance of its own. */
export { all } from './entry/number/all.js'
export {
  AccessorNode,
  ArrayNode,
  ArrowNode,
  AssignmentNode,
  BlockNode,
  Chain,
  ConditionalNode,
  ConstantNode,
  chain,
  compile,
  derivative,
  evaluate,
  FunctionAssignmentNode,
  FunctionNode,
  Help,
  help,
  IndexNode,
  Node,
  ObjectNode,
  OperatorNode,
  ParenthesisNode,
  Parser,
  parse,
  parser,
  RangeNode,
  RelationalNode,
  rationalize,
  replacer,
  resolve,
  reviver,
  SequenceNode,
  SymbolNode,
  simplify,
  simplifyConstant,
  simplifyCore,
} from './entry/number/bound.js'
export type { MathJsChain, MathJsFunctionName } from './entry/number/chain-types.js'
export { config } from './entry/number/config.js'
export { create } from './entry/number/create.js'
export { docs } from './entry/number/docs.generated.js'
export * from './entry/number/function-types.js'
export * from './entry/number/functions.js'
export type { MathJsFactory, MathJsInstance, MathJsStatic } from './entry/number/instance.js'
export * from './entry/number/language.js'
export * from './entry/number/library.js'
export * from './entry/shared.js'
