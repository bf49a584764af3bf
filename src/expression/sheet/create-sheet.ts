import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { unbounded } from '../confine.js'
import { evaluateDependencies } from '../evaluate.js'
import type { MathScope } from '../evaluation/scope.js'
import { createParse } from '../parse.js'
import { createTextEvaluator } from '../text-evaluator.js'
import { FormulaSheet, type Sheet, type SheetJSON, type SheetListener } from './sheet.js'

export type { Sheet, SheetJSON, SheetListener }

export interface SheetCtor {
  new (scope?: MathScope, stored?: SheetJSON | Sheet): Sheet
  fromJSON(json: SheetJSON): Sheet
}

export const createSheetClass: Factory<'Sheet', SheetCtor> = defineValue(
  'Sheet',
  [createTextEvaluator, createParse],
  ({ '#textEvaluator': evaluator }): SheetCtor =>
    class Sheet extends FormulaSheet {
      constructor(scope?: MathScope, stored?: ConstructorParameters<SheetCtor>[1]) {
        super(evaluator, unbounded, scope, stored)
      }

      static fromJSON(json: SheetJSON): Sheet {
        return new Sheet(undefined, json)
      }
    },
  { isClass: true, soft: true },
)
export const SheetDependencies: Dependencies = { createSheetClass, evaluateDependencies }

export interface CreateSheet {
  /**
   * Makes a sheet, for use from JavaScript: named formulas in any order, of which a change recomputes only those that
   * it reaches. The scope holds constants and functions. The second argument is the JSON of a sheet to open.
   * @see evaluate, parser
   */
  (scope?: MathScope, stored?: SheetJSON | Sheet): Sheet
}

export const createCreateSheet: Factory<'createSheet', CreateSheet> = defineValue(
  'createSheet',
  [createSheetClass],
  ({ Sheet }): CreateSheet =>
    (scope, stored) =>
      new Sheet(scope, stored),
  { soft: true },
)
export const createSheetDependencies: Dependencies = { createCreateSheet, evaluateDependencies }
