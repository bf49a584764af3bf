import { createInterface } from 'node:readline'
import { alignRows } from './align.js'
import { complete } from './complete.js'
import { HISTORY_SIZE, openHistory } from './history.js'
import { interruptibly } from './interrupt.js'
import type { Session } from './session.js'
import { paint, type Terminal } from './terminal.js'

const GUIDE = `Type an expression, such as 12.7 cm to inch, f(x) = x^2 or inv([1, 2; 3, 4]).
An unfinished one goes on in the next line, and a closing ; hides the result.

  ans          the last result
  help NAME    what a function does, with examples
  clear        forget all variables
  exit         leave (also quit, or Ctrl-D)
  Tab          complete a name
  Up, Down     earlier lines
  Ctrl-C       stop a calculation, or drop what you have typed`

/** Runs the prompt until the user leaves it. */
export function runPrompt(session: Session, { stdin, stdout, stderr, env }: Terminal): Promise<void> {
  const { math, scope } = session
  const history = openHistory(env)
  const reader = createInterface({
    input: stdin,
    output: stdout,
    completer: (line: string) => complete(session, line),
    history: history.lines,
    historySize: HISTORY_SIZE,
  })
  let pending = ''
  let isClosed = false

  const note = (text: string): boolean => stdout.write(`${paint(text, 'grey', stdout, env)}\n`)

  function ask(): void {
    reader.setPrompt(pending ? '… ' : '> ')
    reader.prompt()
  }

  function display(result: unknown): string {
    const show = (value: unknown): string => session.show(value)
    if (math.isHelp(result) || session.options.output !== 'value') return show(result)
    const rows = math.isDenseMatrix(result) || math.isPackedMatrix(result) ? result.valueOf() : result
    return paint(alignRows(rows, show, stdout.columns || 80) ?? show(result), 'cyan', stdout, env)
  }

  function calculate(text: string): void {
    // In raw mode Ctrl-C is only a key, and nobody reads keys during a calculation.
    stdin.setRawMode?.(false)
    try {
      const shown = interruptibly(math, () => session.run(text).map(display))
      if (!shown) note('\nStopped. Your variables are kept.')
      for (const line of shown ?? []) stdout.write(`${line}\n`)
    } catch (error) {
      stderr.write(`${paint(session.explain(error, text), 'red', stderr, env)}\n`)
    } finally {
      stdin.setRawMode?.(reader.terminal)
    }
  }

  function answer(text: string): void {
    const command = scope.has(text.trim()) ? '' : text.trim()
    const topic = /^help\s+(\w+)$/.exec(command)?.[1]
    pending = ''
    if (command === 'exit' || command === 'quit') reader.close()
    else if (command === 'help') stdout.write(`${GUIDE}\n`)
    else if (command === 'clear') scope.clear()
    else if (topic) calculate(`help("${topic}")`)
    else if (session.isUnfinished(text)) pending = `${text}\n`
    else calculate(text)
  }

  reader.on('line', (line) => {
    if (isClosed) return
    if (line.trim()) history.add(line)
    answer(pending + line)
    if (!isClosed) ask()
  })
  reader.on('SIGINT', () => {
    const wasIdle = !pending && !reader.line
    pending = ''
    reader.write('', { ctrl: true, name: 'e' })
    reader.write('', { ctrl: true, name: 'u' })
    if (wasIdle) note('(exit or Ctrl-D leaves)')
    ask()
  })
  // After Ctrl-Z, readline comes back paused, and with nothing to wait for Node would end.
  reader.on('SIGCONT', () => reader.resume())

  note(`mathwright ${math.version}. Type help for a short guide.`)
  ask()
  return new Promise((resolve) =>
    reader.on('close', () => {
      isClosed = true
      resolve()
    }),
  )
}
