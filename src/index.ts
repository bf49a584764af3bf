export { all } from './entry/all.js'
export {
  AccessorNode,
  ArrayNode,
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
  leafCount,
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
  SymbolNode,
  sandbox,
  simplify,
  simplifyConstant,
  simplifyCore,
  symbolicEqual,
} from './entry/bound.js'
export { create, type MathJsInstance } from './entry/create.js'
export { config, typed } from './entry/default-instance.js'
export * from './entry/language.js'
export * from './entry/library.js'
export * from './entry/shared.js'
