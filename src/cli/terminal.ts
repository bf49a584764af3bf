import type { Readable, Writable } from 'node:stream'

/** The parts of `process` that the command uses. */
export interface Terminal {
  stdin: Readable & { isTTY?: boolean; setRawMode?(raw: boolean): unknown }
  stdout: Output
  stderr: Output
  env: NodeJS.ProcessEnv
}

export type Output = Writable & { isTTY?: boolean; columns?: number }

const COLOURS = { red: 31, cyan: 36, grey: 90 }

export function paint(
  text: string,
  colour: keyof typeof COLOURS,
  to: Output,
  env: NodeJS.ProcessEnv,
): string {
  return to.isTTY && !env.NO_COLOR && env.TERM !== 'dumb' ? `\x1b[${COLOURS[colour]}m${text}\x1b[39m` : text
}
