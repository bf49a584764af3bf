/** The order in which signatures are tried: the most exact first. */
import type { Param } from '../dispatch/typed-function.js'
import { hasRest } from './params.js'

/** Compared place by place. The lower one comes first. */
type Rank = number[]

const NONE = 1e9

function compareRanks(a: Rank, b: Rank): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return Math.sign(a[i] - b[i])
  return 0
}

const rankOfParam = ({ hasAny, restParam, hasConversion, types }: Param): Rank => [
  +hasAny,
  +restParam,
  +hasConversion,
  Math.min(...types.map((type) => (type.conversion ? NONE : type.typeIndex))),
  Math.min(...types.map((type) => type.conversion?.index ?? NONE)),
]

function rankOfParams(params: Param[]): Rank {
  const count = (test: (param: Param) => boolean): number => params.filter(test).length
  return [
    count((param) => param.restParam && param.hasAny),
    count((param) => param.hasAny),
    count((param) => param.restParam && param.hasConversion),
    count((param) => param.hasConversion),
    count((param) => param.restParam),
    hasRest(params) ? -params.length : params.length,
  ]
}

export function byPreference<Item extends { params: Param[] }>(items: Item[]): Item[] {
  const ranked = items.map((item) => [item, rankOfParams(item.params), item.params.map(rankOfParam)] as const)
  ranked.sort(([, wholeA, eachA], [, wholeB, eachB]) => {
    const whole = compareRanks(wholeA, wholeB)
    if (whole) return whole
    // Most parameters decide, or else the first that differs.
    const votes = eachA.map((rank, i) => compareRanks(rank, eachB[i]))
    return votes.reduce((sum, vote) => sum + vote, 0) || votes.find(Boolean) || 0
  })
  return ranked.map(([item]) => item)
}
