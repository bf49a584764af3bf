import type { ResolvedSignature } from '../dispatch/typed-function.js'
import { hasRest, namesOf, paramAt, testOf, typeNamesAt } from './params.js'
import type { Universe } from './universe.js'

export const withData = <E extends Error>(error: E, data: object): E => Object.assign(error, { data })

/** Says why no signature takes the arguments, in words and in `data`. */
export function mismatchError(
  universe: Universe,
  name: string,
  given: ArrayLike<unknown>,
  signatures: ResolvedSignature[],
): TypeError {
  const fn = name || 'unnamed'
  const args = Array.from(given)
  let left = signatures.map(({ params }) => params)

  function typesOf(x: unknown): string[] {
    const names = namesOf(universe.filter((type) => !type.isAny && type.test(x)))
    return names.length ? names : ['any']
  }

  function expectedAt(index: number): string[] {
    const names = new Set(left.flatMap((params) => typeNamesAt(params, index)))
    return names.has('any') ? ['any'] : [...names]
  }

  const complaint = (what: string, details: string, data: object): TypeError =>
    withData(new TypeError(`${what} in function ${fn} (expected: ${details})`), data)

  for (const [index, x] of args.entries()) {
    const fitting = left.filter((params) => paramAt(params, index) && testOf(paramAt(params, index))(x))
    const expected = expectedAt(index)
    if (fitting.length) left = fitting
    else if (expected.length) {
      const actual = typesOf(x)
      return complaint(
        'Unexpected type of argument',
        `${expected.join(' or ')}, actual: ${actual.join(' | ')}, index: ${index}`,
        { category: 'wrongType', fn, index, actual, expected },
      )
    }
  }

  const index = args.length
  const lengths = left.map((params) => (hasRest(params) ? Infinity : params.length))
  if (index < Math.min(...lengths)) {
    const expected = expectedAt(index)
    const data = { category: 'tooFewArgs', fn, index, expected }
    return complaint('Too few arguments', `${expected.join(' or ')}, index: ${index}`, data)
  }
  const expectedLength = Math.max(...lengths)
  if (index > expectedLength) {
    const data = { category: 'tooManyArgs', fn, index, expectedLength }
    return complaint('Too many arguments', `${expectedLength}, actual: ${index}`, data)
  }
  const actual = args.map((x) => typesOf(x).join('|'))
  return withData(
    new TypeError(
      `Arguments of type "${actual.join(', ')}" do not match any of the defined signatures of function ${fn}.`,
    ),
    { category: 'mismatch', actual },
  )
}
