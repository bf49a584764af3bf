/** The factories of the expression language in `mathwright/number`. */
export * from '../../algebra/calculus/derivative.js'
export * from '../../algebra/rewrite/rationalize.js'
export * from '../../algebra/rewrite/resolve.js'
export * from '../../algebra/rewrite/simplify.js'
export * from '../../algebra/rewrite/simplify-constant.js'
export * from '../../algebra/rewrite/simplify-core.js'
export * from '../../expression/chain.js'
export * from '../../expression/compile.js'
export type { Evaluate } from '../../expression/evaluate.js'
export type { HelpFunction } from '../../expression/help/help.js'
export * from '../../expression/help/help-class.js'
export * from '../../expression/json/replacer.js'
export * from '../../expression/json/reviver.js'
export * from '../../expression/nodes/accessor-node.js'
export * from '../../expression/nodes/array-node.js'
export * from '../../expression/nodes/arrow-node.js'
export * from '../../expression/nodes/assignment-node.js'
export * from '../../expression/nodes/block-node.js'
export * from '../../expression/nodes/conditional-node.js'
export * from '../../expression/nodes/constant-node.js'
export * from '../../expression/nodes/function-assignment-node.js'
export * from '../../expression/nodes/function-node.js'
export * from '../../expression/nodes/index-node.js'
export * from '../../expression/nodes/node.js'
export * from '../../expression/nodes/object-node.js'
export * from '../../expression/nodes/operator-node.js'
export * from '../../expression/nodes/parenthesis-node.js'
export * from '../../expression/nodes/range-node.js'
export * from '../../expression/nodes/relational-node.js'
export * from '../../expression/nodes/sequence-node.js'
export * from '../../expression/nodes/symbol-node.js'
export * from '../../expression/parse.js'
export {
  createParser,
  createParserClass,
  type Parser,
  type ParserCtor,
  type ParserFunction,
  type ParserJSON,
} from '../../expression/parser.js'
export * from '../../expression/result-set-factory.js'
export {
  createFilterTransform,
  createForEachTransform,
  createMapSlicesTransform,
  createMapTransform,
  filterTransformDependencies,
  forEachTransformDependencies,
  mapSlicesTransformDependencies,
  mapTransformDependencies,
} from '../../expression/transforms/collections.js'
export * from '../../expression/transforms/equality.js'
export {
  createRangeTransform,
  createSubsetTransform,
  rangeTransformDependencies,
  subsetTransformDependencies,
} from '../../expression/transforms/indexing.js'
export * from './evaluation.js'
export * from './help.js'
export * from './transforms.js'
