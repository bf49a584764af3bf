import { blankLike } from './number-rows.js'

/** Arithmetic between rows of numbers of one length. Each has its own loop, so that V8 keeps the doubles unboxed. */
export type RowKernel = (x: readonly number[], y: readonly number[]) => number[]

export const addRows: RowKernel = (x, y) => {
  const row = blankLike(x)
  for (let j = 0; j < row.length; j++) row[j] = x[j] + y[j]
  return row
}

export const subtractRows: RowKernel = (x, y) => {
  const row = blankLike(x)
  for (let j = 0; j < row.length; j++) row[j] = x[j] - y[j]
  return row
}

export const multiplyRows: RowKernel = (x, y) => {
  const row = blankLike(x)
  for (let j = 0; j < row.length; j++) row[j] = x[j] * y[j]
  return row
}

export const divideRows: RowKernel = (x, y) => {
  const row = blankLike(x)
  for (let j = 0; j < row.length; j++) row[j] = x[j] / y[j]
  return row
}

/** A row of one number. Calling `fill` takes longer than this for a short row. */
export function constantLike(model: readonly number[], value: number): number[] {
  const row = blankLike(model)
  for (let j = 0; j < row.length; j++) row[j] = value
  return row
}
