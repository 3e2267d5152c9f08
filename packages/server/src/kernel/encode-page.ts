/** A shorter part costs less to join to its neighbours than to encode alone. */
const LONG_PART = 8192

/** A cut at a tag's edge cannot fall inside a surrogate pair. */
const standsAlone = (part: string): boolean =>
  part.length >= LONG_PART && part.startsWith('<') && part.endsWith('>')

/**
 * The body of a response with these parts. A large page is encoded part by part. Joining it first would copy it
 * once more, into a string for which V8 maps and unmaps memory each time.
 */
export function encodePage(parts: string[]): string | Uint8Array<ArrayBuffer> {
  const texts = ['']
  for (const part of parts) {
    if (standsAlone(part)) texts.push(part, '')
    else texts[texts.length - 1] += part
  }
  if (texts.length === 1) return texts[0] as string
  const bytes = Buffer.allocUnsafeSlow(texts.reduce((size, text) => size + Buffer.byteLength(text), 0))
  let written = 0
  for (const text of texts) written += bytes.write(text, written)
  return bytes
}
