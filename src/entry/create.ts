import type { ConfigOptions } from '../core/config.js'
import type { Dependencies } from '../core/factory.js'
import { type CoreInstance, createInstance } from '../core/instance.js'
import { isObject } from '../core/is.js'
import { isFactory } from '../core/user-factory.js'
import { createDenseMatrixClass } from '../matrices/classes.js'
import { createBigNumberClass } from '../scalars/bignumber.js'
import { createComplexClass } from '../scalars/complex.js'
import { createFractionClass } from '../scalars/fraction.js'
import { type AllFactories, all } from './all.js'
import type { ChainStart } from './chain-types.js'

type Members = {
  [Key in keyof AllFactories as Key extends `${string}Transform`
    ? never
    : AllFactories[Key]['fn']]: ReturnType<AllFactories[Key]['make']>
}

export interface MathJsInstance extends CoreInstance, Omit<Members, 'chain'> {
  chain: ChainStart
  create: typeof create
}

/** Conversions look these up, so an instance has them even if it did not ask. */
const DATATYPES = [createBigNumberClass, createComplexClass, createFractionClass, createDenseMatrixClass]

function holdsFactory(x: unknown): boolean {
  return isFactory(x) || ((Array.isArray(x) || isObject(x)) && Object.values(x).some(holdsFactory))
}

/** Makes an instance with its own configuration, units and imports. It has every function, unless you name some. */
export function create(config?: ConfigOptions): MathJsInstance
export function create(
  factories: Dependencies | readonly Dependencies[],
  config?: ConfigOptions,
): MathJsInstance
export function create(first?: object, second?: ConfigOptions): MathJsInstance {
  const instance = holdsFactory(first)
    ? createInstance({ factories: first, fallbacks: DATATYPES, config: second, create })
    : createInstance({ factories: all, config: second ?? first, implicit: true, create })
  return instance as MathJsInstance
}
