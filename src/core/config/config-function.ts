import { type Config, type ConfigOptions, defaultConfig, snapshotOf } from './config.js'
import { MATRIX_OPTIONS, NUMBER_OPTIONS } from './config-options.js'

export interface Configure extends Readonly<Config> {
  /**
   * Changes the given settings of this instance, and returns all of them.
   * @example config().precision // 64
   * @see typeOf
   */
  (options?: ConfigOptions): Config
  readonly MATRIX_OPTIONS: readonly string[]
  readonly NUMBER_OPTIONS: readonly string[]
}

/** The settings that have no value until a program gives one. */
const OPTIONAL: (keyof Config)[] = [
  'tolerance',
  'limits',
  'angle',
  'roundingMode',
  'uniformNumbers',
  'inputLocale',
  'implicitProducts',
  'preferredUnits',
]

/** The `config` function, which also shows each setting as a live property. */
export function makeConfigure(config: Config, change: (options: ConfigOptions) => void): Configure {
  const configure = Object.assign(
    (options?: ConfigOptions): Config => {
      if (options) change(options)
      return snapshotOf(config)
    },
    { MATRIX_OPTIONS, NUMBER_OPTIONS },
    defaultConfig(),
  )
  for (const key of [...Object.keys(defaultConfig()), ...OPTIONAL]) {
    Object.defineProperty(configure, key, {
      get: () => Reflect.get(config._tinyTolerance ? snapshotOf(config) : config, key),
    })
  }
  return configure
}

/** The `config` of an entry's plain exports. */
export const readonlyConfig = (config: Config): Configure =>
  makeConfigure(config, () => {
    throw new Error(
      "The global config is readonly. Make an instance to change it: import { create } from 'mathwright', then create({ number: 'BigNumber' })",
    )
  })
