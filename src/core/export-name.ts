import type { AnyFactory, Dependencies } from './instance/factory.js'

/**
 * A factory under the name that most are exported by: `{ createSin }`. The build writes calls of this in place of such
 * literals, so that a bundle spells each name once.
 */
export function byExportName(factory: AnyFactory): Dependencies {
  const { fn, meta } = factory
  return {
    [`create${fn[0].toUpperCase()}${fn.slice(1)}${meta?.isTransformFunction ? 'Transform' : ''}`]: factory,
  }
}
