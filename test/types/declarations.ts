// The built declarations, read with the compiler's API, and the link between its types and values.
import { resolve } from 'node:path'
import ts from 'typescript-5'
import { isMatrix, isNode, typeOf } from '../../src/index.js'

const FILE = resolve('test/types/virtual.ts')
const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2020,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2020.d.ts'],
  types: [],
}

/** Checks a program in which `math` is the package. */
export function compileProgram(text) {
  const host = ts.createCompilerHost(OPTIONS)
  const { readFile } = host
  host.readFile = (file) => (file === FILE ? `import * as math from 'mathwright'\n${text}` : readFile(file))
  const program = ts.createProgram([FILE], OPTIONS, host)
  const source = program.getSourceFile(FILE)
  return { program, source, checker: program.getTypeChecker(), statements: source.statements.slice(1) }
}

const { TypeFlags: Kind } = ts
const PRIMITIVES = [
  [Kind.Number, 'number'],
  [Kind.BigInt, 'bigint'],
  [Kind.String, 'string'],
  [Kind.Void | Kind.Undefined, 'undefined'],
]
const CLASSES = [
  'BigNumber',
  'Fraction',
  'Complex',
  'Unit',
  'Index',
  'Range',
  'PackedMatrix',
  'Help',
  'RegExp',
  'Date',
]

/** Whether a value is of a type. A type parameter stands for its constraint. */
export function conforms(checker, value, type) {
  const is = (other) => conforms(checker, value, other)
  if (type.flags & (Kind.Any | Kind.Unknown)) return true
  if (type.flags & Kind.Instantiable)
    return is(checker.getBaseConstraintOfType(type) ?? checker.getUnknownType())
  if (type.isUnion()) return type.types.some((member) => is(member))
  if (type.isIntersection()) return type.types.every((member) => is(member))
  if (type.flags & Kind.BooleanLiteral)
    return String(value) === type.intrinsicName && typeof value === 'boolean'
  if (type.flags & Kind.BigIntLiteral) return value === BigInt(type.value.base10Value)
  if (type.isLiteral()) return value === type.value
  if (type.flags & Kind.Null) return value === null
  if (type.flags & Kind.Never) return false
  const primitive = PRIMITIVES.find(([flag]) => type.flags & flag)
  if (primitive) return typeof value === primitive[1]

  if (checker.isTupleType(type)) {
    const parts = checker.getTypeArguments(type)
    return (
      Array.isArray(value) &&
      value.length === parts.length &&
      parts.every((part, i) => conforms(checker, value[i], part))
    )
  }
  if (checker.isArrayType(type))
    return (
      Array.isArray(value) &&
      value.every((entry) => conforms(checker, entry, checker.getTypeArguments(type)[0]))
    )
  const name = type.symbol?.name
  if (CLASSES.includes(name)) return typeOf(value) === name
  if (name === 'Matrix') return isMatrix(value)
  if (name === 'MathNode') return isNode(value)
  if (name === 'MathJsChain') return typeOf(value) === 'Chain'
  if (type.getCallSignatures().length > 0) return typeof value === 'function'
  if (typeof value !== 'object' || value === null) return false
  return checker.getPropertiesOfType(type).every((property) => {
    if (property.name.startsWith('__@')) return true
    return conforms(checker, value[property.name], checker.getTypeOfSymbol(property))
  })
}
