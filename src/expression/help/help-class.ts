import { brand, requireNew } from '../../core/classes.js'
import { deepCopy } from '../../core/deep-copy.js'
import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { isHelp } from '../../core/is.js'
import { formatValue } from '../../scalars/format.js'
import { createEvaluate } from '../evaluate.js'
import type { DocEntry } from './doc-entry.js'

/** The documentation of one function or constant. */
export interface Help {
  readonly type: 'Help'
  readonly isHelp: true
  doc: DocEntry
  /** The documentation as text, with the results of its examples. */
  toString(): string
  valueOf(): string
  toJSON(): DocEntry & { mathjs: 'Help' }
}

export interface HelpCtor {
  new (doc: DocEntry): Help
  fromJSON(json: DocEntry & { mathjs?: string }): Help
}

export const createHelpClass: Factory<'Help', HelpCtor> = defineValue(
  'Help',
  [createEvaluate],
  ({ evaluate }) => {
    function runExamples(examples: string[]): string {
      const scope = new Map<string, unknown>()
      const lines = examples.map((example) => {
        let result: unknown
        try {
          // Reading help must not change the instance.
          if (!example.includes('createUnit(')) result = evaluate(example, scope)
        } catch (error) {
          result = error
        }
        const shown =
          result === undefined || isHelp(result) ? '' : `        ${formatValue(result, { precision: 14 })}\n`
        return `    ${example}\n${shown}`
      })
      return `Examples:\n${lines.join('')}\n`
    }

    class Help {
      declare readonly type: 'Help'
      declare readonly isHelp: true
      doc: DocEntry

      constructor(doc: DocEntry) {
        if (!doc) throw new Error('Argument "doc" missing')
        this.doc = doc
      }

      static fromJSON({ mathjs: _, ...doc }: DocEntry & { mathjs?: string }): Help {
        return new Help(doc)
      }

      toJSON(): DocEntry & { mathjs: 'Help' } {
        return { ...deepCopy(this.doc), mathjs: 'Help' }
      }

      valueOf(): string {
        return this.toString()
      }

      toString(): string {
        const { name, category, description, syntax, examples, mayThrow, seealso } = this.doc
        const sections = [
          name && `Name: ${name}\n\n`,
          category && `Category: ${category}\n\n`,
          description && `Description:\n    ${description}\n\n`,
          syntax && `Syntax:\n    ${syntax.join('\n    ')}\n\n`,
          examples && runExamples(examples),
          mayThrow?.length && `Throws: ${mayThrow.join(', ')}\n\n`,
          seealso?.length && `See also: ${seealso.join(', ')}\n`,
        ]
        return `\n${sections.filter(Boolean).join('')}`
      }
    }
    brand(Help, 'Help')
    return requireNew(Help)
  },
  { isClass: true },
)
export const HelpDependencies: Dependencies = { createHelpClass }
