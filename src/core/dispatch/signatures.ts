import type { Datatypes } from '../types.js'
import type { Signatures } from './typed-function.js'

type Union<Text> = Text extends `${infer First} | ${infer Rest}`
  ? Union<First> | Union<Rest>
  : Text extends keyof Datatypes
    ? Datatypes[Text]
    : never

/** A rest parameter arrives as one array. */
type Parameter<Text> = Text extends `...${infer Each}` ? Union<Each>[] : Union<Text>

type Parameters<Text> = Text extends ''
  ? []
  : Text extends `${infer First}, ${infer Rest}`
    ? [Parameter<First>, ...Parameters<Rest>]
    : [Parameter<Text>]

/**
 * A signature map whose implementations take their parameter types from their keys. Write keys with
 * the usual spaces: `'number, Array | Matrix'`. `shared` are ready-made maps, such as `entrywise(self)`.
 */
export function signatures<Key extends string>(
  own: { [Text in Key]: (...args: Parameters<Text>) => unknown },
  ...shared: Signatures[]
): Signatures {
  return Object.assign({}, ...shared, own)
}
