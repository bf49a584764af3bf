/** Fills a program's registers from a scope. What is missing or not a number becomes NaN. */
import type { Kernel } from '../../core/dispatch/dispatcher.js'
import { ObjectWrappingMap } from '../../core/guard/maps.js'
import { isFunction, isObject } from '../../core/is.js'
import type { MapLike } from '../../core/types.js'
import type { Program } from './program.js'

/** Under this key, a function that an expression defined offers itself as a kernel. */
export const NUMERIC_FORM: unique symbol = Symbol()

type PlainScope = Record<string, unknown>

function absent(program: Program, scope: PlainScope, i: number): number {
  return program.variables[i] in scope ? Number.NaN : program.defaults[i]
}

function put(program: Program, scope: PlainScope, value: unknown, i: number): void {
  program.registers[i] = typeof value === 'number' ? value : absent(program, scope, i)
}

/** The lines are alike on purpose: see places.ts. */
function loadObject(program: Program, scope: PlainScope): void {
  const { variables, variablePlaces: places } = program
  let i = 0
  if (places & 1) put(program, scope, scope[variables[i]], i++)
  if (places & 2) put(program, scope, scope[variables[i]], i++)
  if (places & 4) put(program, scope, scope[variables[i]], i++)
  if (places & 8) put(program, scope, scope[variables[i]], i++)
  if (places & 16) put(program, scope, scope[variables[i]], i++)
  if (places & 32) put(program, scope, scope[variables[i]], i++)
  while (i < variables.length) put(program, scope, scope[variables[i]], i++)
}

function hidesFunction({ functions, functionPlaces: places }: Program, scope: PlainScope): boolean {
  let i = 0
  if (places & 1 && functions[i++] in scope) return true
  if (places & 2 && functions[i++] in scope) return true
  if (places & 4 && functions[i++] in scope) return true
  if (places & 8 && functions[i++] in scope) return true
  if (places & 16 && functions[i++] in scope) return true
  if (places & 32 && functions[i++] in scope) return true
  while (i < functions.length) if (functions[i++] in scope) return true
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
  if (hidesFunction(program, scope)) return false
  loadObject(program, scope)
  return program.isSimple || loadRest(program, scope, fromObject)
}

function loadOther(program: Program, scope: object): boolean {
  if (scope instanceof ObjectWrappingMap) return load(program, scope.wrappedObject)
  if (!(scope instanceof Map) || scope.constructor !== Map || scope.has('end')) return false
  return loadMap(program, scope) && (program.isSimple || loadRest(program, scope, fromMap))
}
