/** Makes one function of a map of signatures. */
import type {
  Implementation,
  Param,
  ResolvedSignature,
  Signatures,
  Typed,
  TypedFunction,
} from '../dispatch/typed-function.js'
import type { Operation } from '../types.js'
import { byPreference } from './order.js'
import { expandParams, hasRest, namesOf, overlap, parseParams, testOf } from './params.js'
import type { Universe } from './universe.js'

/** What `referTo` and `referToSelf` return. It stays on the implementation, to be bound anew after a merge. */
export interface Reference {
  referTo?: { references: string[]; callback: (...found: Implementation[]) => Implementation }
  referToSelf?: { callback: (self: TypedFunction) => Implementation }
}

function argumentsTest(params: Param[]): ResolvedSignature['test'] {
  const tests = params.map(testOf)
  const last = params.length - 1
  const isOpen = hasRest(params)
  return (args) => {
    if (isOpen ? args.length <= last : args.length !== last + 1) return false
    for (let i = 0; i < args.length; i++) if (!tests[Math.min(i, last)](args[i])) return false
    return true
  }
}

function converterOf({ types }: Param): (x: unknown) => unknown {
  return (x) => {
    for (const { conversion, test } of types) if (conversion && test(x)) return conversion.convert(x)
    return x
  }
}

/** `fn` behind the conversions of its arguments, with those of a rest parameter in one array. */
function adapted(params: Param[], fn: Operation): Operation {
  const last = params.length - 1
  const isOpen = hasRest(params)
  const converters = params.some((param) => param.hasConversion) && params.map(converterOf)
  if (!isOpen && !converters) return fn
  return function (this: unknown, ...args) {
    if (converters) for (let i = 0; i < args.length; i++) args[i] = converters[Math.min(i, last)](args[i])
    return fn.apply(this, isOpen ? [...args.slice(0, last), args.slice(last)] : args)
  }
}

export function compile(typed: Typed, universe: Universe, name: string, given: Signatures): TypedFunction {
  typed.createCount++
  const written: (Implementation & Reference)[] = Object.values(given)
  if (!written.length) throw new SyntaxError('No signatures provided')
  if (
    typed.warnAgainstDeprecatedThis &&
    written.some((fn) => /\bthis(\(|\.signatures\b)/.test(fn.toString()))
  )
    throw new SyntaxError(
      'Using `this` to self-reference a function is deprecated since typed-function@3. Use typed.referTo and typed.referToSelf instead.',
    )

  const declared: Param[][] = []
  /** The place in `written` of each signature that needs no conversion. */
  const exact = new Map<string, number>()
  const expanded = Object.keys(given).flatMap((text, place) => {
    const own = parseParams(universe, text)
    const rival = declared.find((other) => overlap(other, own))
    if (rival) throw new TypeError(`Conflicting signatures "${namesOf(rival)}" and "${namesOf(own)}".`)
    declared.push(own)
    return expandParams(universe, own).map((params) => {
      const name = namesOf(params).join()
      if (!params.some((param) => param.hasConversion)) exact.set(name, place)
      return { params, name, place }
    })
  })

  const bound: Operation[] = []
  function implementationAt(place: number, depth = 0): Operation {
    if (depth > written.length)
      throw new SyntaxError('Circular reference detected in resolving typed.referTo')
    const { referTo, referToSelf } = written[place]
    const referred = (signature: string): Operation => {
      const other = exact.get(signature)
      if (other === undefined) throw new TypeError(`No definition for referenced signature "${signature}"`)
      return implementationAt(other, depth + 1)
    }
    bound[place] ??= referToSelf
      ? Object.assign(referToSelf.callback(self), { referToSelf })
      : referTo
        ? Object.assign(referTo.callback(...referTo.references.map(referred)), { referTo })
        : written[place]
    return bound[place]
  }

  // Most calls have one or two arguments, and are matched without a loop over them.
  function dispatch(this: unknown, x: unknown, y: unknown): unknown {
    // biome-ignore lint/complexity/noArguments: unlike a rest parameter, it leaves the function a `length` of 2
    const args = arguments
    for (let i = 0; i < routes.length; i++) {
      const { count, first, second, signature } = routes[i]
      if (count < 0 ? signature.test(args) : count === args.length && first(x) && second(y))
        return Reflect.apply(signature.implementation, this, args)
    }
    return typed.onMismatch(name, args, signatures)
  }
  const self = Object.defineProperty(dispatch, 'name', { value: name }) as TypedFunction

  const signatureMap = new Map<string, ResolvedSignature>()
  for (const { params, name, place } of byPreference(expanded)) {
    if (signatureMap.has(name)) continue
    const fn = implementationAt(place)
    signatureMap.set(name, {
      params,
      name,
      fn,
      test: argumentsTest(params),
      implementation: adapted(params, fn),
    })
  }
  const signatures = [...signatureMap.values()]
  const inOrder = signatures.map((signature) => {
    const { params } = signature
    const count = params.length > 2 || hasRest(params) ? -1 : params.length
    return { count, first: testOf(params[0]), second: testOf(params[1]), signature }
  })
  // As in typed-function, a call tries the short ones among the first six ahead of any with a rest parameter.
  const routes = [...new Set([...inOrder.slice(0, 6).filter(({ count }) => count >= 0), ...inOrder])]
  self.signatures = Object.fromEntries([...exact].map(([name, place]) => [name, implementationAt(place)]))
  self._typedFunctionData = { signatures, signatureMap }
  return self
}
