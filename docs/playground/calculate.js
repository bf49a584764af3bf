import { create } from 'mathwright'

const math = create()
// A link can hold anybody's text.
const sandbox = math.sandbox({ timeMs: 500 })

/** For all lines together. Later lines are skipped, so that the page stays responsive. */
const TOTAL_MS = 2000
const SAMPLES = 400
const SHOWN = { precision: 14, upperExp: 14, truncate: 2000 }

function sample(f, from, to) {
  if (typeof f !== 'function' || !Number.isFinite(from) || !Number.isFinite(to) || from >= to)
    throw new TypeError('plot takes a function and two rising numbers, as in plot(sin, 0, 2 pi)')
  const xs = Array.from({ length: SAMPLES + 1 }, (_, i) => from + ((to - from) * i) / SAMPLES)
  // Where the value is not real, the line has a gap.
  return [xs, xs.map((x) => f(x)).map((y) => (Number.isFinite(y) ? y : null))]
}

function answerTo(text, scope) {
  if (/^\s*(#.*)?$/.test(text)) return {}
  let points
  scope.set('plot', (...args) => {
    points = sample(...args)
  })
  try {
    const result = sandbox.evaluate(text, scope)
    const value = math.isResultSet(result) ? result.entries.at(-1) : result
    if (points || value === undefined) return { points }
    if (math.isHelp(value)) return { value: value.doc.description }
    scope.set('ans', value)
    const tex = sandbox.parse(text).toTex({ parenthesis: 'auto' })
    return { tex, value: typeof value === 'function' ? undefined : math.format(value, SHOWN) }
  } catch ({ message, hint, span = { start: 0, end: text.length } }) {
    return { error: hint ? `${message}. ${hint}` : message, span }
  }
}

/** For each line, some of `tex`, `value` and `points`, or an `error` and its `span`. */
export function calculate(lines) {
  const scope = new Map()
  const deadline = performance.now() + TOTAL_MS
  return lines.map((text) =>
    performance.now() < deadline
      ? answerTo(text, scope)
      : { error: 'Skipped: the lines above took too long' },
  )
}
