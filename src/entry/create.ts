import type { ConfigOptions } from '../core/config/config.js'
import type { AnyFactory, Dependencies } from '../core/instance/factory.js'
import { flattenImports } from '../core/instance/import.js'
import { type CoreInstance, createInstance } from '../core/instance/instance.js'
import { isFactory } from '../core/instance/user-factory.js'
import { isObject } from '../core/is.js'
import { type AllFactories, all, factories as library } from './all.js'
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

function named(names: string): AnyFactory[] {
  const wanted = new Set(names.split(' '))
  return Object.values<AnyFactory>(all).filter(({ fn, meta }) => !meta?.isTransformFunction && wanted.has(fn))
}

/** What mathjs brings along with nearly any function, and with the parser. Programs count on it without naming it. */
const BASICS =
  'BigNumber Complex Fraction DenseMatrix SparseMatrix bignumber fraction number numeric matrix addScalar equalScalar'
const WITH_PARSER = `${BASICS} Unit ResultSet abs add ceil conj det dot equal fix floor format identity inv isBounded isNumeric isZero multiply pow round size subset unaryMinus zeros`

const needsParser = (factory: unknown): boolean =>
  isFactory(factory) && (factory.fn === 'parse' || ('needs' in factory && factory.needs.some(needsParser)))

function companionsOf(factories: unknown): AnyFactory[] {
  return named(flattenImports(factories).some(({ value }) => needsParser(value)) ? WITH_PARSER : BASICS)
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
