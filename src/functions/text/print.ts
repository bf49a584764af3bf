import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { getProperty, isSafeProperty } from '../../core/guard/access.js'
import { isMatrix } from '../../core/is.js'
import { type FormatArgument, formatValue } from '../../scalars/format.js'

const PLACEHOLDER = /\$(\w+(?:\.\w+)*)/g

function child(parent: unknown, key: string): unknown {
  const container = isMatrix(parent) ? parent.valueOf() : parent
  return isSafeProperty(container, key) ? getProperty(container, key) : undefined
}

/** A placeholder that names no value stays as it is. */
function fill(template: string, values: object, options?: FormatArgument): string {
  return template.replace(PLACEHOLDER, (placeholder, path: string) => {
    const value = path.split('.').reduce<unknown>(child, values)
    if (value === undefined) return placeholder
    return typeof value === 'string' ? value : formatValue(value, options)
  })
}

export interface Print {
  /**
   * Fills a template, in which `$name`, `$name.part` or `$0` stands for one of the values. Positions start at 0 in JavaScript, and at 1 in expressions.
   * @example print("$who is $height m tall", { who: "Ada", height: 1.654 }, 3) // "Ada is 1.65 m tall"
   * @see format
   */
  (template: string, values: object, options?: FormatArgument): string
}

export const createPrint: Factory<'print', Print> = defineFunction('print', [], () =>
  signatures({ 'string, Object | Array': fill, 'string, Object | Array, number | Object': fill }),
)
export const print: Print = bind(createPrint)
export const printDependencies: Dependencies = { createPrint }
