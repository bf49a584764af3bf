import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { asText } from '../../core/guard/prices.js'
import type { Collection, MathScalarType, MathType } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { itemAt } from '../../kernels/lists.js'
import { flatEntries } from './samples.js'
import { isNotANumber } from './statistic.js'

function mostFrequent(values: Collection): unknown[] {
  const entries = flatEntries(values)
  if (entries.length === 0) throw new Error('Cannot calculate mode of an empty array')
  const areNumbers = isNumberRow(entries)
  const counts = new Map<unknown, number>()
  let modes: unknown[] = []
  let highest = 0
  for (let i = 0; i < entries.length; i++) {
    spend(10)
    const entry = areNumbers ? entries[i] : itemAt(entries, i)
    if (areNumbers ? entry !== entry : isNotANumber(entry))
      throw new Error('Cannot calculate mode of an array containing NaN values')
    // Equal values of unlike types print alike.
    const key = areNumbers ? entry : asText(entry)
    const count = (counts.get(key) ?? 0) + 1
    counts.set(key, count)
    if (count > highest) {
      modes = [entry]
      highest = count
    } else if (count === highest) modes.push(entry)
  }
  return modes
}

export interface Mode {
  /**
   * The values that occur most often, as an array.
   * @example mode(1, 2, 2, 3, 3) // [2, 3]
   * @see median, mean
   */
  <T extends MathScalarType | string | boolean>(values: T[] | T[][]): T[]
  <T extends MathScalarType | string | boolean>(...values: T[]): T[]
  (...values: MathType[]): MathScalarType[]
}

export const createMode: Factory<'mode', Mode> = defineFunction('mode', [], () =>
  signatures({ 'Array | Matrix': mostFrequent, '...any': mostFrequent }),
)
export const mode: Mode = bind(createMode)
export const modeDependencies: Dependencies = { createMode }
