/** What comes along with `evaluate`. The main entry's lists would bring its matrices. */
import type { Dependencies } from '../../core/define.js'
import { createEvaluate } from '../../expression/evaluate.js'
import { createParser, createParserClass } from '../../expression/parser.js'
import { createSubsetTransform } from '../../expression/transforms/indexing.js'
import { createMatrix } from '../../number-only/absent.js'

export const evaluateDependencies: Dependencies = { createEvaluate, createMatrix, createSubsetTransform }
export const ParserDependencies: Dependencies = { createParserClass, evaluateDependencies }
export const parserDependencies: Dependencies = { createParser, evaluateDependencies }
