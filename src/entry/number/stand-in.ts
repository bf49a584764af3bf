import { defineValue, type Factory } from '../../core/define.js'

/** A function that refuses to be called, with or without `new`. */
export function absent(name: string): (...args: unknown[]) => never {
  return function refuse() {
    throw new Error(`No "${name}" implementation available`)
  }
}

/** The build puts this in place of each factory that `mathwright/number` leaves out. */
export const standIn = (name: string): Factory<string, unknown> =>
  defineValue(name, [], () => absent(name), { internal: true })
