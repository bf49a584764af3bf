/** The worst among the entries. Where zero is expected, the error is absolute. */
export function relativeError(actual, expected) {
  const [x, y] = [[actual].flat(2), [expected].flat(2)]
  return x.length === y.length
    ? Math.max(...y.map((entry, i) => Math.abs((x[i] - entry) / (entry || 1))))
    : NaN
}
