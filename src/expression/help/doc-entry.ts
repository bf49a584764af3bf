/** What `help` knows about one name. The build extracts it from that name's doc comment. */
export interface DocEntry {
  name?: string
  category?: string
  syntax?: string[]
  description?: string
  /** Expressions, which `Help#toString` evaluates in order. */
  examples?: string[]
  seealso?: string[]
  mayThrow?: string[]
}
