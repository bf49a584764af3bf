/** Reduces what either library does to plain data, and compares two such outcomes. */

/** The state of a value that a program can see, without the identity of its classes. */
export function plain(x, depth = 0) {
  const inner = (value) => plain(value, depth + 1)
  if (typeof x === 'function') return { $: 'function' }
  if (typeof x !== 'object' || x === null) return x
  if (depth > 12) return { $: 'deep' }
  if (Array.isArray(x)) return Array.from(x, inner)
  if (x.isChain) return { $: 'Chain', value: inner(x.done()) }
  if (x.isBigNumber) return { $: 'BigNumber', digits: x.toString() }
  if (x.isFraction) return { $: 'Fraction', ratio: `${x.s * x.n}/${x.d}` }
  if (x.isComplex) return { $: 'Complex', parts: [x.re, x.im] }
  if (x.isUnit) return { $: 'Unit', value: inner(x.value), units: x.formatUnits(), fixPrefix: x.fixPrefix }
  if (x.isMatrix || x.isRange) {
    const storage = x.isSparseMatrix ? 'sparse' : 'dense'
    // mathjs keeps a datatype that is no longer true of the entries, such as 'number' for booleans.
    const entries = inner(x.valueOf())
    const isTrue = (entry) => (entry?.$ ?? typeof entry) === x._datatype
    const leaves = entries.flat(Infinity)
    return {
      $: storage,
      size: x.size(),
      entries,
      datatype: leaves.length > 0 && leaves.every(isTrue) ? x._datatype : undefined,
    }
  }
  if (x.isIndex) return { $: 'Index', size: x.size() }
  if (x.isNode) return { $: x.type, text: x.toString({ parenthesis: 'all', implicit: 'show' }) }
  if (typeof x.evaluate === 'function' && !x.isParser) return { $: 'compiled' }
  if (x.isHelp) return { $: 'Help', name: x.doc.name }
  if (x.isParser) return { $: 'Parser', variables: inner(x.getAll()) }
  if (x instanceof Date || x instanceof RegExp) return { $: String(x) }
  const entries = x instanceof Map ? [...x] : Object.entries(x)
  return Object.fromEntries(entries.map(([key, value]) => [key, inner(value)]))
}

/** The list of expected types is left out: it grows with each signature that we add. */
export function outcomeOf(work) {
  try {
    return { value: plain(work()) }
  } catch (error) {
    return { error: `${error.name}: ${error.message.replace(/expected: [^,]*[a-z], (actual|index)/, '$1')}` }
  }
}

function nearNumbers(x, y, scale) {
  if (x === 0 && y === 0) return Object.is(x, y)
  return (
    Object.is(x, y) || Math.abs(x - y) <= 1e-11 * Math.min(Math.max(Math.abs(x), scale), Number.MAX_VALUE)
  )
}

/** Equal but for rounding. Types, the sign of zero and every text must match exactly. */
export function alike(x, y, scale = 1e-3) {
  if (typeof x === 'number' && typeof y === 'number') return nearNumbers(x, y, scale)
  if (typeof x !== 'object' || typeof y !== 'object' || x === null || y === null) return x === y
  if (Array.isArray(x) !== Array.isArray(y) || x.$ !== y.$) return false
  if (x.$ === 'BigNumber') return nearNumbers(Number(x.digits), Number(y.digits), scale)
  if (x.$ === 'Complex') {
    const modulus = Math.max(Math.hypot(...x.parts) || 0, scale)
    return x.parts.every((part, i) => part === y.parts[i] || nearNumbers(part, y.parts[i], modulus))
  }
  const keys = new Set([...Object.keys(x), ...Object.keys(y)])
  return [...keys].every((key) => alike(x[key], y[key], scale))
}

export function show(x) {
  if (typeof x === 'string') return JSON.stringify(x)
  if (typeof x === 'bigint') return `${x}n`
  if (typeof x !== 'object' || x === null) return Object.is(x, -0) ? '-0' : String(x)
  if (Array.isArray(x)) return `[${x.map(show).join(',')}]`
  const { $ = '', ...fields } = x
  if ($ === 'BigNumber') return `big(${x.digits.replace(/(\.\d{16})\d+/, '$1')})`
  const shown = Object.entries(fields).filter(
    ([key, value]) => !$ || (value !== undefined && (key !== 'size' || $ === 'Index')),
  )
  return `${$}(${shown.map(([key, value]) => ($ ? '' : `${key}:`) + show(value)).join(',')})`
}

export const showOutcome = (outcome) => outcome.error ?? show(outcome.value)

/** Where an input has several faults, either library may name any of them. */
export const bothRefuse = (theirs, ours) => Boolean(theirs.error && ours.error)

/** The numbers in a plain value, whatever their types and storage. */
export function untyped(x) {
  if (['number', 'bigint', 'boolean'].includes(typeof x)) return Number(x) + 0
  if (typeof x !== 'object' || x === null) return x
  if (Array.isArray(x)) return x.map(untyped)
  if (x.$ === 'BigNumber') return Number(x.digits) + 0
  if (x.$ === 'Fraction') return x.ratio.split('/').reduce((n, d) => n / d)
  if (x.$ === 'Complex' && x.parts[1] === 0) return x.parts[0] + 0
  if (x.$ === 'Complex') return { ...x, parts: untyped(x.parts) }
  if (x.entries) return untyped(x.entries)
  return Object.fromEntries(Object.entries(x).map(([key, value]) => [key, untyped(value)]))
}

export const sameValues = (x, y) => !x.error && !y.error && alike(untyped(x.value), untyped(y.value))
