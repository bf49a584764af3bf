/** The parameters of a signature such as `'number | string, ...any'`. */
import type { Param, ParamType } from '../dispatch/typed-function.js'
import { findType, type RankedConversion, type Type, type Universe } from './universe.js'

export const namesOf = (named: readonly { name: string }[]): string[] => named.map(({ name }) => name)

export const hasRest = (params: Param[]): boolean | undefined => params.at(-1)?.restParam

export const paramAt = (params: Param[], index: number): Param | undefined =>
  params[index] ?? (hasRest(params) ? params.at(-1) : undefined)

export const typeNamesAt = (params: Param[], index: number): string[] =>
  namesOf(paramAt(params, index)?.types ?? [])

const paramType = ({ name, index, test, isAny }: Type, conversion: RankedConversion | null): ParamType => ({
  name,
  typeIndex: index,
  test,
  isAny,
  conversion,
  conversionIndex: conversion?.index ?? -1,
})

const param = (types: ParamType[], restParam: boolean): Param => ({
  types,
  name: (restParam ? '...' : '') + namesOf(types).join('|'),
  hasAny: types.some((type) => type.isAny),
  hasConversion: types.some((type) => type.conversion),
  restParam,
})

export function parseParams(universe: Universe, signature: string): Param[] {
  if (typeof signature !== 'string') throw new TypeError('Signatures must be strings')
  const texts = signature.trim() ? signature.trim().split(',') : []
  return texts.map((text, index) => {
    const [dots, union] = text.trim().startsWith('...')
      ? [true, text.trim().slice(3) || 'any']
      : [false, text]
    const types = union.split('|').map((name) => paramType(findType(universe, name.trim()), null))
    if (dots && index < texts.length - 1)
      throw new SyntaxError(`Unexpected rest parameter "${text}": only allowed for the last parameter`)
    return param(types, dots)
  })
}

/** Whether some list of arguments fits both without a conversion. */
export function overlap(a: Param[], b: Param[]): boolean {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a]
  return (
    (a.length === b.length || (!!hasRest(shorter) && !hasRest(longer))) &&
    longer.every(({ types }, index) => types.some(({ name }) => typeNamesAt(shorter, index).includes(name)))
  )
}

/** A parameter for each type that it takes, as it is or converted. A rest parameter may mix types, so stays whole. */
function alternatives(universe: Universe, exact: Param): Param[] {
  const types = [...exact.types]
  const seen = namesOf(types)
  const targets = seen.map((name) => findType(universe, name)).sort((a, b) => a.index - b.index)
  for (const target of targets) {
    for (const conversion of target.conversionsTo) {
      // The first target keeps all of its conversions, and hides none of the others'.
      if (target !== targets[0]) {
        if (seen.includes(conversion.from)) continue
        seen.push(conversion.from)
      }
      types.push(paramType(findType(universe, conversion.from), conversion))
    }
  }
  if (!exact.restParam) return types.map((type) => param([type], false))
  return types.length > exact.types.length ? [exact, param(types, true)] : [exact]
}

export const expandParams = (universe: Universe, params: Param[]): Param[][] =>
  params
    .map((each) => alternatives(universe, each))
    .reduce<Param[][]>((heads, tails) => heads.flatMap((head) => tails.map((tail) => [...head, tail])), [[]])

export function testOf(taking: Param | undefined): (x: unknown) => unknown {
  const tests = taking?.types.map(({ test }) => test)
  return !tests ? () => true : tests.length === 1 ? tests[0] : (x) => tests.some((test) => test(x))
}
