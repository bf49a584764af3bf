import { IN_MAIN, IN_NUMBER } from './names.generated.js'

/** Everyday units that nobody means as variables, and two functions that `/number` has only to refuse. */
const UNITS_AND_MATRICES =
  'mm cm km inch ft mile mg kg lb ml deg rad degC degF hour hours day days kWh index matrix'

/** The smallest entry that has a name. */
export function entryWith(name: string): string | undefined {
  const has = (names: string): boolean => names.split(' ').includes(name)
  if (has(UNITS_AND_MATRICES)) return 'mathwright'
  return has(IN_NUMBER) ? 'mathwright/number' : has(IN_MAIN) ? 'mathwright' : undefined
}
