import type { ExpressionError } from '../expression/format-error.js'
import type { Session } from './session.js'

type Lines = AsyncIterable<string> | Iterable<string>

interface Statement {
  text: string
  firstLine: number
}

/** A failure, with a message that is ready to print. */
export class ScriptError extends Error {}

/** Past this many lines, a statement is parsed again only when its brackets close, to keep the time linear. */
const LONG_STATEMENT = 20

function bracketBalance(line: string): number {
  const code = line.replace(/"(\\.|[^"\\])*"|#.*/g, '')
  return code.split(/[([{]/).length - code.split(/[)\]}]/).length
}

async function* readStatements(session: Session, lines: Lines): AsyncIterable<Statement> {
  let pending: string[] = []
  let open = 0
  let firstLine = 1
  for await (const line of lines) {
    pending.push(line)
    open += bracketBalance(line)
    if (open > 0 && pending.length > LONG_STATEMENT) continue
    const text = pending.join('\n')
    if (session.isUnfinished(text)) continue
    yield { text, firstLine }
    firstLine += pending.length
    pending = []
    open = 0
  }
  if (pending.length > 0) yield { text: pending.join('\n').trimEnd(), firstLine }
}

function position(error: unknown, { text, firstLine }: Statement): string {
  const { span }: Partial<ExpressionError> = Object(error)
  const before = text.slice(0, span?.start ?? 0).split('\n')
  return `${firstLine + before.length - 1}:${before[before.length - 1].length + 1}`
}

/** Yields the printed results of a script, up to its first error. An expression on the command line has no `file`. */
export async function* runScript(session: Session, lines: Lines, file?: string): AsyncIterable<string> {
  for await (const statement of readStatements(session, lines)) {
    try {
      yield* session.run(statement.text).map((result) => session.show(result))
    } catch (error) {
      const place = file ? `${file}:${position(error, statement)}: ` : ''
      throw new ScriptError(place + session.explain(error, statement.text))
    }
  }
}
