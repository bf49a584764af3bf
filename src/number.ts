/** `mathwright/number`. The build specializes everything below it for plain numbers: see scripts/build/number.mjs. */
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
  simplify,
  simplifyConstant,
  simplifyCore,
} from './entry/bound.js'
export type { MathJsInstance } from './entry/create.js'
export { config, typed } from './entry/default-instance.js'
export { create } from './entry/lean-create.js'
export { all } from './entry/number/all.js'
export * from './entry/number/language.js'
export * from './entry/number/library.js'
export * from './entry/shared.js'
