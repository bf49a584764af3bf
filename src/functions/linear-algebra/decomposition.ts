/** Gives a decomposition the `toString` that lists its parts. */
export function listing<Parts extends object>(parts: Parts, labels: Record<string, keyof Parts>): Parts {
  const describe = (): string =>
    Object.entries(labels)
      .filter(([, key]) => parts[key])
      .map(([label, key]) => `${label}: ${parts[key]}`)
      .join('\n')
  return Object.assign(parts, { toString: describe })
}

/** The permutation that undoes `order`. */
export function inverted(order: readonly number[]): number[] {
  const inverse = order.slice()
  for (let k = 0; k < order.length; k++) inverse[order[k]] = k
  return inverse
}
