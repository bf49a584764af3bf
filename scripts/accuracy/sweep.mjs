// A sweep has a `name`, its `cases`, the `error` of one case, what that error is a `measure` of, and its `bound`.

/** The worst error, and the case that has it. A case that throws counts as infinitely wrong. */
export function summarize({ cases, error }) {
  let [count, worst, culprit] = [0, 0, '']
  for (const each of cases()) {
    let [size, remark] = [Infinity, '']
    try {
      size = error(each)
    } catch ({ message }) {
      remark = message
    }
    count++
    if (size <= worst) continue
    worst = Number.isNaN(size) ? Infinity : size
    culprit = `${JSON.stringify(each, (_, x) => (typeof x === 'function' ? String(x) : x))} ${remark}`
  }
  return { count, worst, culprit }
}

export const relativeError = (x, exact) => Math.abs(x - exact) / (Math.abs(exact) || 1)

/** What `work` returns, or undefined if it refuses with a message that matches. */
export function unlessRefused(pattern, work) {
  try {
    return work()
  } catch (error) {
    if (pattern.test(error.message)) return undefined
    throw error
  }
}
