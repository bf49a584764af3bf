import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import type { Operation } from '../../core/types.js'
import { type PairwiseOptions, pairwise } from '../../matrices/entrywise.js'

/** `pairwise` for a function of two reals: a scalar of another type is refused by its own position. */
export function realPairs(
  fn: Operation,
  options: PairwiseOptions = { sparse: 'leftUnlessDense', scalarDecides: 'either' },
): Signatures {
  const narrowed = Object.entries(pairwise(fn, options)).map(([key, implementation]) => [
    key.replace('any', 'number | BigNumber'),
    implementation,
  ])
  return signatures({}, Object.fromEntries(narrowed))
}
