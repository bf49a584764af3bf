import { requireNew } from '../../core/classes.js'
import { claim, SHARED_AS } from '../../core/instance/claim.js'
import type { Registry } from '../../core/instance/registry.js'
import { flagTest, isFunction } from '../../core/is.js'
import { Matrix } from '../matrix.js'

// biome-ignore lint/suspicious/noExplicitAny: the type checker asks this of a class that is extended generically
type MatrixClass = abstract new (...args: any[]) => object

type Name = 'Matrix' | 'DenseMatrix' | 'SparseMatrix' | 'PackedMatrix' | 'ImmutableDenseMatrix'

/** The methods and statics that may build a matrix from a shared class. The others go through these. */
const BUILDERS =
  'clone create createDenseMatrix createSparseMatrix diagonal fromJSON layer map reshape resize subset'

/** Copies the members of a shared class, and those that it inherits short of Matrix. */
function copyMembers(from: object, to: object): void {
  if (from === Matrix.prototype) return
  copyMembers(Object.getPrototypeOf(from), to)
  const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(from)
  Object.defineProperties(to, members)
}

function claimResults(owner: object, registry: Registry): void {
  for (const name of BUILDERS.split(' ')) {
    const build: unknown = Reflect.get(owner, name)
    if (!isFunction(build)) continue
    function method(this: unknown, ...args: unknown[]): unknown {
      return claim(registry, Reflect.apply(build as () => unknown, this, args))
    }
    Object.defineProperty(owner, name, { value: method, writable: true, configurable: true })
  }
}

/** The class of one instance. It behaves as `Shared` does, and inherits what a program adds to `Parent`. */
export function ownClass<Class extends MatrixClass>(
  Shared: Class,
  name: Name,
  registry: Registry,
  Parent?: MatrixClass,
): Class {
  abstract class Own extends Shared {}
  if (Parent) {
    Object.setPrototypeOf(Own.prototype, Parent.prototype)
    copyMembers(Shared.prototype, Own.prototype)
    Object.defineProperty(Own.prototype, SHARED_AS, { value: undefined })
    for (const owner of [Own, Own.prototype]) claimResults(owner, registry)
  }
  const hasFlag = flagTest(name as 'Matrix')
  const exposed = requireNew(Own)
  // Matrices pass between instances. A program's subclass keeps the usual test.
  function isInstance(this: MatrixClass, x: unknown): boolean {
    return this === exposed ? hasFlag(x) : Function.prototype[Symbol.hasInstance].call(this, x)
  }
  Object.defineProperties(Own, { name: { value: name }, [Symbol.hasInstance]: { value: isInstance } })
  return exposed
}
