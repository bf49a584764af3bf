import type { Dependencies } from '../../core/define.js'
import { createPrint } from '../../functions/text/print.js'
import { defineTransform, type Transform } from './define.js'

const zeroBased = (template: string): string =>
  template.replace(/\$[\w.]+/g, (placeholder) =>
    placeholder.replace(/(?<=[$.])\d+\b/g, (position) => String(Math.max(Number(position) - 1, 0))),
  )

export const createPrintTransform: Transform<'print'> = defineTransform(
  createPrint,
  (print) =>
    (template, ...rest) =>
      print(typeof template === 'string' ? zeroBased(template) : template, ...rest),
)
export const printTransformDependencies: Dependencies = { createPrintTransform }
