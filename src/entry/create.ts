import type { ConfigOptions } from '../core/config/config.js'
import type { Dependencies } from '../core/instance/factory.js'
import { type CoreInstance, createInstance } from '../core/instance/instance.js'
import { isFactory } from '../core/instance/user-factory.js'
import { isObject } from '../core/is.js'
import { type AllFactories, all, factories as library } from './all.js'
import type { ChainStart } from './chain-types.js'
import { companionsOf } from './companions.js'

type Members = {
  [Key in keyof AllFactories as Key extends `${string}Transform`
    ? never
    : AllFactories[Key]['fn']]: ReturnType<AllFactories[Key]['make']>
}

export interface MathJsInstance extends CoreInstance, Omit<Members, 'chain'> {
  chain: ChainStart
  create: typeof create
}

function holdsFactory(x: unknown): boolean {
  return isFactory(x) || ((Array.isArray(x) || isObject(x)) && Object.values(x).some(holdsFactory))
}

/** Programs can change `all`. */
function isAllIntact(): boolean {
  const present = Object.values<unknown>(all)
  return present.length === library.length && present.every((factory, i) => factory === library[i])
}

/** Makes an instance with its own configuration, units and imports. It has every function, unless you name some. */
export function create(config?: ConfigOptions): MathJsInstance
export function create(
  factories: Dependencies | readonly Dependencies[],
  config?: ConfigOptions,
): MathJsInstance
export function create(first?: object, second?: ConfigOptions): MathJsInstance {
  const implicit = first !== all && !holdsFactory(first)
  const factories = implicit ? all : first
  return createInstance({
    factories,
    library: factories === all && isAllIntact() ? library : undefined,
    fallbacks: factories === all ? [] : companionsOf(factories),
    config: implicit ? (second ?? first) : second,
    implicit,
    create,
  }) as MathJsInstance
}
