import type { Session } from './session.js'

const COMMANDS = ['help', 'clear', 'exit', 'quit']

/** The names that the last word of `line` may stand for, and that word, as readline wants them. */
export function complete({ math, scope }: Session, line: string): [names: string[], word: string] {
  const word = /[\p{L}_$][\p{L}\d_$]*$/u.exec(line)?.[0]
  if (!word) return [[], '']
  const found = math.completions(line, line.length, { variables: scope }).map(({ label }) => label)
  const names = [...found, ...(word === line ? COMMANDS : [])]
  return [[...new Set(names.filter((name) => name.startsWith(word)))].sort(), word]
}
