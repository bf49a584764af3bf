/** The bytes of RC4-drop256, keyed by a text. */
function byteStream(seed: string): () => number {
  const key = [0]
  for (let k = 0, smear = 0; k < seed.length; k++) {
    smear ^= (key[k & 255] ?? 0) * 19
    key[k & 255] = (smear + seed.charCodeAt(k)) & 255
  }
  const state = Uint8Array.from({ length: 256 }, (_, k) => k)
  let i = 255
  let j = 0
  function step(stir: number): number {
    i = (i + 1) & 255
    const held = state[i]
    j = (j + held + stir) & 255
    state[i] = state[j]
    state[j] = held
    return state[(state[i] + held) & 255]
  }
  for (let k = 0; k < 256; k++) step(key[k % key.length])
  i = j = 0
  for (let k = 0; k < 256; k++) step(0)
  return () => step(0)
}

/**
 * Uniform doubles in [0, 1) with 53 random bits, however small they are. The method is that of David Bau's
 * seedrandom, which mathjs uses, so a seed gives the same sequence in both.
 */
export function seeded(seed: string): () => number {
  const nextByte = byteStream(seed)
  return () => {
    let bits = 0
    let scale = 1
    let last = 0
    for (; bits < 2 ** 52; scale *= 256) {
      bits = (bits + last) * 256
      last = nextByte()
    }
    // Drop what does not fit, so that the sum cannot round up to 1.
    for (; bits >= 2 ** 53; scale /= 2) {
      bits /= 2
      last >>= 1
    }
    return (bits + last) / scale
  }
}
