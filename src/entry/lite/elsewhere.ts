import { IN_MAIN, IN_NUMBER } from './names.generated.js'

/** The smallest entry that has a name. */
export function entryWith(name: string): string | undefined {
  const has = (names: string): boolean => names.split(' ').includes(name)
  return has(IN_NUMBER) ? 'mathwright/number' : has(IN_MAIN) ? 'mathwright' : undefined
}
