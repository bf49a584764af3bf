import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { hasOwn } from '../../core/has-own.js'
import { isUserFactory } from '../../core/instance/user-factory.js'
import { isFunction, isRecord } from '../../core/is.js'
import { currentRun } from '../../kernels/run.js'
import { isReal } from '../../scalars/exact-conversion.js'
import type { Interpreter } from '../evaluation/interpreter.js'
import { docs } from '../help/docs.generated.js'
import { createTextEvaluator } from '../text-evaluator.js'
import { type FormulaOptions, type Variables, variablesOf } from './check.js'

export interface Completion {
  label: string
  kind: 'variable' | 'property' | 'function' | 'constant' | 'unit'
  syntax?: string
  description?: string
}

export interface Completions {
  /**
   * The names that could finish the word which ends at a position in a text, with the given variables first.
   * @example completions("2 * pri", 7, { variables: ["price"] })[1].label // "price"
   * @see checkFormula, help
   */
  (text: string, position?: number, options?: FormulaOptions): Completion[]
}

/** The text is unfinished and cannot be parsed, so these patterns read it. A quote after an operand transposes. */
const TEXT_OR_COMMENT = /"(?:[^"\\]|\\.)*("?)|(^|[^\p{L}\d_$)\]}'])'(?:[^'\\]|\\.)*('?)|#.*/gu
const NAME = '[\\p{L}_$][\\p{L}\\p{M}\\d_$]*'
/** How far back the word and its object are looked for. */
const REACH = 200

/** The text without its strings and comments, or undefined if it ends inside one. */
function codeOnly(text: string): string | undefined {
  let isInside = false
  const code = text.replace(TEXT_OR_COMMENT, (found: string, double, before = '', single, at: number) => {
    isInside = !double && !single && at + found.length === text.length
    return `${before} `
  })
  return isInside ? undefined : code
}

/** What the text so far assigns, defines, or has as parameters. */
function ownNames(code: string): Completion[] {
  const heads = code.matchAll(new RegExp(`(?:(${NAME})|(?=\\())\\s*(\\([^()]*\\))?\\s*(=(?!=)(>?))?`, 'gu'))
  return [...heads]
    .filter((head) => head[3])
    .flatMap(([, label, list, , arrow]): Completion[] => [
      ...(label ? [{ label, kind: list && !arrow ? 'function' : 'variable' } as const] : []),
      ...(list?.match(new RegExp(NAME, 'gu')) ?? []).map(
        (name) => ({ label: name, kind: 'variable' }) as const,
      ),
    ])
}

function properties(path: string, variables: Variables): Completion[] {
  const [root, ...names] = path.split(/\??\./).slice(0, -1)
  const object = names.reduce(
    (owner, name) => (isRecord(owner) ? Object.getOwnPropertyDescriptor(owner, name)?.value : undefined),
    variables.get(root)?.sample,
  )
  return isRecord(object) ? Object.keys(object).map((label) => ({ label, kind: 'property' })) : []
}

function members({ names, registry }: Interpreter): Completion[] {
  return names.members().map((label) => {
    const kind = names.isCallable(label) ? 'function' : 'constant'
    const factory = registry.slots.get(label)?.factory
    if (!factory || isUserFactory(factory) || !hasOwn(docs, label)) return { label, kind }
    const { syntax: [syntax] = [], description } = docs[label]
    return { label, kind, ...(syntax && { syntax }), description }
  })
}

/** Units with a prefix are many, so they come only once the word has that prefix. */
function units({ registry }: Interpreter, word: string): Completion[] {
  if (currentRun().confinement?.hidesUnits) return []
  return Object.entries(registry.find('Unit')?.UNITS ?? {}).flatMap(([name, { prefixes }]) =>
    Object.keys(prefixes)
      .filter((prefix) => word.startsWith(prefix))
      .map((prefix): Completion => ({ label: prefix + name, kind: 'unit' })),
  )
}

export function complete(
  interpreter: Interpreter,
  text: string,
  position: number = text?.length,
  options?: FormulaOptions,
): Completion[] {
  if (typeof text !== 'string') throw new TypeError('String expected')
  if (!Number.isInteger(position) || position < 0 || position > text.length)
    throw new RangeError(`The position must be a whole number from 0 to ${text.length}`)
  const variables = variablesOf(options)
  const code = codeOnly(text.slice(0, position))
  if (code === undefined) return []
  const tail = code.slice(-REACH)
  const [whole = '', path = '', word = ''] =
    new RegExp(`((?:${NAME}\\??\\.)*)(${NAME})?$`, 'u').exec(tail) ?? []
  const before = tail.slice(0, tail.length - whole.length)
  if (/[)\]]\??\.$/.test(before)) return []
  const given = [...variables].map(
    ([label, fact]): Completion => ({ label, kind: isFunction(fact?.sample) ? 'function' : 'variable' }),
  )
  const library = /\s(to|in)\s+$/.test(before) ? [] : members(interpreter)
  const groups = path
    ? [properties(path, variables)]
    : [given, ownNames(code.slice(-50 * REACH)), library, units(interpreter, word)]

  // Within a group, names in the case that was typed come first.
  const rank = ({ label }: Completion): number => Number(!label.startsWith(word))
  const found = new Map<string, Completion>()
  for (const group of groups) {
    const fitting = group.filter(({ label }) => label.toLowerCase().startsWith(word.toLowerCase()))
    for (const each of fitting.sort((a, b) => rank(a) - rank(b) || (a.label < b.label ? -1 : 1)))
      if (!found.has(each.label)) found.set(each.label, each)
  }
  return [...found.values()]
}

export const createCompletions: Factory<'completions', Completions> = defineValue(
  'completions',
  [createTextEvaluator],
  ({ '#textEvaluator': evaluator }): Completions =>
    (text, position, options) =>
      complete(evaluator.interpreter, text, isReal(position) ? Number(position) : position, options),
  { soft: true },
)
export const completionsDependencies: Dependencies = { createCompletions }
