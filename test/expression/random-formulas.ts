import fc from 'fast-check'

const pick = (...choices) => fc.constantFrom(...choices)
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''))

/** Texts of all forms over the names in `leaves`, many of which are wrong. `branching` adds those that skip a part. */
export function formulas(leaves: string[], functions: string[], branching: boolean) {
  return fc.letrec((tie) => {
    const part = tie('part')
    return {
      part: fc.oneof(
        { maxDepth: 4, depthSize: 'medium' },
        pick(...leaves),
        joined('(', part, pick(' + ', ' - ', ' * ', ' / ', ' ^ ', ' < ', ' == ', ' % ', '% of '), part, ')'),
        joined(pick(...functions), '(', part, ')'),
        joined(pick(...functions), '(', part, ', ', part, ')'),
        joined('[', part, ', ', part, ']', pick('', '[1]', '[2]')),
        joined('(k = ', part, '; ', part, pick('', ' + k', ' * k'), ')'),
        joined('(k => k + ', part, ')(', part, ')'),
        joined('sum(map([1, 2], k => k * ', part, '))'),
        joined('reduce([1, 2], (k, j) => k + j + ', part, ', ', part, ')'),
        joined('-', part),
        ...(branching
          ? [
              joined('(', part, ' ? ', part, ' : ', part, ')'),
              joined('(', part, pick(' and ', ' or ', ' ?? '), part, ')'),
            ]
          : []),
      ),
    }
  }).part
}

export function outcomeOf(work) {
  try {
    return { value: work() }
  } catch (error) {
    return { error }
  }
}
