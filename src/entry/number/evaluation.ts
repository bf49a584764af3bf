/** What comes along with `evaluate`. The main entry's lists would bring its matrices. */
import type { Dependencies, Factory } from '../../core/define.js'
import { createEvaluate as createAnyEvaluate, type Evaluate } from '../../expression/evaluate.js'
import { createParser, createParserClass } from '../../expression/parser.js'
import { createSubsetTransform } from '../../expression/transforms/indexing.js'
import { createMatrix, withAbsentTypes } from '../../number-only/absent.js'

export const createEvaluate: Factory<'evaluate', Evaluate> =
  /* @__PURE__ */ withAbsentTypes(createAnyEvaluate)
export const evaluateDependencies: Dependencies = { createEvaluate, createMatrix, createSubsetTransform }
export const ParserDependencies: Dependencies = { createParserClass, evaluateDependencies }
export const parserDependencies: Dependencies = { createParser, evaluateDependencies }
