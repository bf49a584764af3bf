import { createReadStream, statSync } from 'node:fs'
import { version } from '../index.js'
import { readLines } from './lines.js'
import { readOptions, USAGE, UsageError } from './options.js'
import { runPrompt } from './prompt.js'
import { runScript, ScriptError } from './script.js'
import { Session } from './session.js'
import { paint, type Terminal } from './terminal.js'

/** Pipes and devices count, so that `<(command)` works. */
function isFile(name: string): boolean {
  try {
    return !statSync(name).isDirectory()
  } catch {
    return false
  }
}

const looksLikeFile = (input: string): boolean => /^[\p{L}\d_ ./\\:~-]+\.[a-z]\w*$/iu.test(input)

async function* runInput(session: Session, input: string, { stdin }: Terminal): AsyncIterable<string> {
  const file = input === '-' ? '<stdin>' : isFile(input) ? input : undefined
  try {
    const lines = file ? readLines(input === '-' ? stdin : createReadStream(input)) : input.split(/\r\n?|\n/)
    yield* runScript(session, lines, file)
  } catch (error) {
    if (!(error instanceof ScriptError)) throw new ScriptError(`${file}: ${Object(error).message}`)
    if (file || !looksLikeFile(input)) throw error
    throw new ScriptError(`There is no file "${input}", and as an expression it fails:\n${error.message}`)
  }
}

/** Runs the command, and gives its exit code: 1 for a failed input, 2 for wrong options. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const { stdin, stdout, stderr, env } = terminal
  const print = (text: string): Promise<void> =>
    new Promise((resolve, reject) =>
      stdout.write(`${text}\n`, (error) => (error ? reject(error) : resolve())),
    )
  // `print` hears of these as well.
  stdout.on('error', () => {})
  try {
    const options = readOptions(args)
    const { inputs, request } = options
    if (request) await print(request === 'help' ? USAGE : version)
    else if (inputs.length === 0 && stdin.isTTY) await runPrompt(new Session(options), terminal)
    else {
      const session = new Session(options)
      for (const input of inputs.length > 0 ? inputs : ['-'])
        for await (const result of runInput(session, input, terminal)) await print(result)
    }
    return 0
  } catch (error) {
    const { code, message }: NodeJS.ErrnoException = Object(error)
    // The reader has all it wants, as with `| head`.
    if (code === 'EPIPE') return 0
    stderr.write(`${paint(message, 'red', stderr, env)}\n`)
    if (!(error instanceof UsageError)) return 1
    stderr.write('Try mathwright --help\n')
    return 2
  }
}
