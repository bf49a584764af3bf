/** The lines of a script, however an editor saved it. */

type Bytes = AsyncIterable<Uint8Array>

/** Enough bytes to tell the encodings apart. */
const SAMPLE = 4

/** Without a byte-order mark, UTF-16 shows in the zero byte of each ASCII character. */
function wideEncoding(head: Uint8Array): string | undefined {
  const mark = Buffer.from(head.subarray(0, SAMPLE)).toString('hex')
  if (/^(fffe0000|0000feff|..000000|000000..)$/.test(mark))
    throw new Error('The text is UTF-32, or not text at all. Save it as UTF-8.')
  if (mark.startsWith('fffe')) return 'utf-16le'
  if (mark.startsWith('feff')) return 'utf-16be'
  const sample = head.subarray(0, 64)
  const [even, odd] = [0, 1].map(
    (parity) => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length,
  )
  // A stray NUL is not enough: a quarter of the characters must show one, and in any but the shortest text two.
  const least = sample.length <= 2 ? 1 : Math.max(2, sample.length / 8)
  return Math.max(even, odd) < least ? undefined : odd > even ? 'utf-16le' : 'utf-16be'
}

/** The bytes as UTF-8 if they are UTF-16, and else as they are. */
async function* narrowed(bytes: Bytes): Bytes {
  let head: Uint8Array | undefined = new Uint8Array()
  let decoder: TextDecoder | undefined
  for await (let chunk of bytes) {
    if (head) {
      chunk = head = Buffer.concat([head, chunk])
      // A program at the other end of a pipe may be waiting for the answer to a short line.
      if (head.length < SAMPLE && !head.includes(10)) continue
      const encoding = wideEncoding(head)
      decoder = encoding ? new TextDecoder(encoding) : undefined
      head = undefined
    }
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk
  }
  if (head) yield Buffer.from(wideEncoding(head) ? new TextDecoder(wideEncoding(head)).decode(head) : head)
}

const utf8 = new TextDecoder('utf-8', { fatal: true })

/** `line` holds one byte in each character. Windows-1252 with accents or signs is hardly ever valid UTF-8. */
function decode(line: string): string {
  const bytes = Buffer.from(line, 'latin1')
  try {
    return utf8.decode(bytes)
  } catch {
    // Without `stream`, some releases of Node decode this as Latin-1, which has no curly quotes.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true })
  }
}

/** Yields each line as soon as it is complete. */
export async function* readLines(bytes: Bytes): AsyncIterable<string> {
  let unfinished = ''
  let afterReturn = false
  for await (const chunk of narrowed(bytes)) {
    if (chunk.length === 0) continue
    const text = Buffer.from(chunk).toString('latin1')
    const lines = text.slice(afterReturn && text[0] === '\n' ? 1 : 0).split(/\r\n?|\n/)
    afterReturn = text.endsWith('\r')
    lines[0] = unfinished + lines[0]
    unfinished = lines.pop() ?? ''
    for (const line of lines) yield decode(line)
  }
  // Ctrl-Z ends files from DOS.
  if (unfinished && unfinished !== '\x1a') yield decode(unfinished)
}
