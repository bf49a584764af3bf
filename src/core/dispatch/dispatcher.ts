import { asLimitError, isMetered, withLimits } from '../../kernels/budget.js'
import { priceOperands } from '../guard/prices.js'
import { claim } from '../instance/claim.js'
import type { Registry } from '../instance/registry.js'
import { isPackedMatrix } from '../is.js'
import type { Operation } from '../types.js'
import { besideNumbers, type ComplexKernel, isOwnComplex } from './complex-kernel.js'
import { dispatchKey, KEY_COUNT, keyOfAll, keyOfNumbers, UNKNOWN_KEY } from './dispatch-key.js'
import { isWide, resolveNarrowing } from './narrowing.js'
import { fromTypedArray, hasTypedRows, isTypedArray } from './typed-array.js'
import type { Signatures, TypedFunction } from './typed-function.js'

/**
 * A function of one or two plain numbers, by its `length`. It returns NaN where the signatures must
 * decide: a complex result, an error, or a true NaN.
 */
export interface Kernel {
  (x: number, y: number): number | boolean
  /** The plainer kernel that this one amounts to until the configuration changes. */
  current?: () => Kernel
}

export type SignatureBuilder = (self: Operation) => Signatures

/** Calls with more arguments are remembered only if all are numbers, which bounds the cache. */
const KEYED_ARGUMENTS = 4

/** Builds a typed function on first use, and remembers which signature serves which argument types. */
export class Dispatcher {
  readonly build: SignatureBuilder
  readonly kernel: Kernel | undefined
  /** The function that users call. */
  readonly front: Operation
  private readonly name: string
  readonly registry: Registry
  private declared: Signatures | undefined = undefined
  private built: TypedFunction | undefined = undefined
  private revision = -1
  /** By key, for one or two arguments. */
  private cache: (Operation | undefined)[] = []
  /** The same for more arguments, whose keys lie far apart. */
  private readonly longCache = new Map<number, Operation>()

  constructor(
    registry: Registry,
    name: string,
    build: SignatureBuilder,
    kernel?: Kernel,
    complexKernel?: ComplexKernel,
  ) {
    this.registry = registry
    this.name = name
    this.build = build
    this.kernel = kernel
    this.front = makeFront(this, kernel, complexKernel)
    // One by one is quicker, which counts for the functions that expressions define.
    Object.defineProperty(this.front, DISPATCHER, { value: this })
    Object.defineProperty(this.front, 'signatures', SIGNATURES)
    Object.defineProperty(this.front, '_typedFunctionData', TYPED_DATA)
    Object.defineProperty(this.front, 'name', { value: name })
  }

  signatures(): Signatures {
    this.declared ??= this.build(this.front)
    return this.declared
  }

  typedFunction(): TypedFunction {
    const registry = this.registry
    if (!this.built || this.revision !== registry.typeRevision) {
      this.built = registry.typed(this.name, this.signatures())
      this.revision = registry.typeRevision
      this.cache = new Array(KEY_COUNT * KEY_COUNT).fill(undefined)
    }
    return this.built
  }

  /** Keeps what serves `count` arguments with this key. */
  remember(count: number, key: number, implementation: Operation): void {
    if (count > 2) this.longCache.set(key, implementation)
    else this.cache[key] = implementation
  }

  call1(x: unknown): unknown {
    const key = dispatchKey(x)
    const cached = this.mayUseCache() && this.cache[key]
    return cached ? cached(x) : this.resolve([x], key)
  }

  call2(x: unknown, y: unknown): unknown {
    const first = dispatchKey(x)
    const second = dispatchKey(y)
    const key = first && second ? first * KEY_COUNT + second : UNKNOWN_KEY
    const cached = this.mayUseCache() && this.cache[key]
    return cached ? cached(x, y) : this.resolve([x, y], key)
  }

  call(...args: unknown[]): unknown {
    const key = args.length <= KEYED_ARGUMENTS ? keyOfAll(args) : keyOfNumbers(args)
    const cached = this.mayUseCache() && this.longCache.get(key)
    return cached ? cached(...args) : this.resolve(args, key)
  }

  private resolve(args: unknown[], key: number): unknown {
    const registry = this.registry
    const chosen = this.choose(args, key)
    const { limits } = registry.config
    if (!limits && !isMetered()) return chosen(...args)
    return withLimits(limits, () => {
      priceOperands(args)
      return chosen(...args)
    })
  }

  private choose(args: unknown[], key: number): Operation {
    const registry = this.registry
    const typedFunction = this.typedFunction()
    // A user's type may test more than the key tells, so the cache serves only the built-in universe.
    if (key && registry.typeRevision === 0) {
      const known = args.length > 2 ? this.longCache.get(key) : this.cache[key]
      const found = known ?? this.keepingPacked(this.implementation(args), args)
      if (found) this.remember(args.length, key, found)
      return found ?? typedFunction
    }
    const hasTyped = args.some(isTypedArray) || args.some(hasTypedRows)
    const found = hasTyped
      ? (...given: unknown[]) => this.withArrays(given)
      : args.some(isWide) && this.implementation(args)
    return this.keepingPacked(found || typedFunction, args) ?? typedFunction
  }

  /** With a packed matrix among arguments of these types, the result is packed wherever it can be. */
  private keepingPacked(operation: Operation | undefined, sample: unknown[]): Operation | undefined {
    if (!operation || !sample.some(isPackedMatrix)) return operation
    return (...args) => args.find(isPackedMatrix)?._repack(operation(...args), this.name, args)
  }

  private implementation(args: unknown[]): Operation | undefined {
    const typedFunction = this.typedFunction()
    const { typed, config } = this.registry
    return resolveNarrowing((trial) => typed.resolve(typedFunction, trial), args, this.front, config)
  }

  /**
   * Typed arrays go in as Arrays, unless a signature names their type, or the function asks for no type at all.
   * Not an arrow in a field: V8 would put that among its old objects, where it keeps the dispatcher alive.
   */
  private withArrays(args: unknown[]): unknown {
    const typedFunction = this.typedFunction()
    if (/^any(,any)*$/.test(Object.keys(typedFunction.signatures).join(';'))) return typedFunction(...args)
    const params = this.registry.typed.resolve(typedFunction, args)?.params
    const isNamed = (i: number): unknown => params && !params[Math.min(i, params.length - 1)].hasAny
    return typedFunction(
      ...args.map((arg, i) => (isNamed(i) && !hasTypedRows(arg) ? arg : fromTypedArray(arg))),
    )
  }

  private mayUseCache(): boolean {
    const { registry } = this
    return registry.typeRevision === 0 && !registry.config.limits && !isMetered()
  }
}

const DISPATCHER = Symbol()

// Shared, since V8 keeps accessors among its old objects: a closure there would keep a short-lived function alive.
const SIGNATURES: PropertyDescriptor = {
  get() {
    return dispatcherOf(this)?.typedFunction().signatures
  },
  enumerable: true,
}
const TYPED_DATA: PropertyDescriptor = {
  get() {
    return dispatcherOf(this)?.typedFunction()._typedFunctionData
  },
}

/** The dispatcher behind one of our functions. */
export function dispatcherOf(fn: unknown): Dispatcher | undefined {
  return typeof fn === 'function' ? Reflect.get(fn, DISPATCHER) : undefined
}

/** Says what serves `count` plain numbers, so that such calls need not wait for the typed function to be built. */
export function serveNumbers(dispatcher: Dispatcher, count: number, implementation: Operation): void {
  if (count >= 1 && count <= KEYED_ARGUMENTS)
    dispatcher.remember(count, keyOfAll(new Array(count).fill(0)), implementation)
}

/** Whether a function is still the library's own of that name, so that a kernel may do its work on numbers. */
export function isBuiltIn(fn: unknown, name: string): boolean {
  const dispatcher = dispatcherOf(fn)
  return !!dispatcher?.kernel && dispatcher.front.name === name
}

export const areBuiltIn = (functions: Record<string, unknown>): boolean =>
  Object.entries(functions).every(([name, fn]) => isBuiltIn(fn, name))

/** A function's signatures, to include among another's. Empty for a user's plain function. */
export function signaturesOf(fn: Operation & { signatures?: Signatures }): Signatures {
  return dispatcherOf(fn)?.signatures() ?? fn.signatures ?? {}
}

/**
 * The kernel is captured as a constant, so that V8 can inline front and kernel into the caller. Other types and NaN
 * leave by different calls: where the caller has numbers V8 drops the first, and until the second has run it need not
 * box results. The spread keeps `general` out of the front's own code, which would then be too large to inline.
 */
function makeFront(dispatcher: Dispatcher, kernel?: Kernel, complexKernel?: ComplexKernel): Operation {
  const { registry } = dispatcher
  // No arrow, since programs write `new math.parser()`.
  function general(...args: unknown[]): unknown {
    try {
      if (args.length === 2) return claim(registry, dispatcher.call2(args[0], args[1]))
      return claim(registry, args.length === 1 ? dispatcher.call1(args[0]) : dispatcher.call(...args))
    } catch (error) {
      throw asLimitError(error)
    }
  }
  if (!kernel) return general
  // biome-ignore-start lint/complexity/noArguments: V8 loses the type of what it reads from a rest parameter
  if (kernel.length === 1) {
    return function (x) {
      if (typeof x !== 'number' || arguments.length !== 1)
        return complexKernel && arguments.length === 1 && isOwnComplex(x)
          ? complexKernel(x, x)
          : general(...arguments)
      const result = kernel(x, 0)
      return result === result ? result : general(x)
    }
  }
  const onComplex = complexKernel && besideNumbers(complexKernel, registry)
  return function (x, y) {
    if (typeof x !== 'number' || typeof y !== 'number' || arguments.length !== 2)
      return (onComplex && arguments.length === 2 && onComplex(x, y)) || general(...arguments)
    const result = kernel(x, y)
    return result === result ? result : general(x, y)
  }
  // biome-ignore-end lint/complexity/noArguments: as above
}
