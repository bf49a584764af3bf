/** The API of `math.typed`, which is that of typed-function. */
import type { Operation, Unchecked } from '../types.js'

export type Implementation = (...args: Unchecked[]) => unknown

/** Implementations by signature, such as `'number, BigNumber | string'`. */
export type Signatures = Record<string, Implementation>

export interface ParamType extends TypeDefinition {
  typeIndex: number
  /** How a value of this type becomes one that the implementation takes. */
  conversion: (Omit<Conversion, 'to'> & { index: number }) | null
  conversionIndex: number
}

export interface Param {
  name: string
  types: ParamType[]
  restParam: boolean
  hasAny: boolean
  hasConversion: boolean
}

export interface ResolvedSignature {
  name: string
  params: Param[]
  test(args: ArrayLike<unknown>): boolean
  fn: Operation
  /** `fn` behind the conversions that this signature needs. */
  implementation: Operation
}

export interface TypedFunction {
  (...args: unknown[]): Unchecked
  signatures: Record<string, Operation>
  _typedFunctionData: { signatures: ResolvedSignature[]; signatureMap: Map<string, ResolvedSignature> }
}

export interface TypeDefinition {
  name: string
  test: (x: Unchecked) => unknown
  isAny?: boolean
}

export interface Conversion {
  from: string
  to: string
  convert: (x: Unchecked) => unknown
}

export interface Typed {
  /**
   * Makes a function that picks its implementation by the types of its arguments.
   * @example double = typed({ "number": f(x) = 2 x }); double(4) // [8]
   * @see typeOf
   */
  (name: string, ...signatures: (Signatures | Implementation)[]): TypedFunction
  (...signatures: (Signatures | Implementation)[]): TypedFunction
  create(): Typed
  clear(): void
  clearConversions(): void
  addType(type: TypeDefinition, beforeObject?: boolean): void
  addTypes(types: TypeDefinition[], before?: string): void
  addConversion(conversion: Conversion, options?: { override?: boolean }): void
  addConversions(conversions: Conversion[], options?: { override?: boolean }): void
  removeConversion(conversion: Conversion): void
  _findType(name: string): TypeDefinition
  convert(value: unknown, type: string): unknown
  find(fn: Implementation, signature: string | string[], options?: { exact?: boolean }): Operation
  findSignature(
    fn: Implementation,
    signature: string | string[],
    options?: { exact?: boolean },
  ): ResolvedSignature
  resolve(fn: Implementation, args: ArrayLike<unknown>): ResolvedSignature | null
  referTo(...signaturesAndCallback: [...string[], (...found: Operation[]) => Implementation]): Implementation
  referToSelf(callback: (self: TypedFunction) => Implementation): Implementation
  isTypedFunction(x: unknown): x is TypedFunction
  createError(name: string, args: ArrayLike<unknown>, signatures: ResolvedSignature[]): TypeError
  onMismatch(name: string, args: ArrayLike<unknown>, signatures: ResolvedSignature[]): unknown
  throwMismatchError(name: string, args: ArrayLike<unknown>, signatures: ResolvedSignature[]): never
  createCount: number
  warnAgainstDeprecatedThis: boolean
}

export function isTypedFunction(x: unknown): x is TypedFunction {
  return typeof x === 'function' && '_typedFunctionData' in x
}
