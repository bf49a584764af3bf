import { appendFileSync, readFileSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'

export const HISTORY_SIZE = 1000

export interface History {
  /** Newest first. */
  lines: string[]
  add(line: string): void
}

/** The prompt works without its history, so a file that cannot be read or written is no error. */
function quietly<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

/** Lines are appended one at a time, so that prompts in two terminals do not lose each other's. */
export function openHistory(env: NodeJS.ProcessEnv): History {
  const file = env.MATHWRIGHT_HISTORY ?? join(homedir(), '.mathwright_history')
  const saved = quietly(() => readFileSync(file, 'utf8').split('\n').filter(Boolean)) ?? []
  const kept = saved.slice(-HISTORY_SIZE)
  if (saved.length > 2 * HISTORY_SIZE) quietly(() => writeFileSync(file, `${kept.join('\n')}\n`))
  return {
    lines: [...kept].reverse(),
    add: (line) => quietly(() => appendFileSync(file, `${line}\n`, { mode: 0o600 })),
  }
}
