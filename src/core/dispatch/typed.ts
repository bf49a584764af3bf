import typedFunction from 'typed-function/lib/esm/typed-function.mjs'
import type { Registry } from '../instance/registry.js'
import * as is from '../is.js'
import type { Datatypes } from '../types.js'
import { conversions } from './conversions.js'
import type { Typed } from './typed-function.js'

type TypeTests<Name extends string> = Record<Name, (x: unknown) => boolean>

const flagged = <Name extends keyof Datatypes>(...names: Name[]): TypeTests<Name> =>
  Object.fromEntries(names.map((name) => [name, is.flagTest(name)])) as TypeTests<string> as TypeTests<Name>

/** As in mathjs, this holds for `null`, `true` or the unit `m` too, and its error messages show that. */
const readsAsName = (x: unknown): boolean =>
  (Object(x) !== x || is.isUnit(x) || is.isComplex(x)) && /^\p{L}[\p{L}\d]*$/u.test(String(x))

/** In the order of mathjs, since the order decides dispatch. */
const TYPE_TESTS: TypeTests<Exclude<keyof Datatypes, 'any'> | 'identifier'> = {
  number: is.isNumber,
  Complex: is.isComplex,
  BigNumber: is.isBigNumber,
  bigint: is.isBigInt,
  Fraction: is.isFraction,
  Unit: is.isUnit,
  identifier: readsAsName,
  string: is.isString,
  Chain: is.isChain,
  Array: is.isArray,
  ...flagged('Matrix', 'DenseMatrix', 'SparseMatrix', 'Range', 'Index'),
  boolean: is.isBoolean,
  ...flagged('ResultSet', 'Help'),
  function: is.isFunction,
  Date: is.isDate,
  RegExp: is.isRegExp,
  null: is.isNull,
  undefined: is.isUndefined,
  ...flagged(
    'AccessorNode',
    'ArrayNode',
    'ArrowNode',
    'AssignmentNode',
    'BlockNode',
    'ConditionalNode',
    'ConstantNode',
    'FunctionNode',
    'FunctionAssignmentNode',
    'IndexNode',
    'Node',
    'ObjectNode',
    'OperatorNode',
    'ParenthesisNode',
    'RangeNode',
    'RelationalNode',
    'SequenceNode',
    'SymbolNode',
  ),
  Map: is.isMap,
  Object: is.isRecord,
}

/** A typed-function universe with our datatypes. Changing it makes the registry's dispatchers stale. */
export function makeTyped(registry: Registry): Typed {
  const typed = typedFunction.create()
  typed.clear()
  typed.addTypes(Object.entries(TYPE_TESTS).map(([name, test]) => ({ name, test })))
  typed.addConversions(conversions(registry))

  typed.onMismatch = (name, args, signatures) => {
    const error = typed.createError(name, args, signatures)
    const isScalarFunction = signatures.some(
      ({ params }) => params.length === 1 && params[0].name === 'number',
    )
    if (
      args.length === 1 &&
      is.isCollection(args[0]) &&
      isScalarFunction &&
      error.message.startsWith('Unexpected')
    ) {
      error.message = `Function '${name}' doesn't apply to matrices. To call it elementwise on a matrix 'M', try 'map(M, ${name})'.`
    }
    throw error
  }

  for (const method of ['addTypes', 'addConversion', 'removeConversion', 'clearConversions'] as const) {
    const change: (...args: never[]) => void = typed[method]
    typed[method] = (...args: unknown[]) => {
      Reflect.apply(change, typed, args)
      registry.typeRevision++
    }
  }
  return typed
}
