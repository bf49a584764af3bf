/** The functions whose second argument names a variable of the first. It stays free in a derivative and an antiderivative. */
export const BINDERS: ReadonlySet<string> = new Set([
  'sumOver',
  'productOver',
  'integralOver',
  'limitAt',
  'derivativeAt',
])

/** The functions that see, in their quoted arguments, the functions that the calling expression has defined. */
export const SYMBOLIC: RegExp =
  /^(derivative|integrate|taylor|limitOf|summation|expand|factorize|partialFractions|cancelFactors|simplifyTrig|solve(Inequality|System)?|symbolicEqual)$/
