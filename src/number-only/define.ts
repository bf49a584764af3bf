import type { Config } from '../core/config/config.js'
import { defineFunction, type Factory, signatures } from '../core/define.js'
import type { OfOne } from './overloads.js'

export type RealKernel = (x: number) => number

/** A function that is its kernel. */
export const ofOne = <Name extends string>(name: Name, kernel: RealKernel): Factory<Name, OfOne> =>
  defineFunction(name, [], () => signatures({ number: kernel }), { kernel })

/** The same, for a kernel that reads the configuration. */
export const configured = <Name extends string>(
  name: Name,
  kernelFor: (config: Config) => RealKernel,
): Factory<Name, OfOne> =>
  defineFunction(name, [], (_, { config }) => signatures({ number: kernelFor(config) }), {
    configuredKernel: kernelFor,
  })
