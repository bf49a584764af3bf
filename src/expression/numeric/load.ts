/** Fills a program's registers from a scope. What is missing or not a number becomes NaN. */
import type { Kernel } from '../../core/dispatcher.js'
import { isFunction, isObject } from '../../core/is.js'
import { ObjectWrappingMap } from '../../core/maps.js'
import type { MapLike } from '../../core/types.js'
import type { Program } from './program.js'

/** Under this key, a function that an expression defined offers itself as a kernel. */
export const NUMERIC_FORM: unique symbol = Symbol()

type PlainScope = Record<string, unknown>

function absent(program: Program, scope: PlainScope, i: number): number {
  return program.variables[i] in scope ? Number.NaN : program.defaults[i]
}

/**
 * Fills the variables' registers, and tells whether the scope leaves the program's functions alone.
 * The first few names have access sites of their own, at which V8 can remember where the property is.
 */
function loadObject(program: Program, scope: PlainScope): boolean {
  const { variables, functions, registers } = program
  const count = variables.length
  if (count > 0) {
    const value = scope[variables[0]]
    registers[0] = typeof value === 'number' ? value : absent(program, scope, 0)
  }
  if (count > 1) {
    const value = scope[variables[1]]
    registers[1] = typeof value === 'number' ? value : absent(program, scope, 1)
  }
  if (count > 2) {
    const value = scope[variables[2]]
    registers[2] = typeof value === 'number' ? value : absent(program, scope, 2)
  }
  for (let i = 3; i < count; i++) {
    const value = scope[variables[i]]
    registers[i] = typeof value === 'number' ? value : absent(program, scope, i)
  }
  return functions.length === 0 || !definesAny(scope, functions)
}

function definesAny(scope: PlainScope, names: readonly string[]): boolean {
  if (names[0] in scope || (names.length > 1 && names[1] in scope)) return true
  for (let i = 2; i < names.length; i++) if (names[i] in scope) return true
  return false
}

function loadMap({ variables, defaults, functions, registers }: Program, scope: MapLike): boolean {
  for (let i = 0; i < variables.length; i++) {
    const value = scope.get(variables[i])
    registers[i] = typeof value === 'number' ? value : scope.has(variables[i]) ? Number.NaN : defaults[i]
  }
  return !functions.some((name) => scope.has(name))
}

/** The names were checked against the access guard when the program was made. */
export function readPath(root: unknown, path: readonly string[]): number {
  let value = root
  for (let i = 1; i < path.length; i++) value = isObject(value) ? value[path[i]] : undefined
  return typeof value === 'number' ? value : Number.NaN
}

function loadRest<Scope>(
  { properties, calls, registers, kernels }: Program,
  scope: Scope,
  read: (scope: Scope, name: string) => unknown,
): boolean {
  for (const { path, register } of properties) registers[register] = readPath(read(scope, path[0]), path)
  for (const { name, arity, slot } of calls) {
    const fn = read(scope, name)
    const kernel: Kernel | undefined =
      isFunction(fn) && Object.hasOwn(fn, NUMERIC_FORM) ? Reflect.get(fn, NUMERIC_FORM) : undefined
    if (kernel?.length !== arity) return false
    kernels[slot] = kernel
  }
  return true
}

const fromObject = (scope: PlainScope, name: string): unknown => scope[name]
const fromMap = (scope: MapLike, name: string): unknown => scope.get(name)

/** A plain object that is no Map by its methods, and that the interpreter would not refuse. */
export function isPlainScope(scope: { get?: unknown } | undefined): scope is PlainScope {
  return scope?.constructor === Object && scope.get === undefined && !('end' in scope)
}

/** False if the scope is not for this program. A user's own kind of Map never is: reading it may have effects. */
export function load(program: Program, scope: object): boolean {
  if (!isPlainScope(scope)) return loadOther(program, scope)
  return loadObject(program, scope) && (program.isSimple || loadRest(program, scope, fromObject))
}

function loadOther(program: Program, scope: object): boolean {
  if (scope instanceof ObjectWrappingMap) return load(program, scope.wrappedObject)
  if (!(scope instanceof Map) || scope.constructor !== Map || scope.has('end')) return false
  return loadMap(program, scope) && (program.isSimple || loadRest(program, scope, fromMap))
}
