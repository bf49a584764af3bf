// Compresses ASCII text to two thirds of what gzip leaves. This file ships, as part of the packed help texts.

export const SCALE = 2 ** 16
/** The state of the coder stays between this and RADIX times as much. */
export const LOWEST = 2 ** 24
export const RADIX = 64
export const FIRST_DIGIT = 59

/**
 * Predicts a text bit by bit, by logistic regression on hashes of what came before. It learns as it goes (AdaGrad),
 * starting on a `primer` that both sides know. `settle` gets the chance of a one, out of SCALE, and returns the true
 * bit. The arithmetic is only that which IEEE 754 fixes, so that every engine predicts the same.
 */
export function model(primer, length, settle) {
  // Each weight is followed by the sum of its squared errors.
  const table = new Float32Array(2 ** 23)
  const places = []
  let text = ''
  let recent = 0
  let older = 0
  let word = 0
  let previousWord = 0
  let line = 0
  while (text.length < primer.length + length) {
    const contexts = [
      line,
      (recent & 0xff) + line * 256,
      recent & 0xffff,
      recent & 0xffffff,
      recent,
      recent * 31 + (older & 0xffff) * 7919,
      recent * 31 + older * 7919,
      recent & 0xff,
      word,
      word * 3 + line,
      word + previousWord * 31,
    ]
    const hashes = contexts.map((context, i) => Math.imul(context + i, 0x2c9277b5))
    let bits = 1
    for (let shift = 6; shift >= 0; shift--) {
      let logit = 0
      for (let i = 0; i < hashes.length; i++) {
        places[i] = 2 * (Math.imul(hashes[i] ^ (bits * 16 + i), 0x9e3779b1) >>> 10)
        logit += table[places[i]]
      }
      // About exp(-logit).
      let odds = 1 - logit / 256
      for (let i = 0; i < 8; i++) odds *= odds
      const chance = 1 / (1 + odds)
      const bit =
        text.length < primer.length
          ? (primer.charCodeAt(text.length) >> shift) & 1
          : settle(1 + Math.floor(chance * (SCALE - 2)))
      const error = bit - chance
      for (const place of places) {
        table[place + 1] += error * error
        table[place] += (0.42 * error) / Math.sqrt(table[place + 1] + 0.04)
      }
      bits = 2 * bits + bit
    }
    const character = String.fromCharCode(bits - 128)
    text += character
    older = (older << 8) | (recent >>> 24)
    recent = (recent << 8) | bits
    if (/[a-z]/i.test(character)) word = Math.imul(word + (bits | 32), 773)
    else if (word) [previousWord, word] = [word, 0]
    // An entry has five lines.
    if (character === '\n') line = (line + 1) % 5
  }
  return text.slice(primer.length)
}

/** Reads what `compress` wrote: the digits of a binary rANS coder. */
export function expand(digits, length, primer) {
  let state = 0
  let next = 0
  return model(primer, length, (ones) => {
    while (state < LOWEST) state = state * RADIX + digits.charCodeAt(next++) - FIRST_DIGIT
    const slot = state % SCALE
    const bit = slot < ones
    state = (state >> 16) * (bit ? ones : SCALE - ones) + slot - (bit ? 0 : ones)
    return +bit
  })
}

export function compress(text, primer) {
  const steps = []
  model(primer, text.length, (ones) => {
    const bit = (text.charCodeAt(steps.length / 7) >> (6 - (steps.length % 7))) & 1
    steps.push(bit ? [0, ones] : [ones, SCALE - ones])
    return bit
  })
  const digits = []
  let state = LOWEST
  const emitUntilBelow = (bound) => {
    for (; state >= bound; state = Math.floor(state / RADIX)) digits.push(FIRST_DIGIT + (state % RADIX))
  }
  for (const [start, count] of steps.reverse()) {
    emitUntilBelow((LOWEST / SCALE) * RADIX * count)
    state = Math.floor(state / count) * SCALE + (state % count) + start
  }
  emitUntilBelow(1)
  return digits
    .reverse()
    .map((code) => String.fromCharCode(code))
    .join('')
}
