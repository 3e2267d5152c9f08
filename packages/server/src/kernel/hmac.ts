import { createHmac, hash } from 'node:crypto'

/** Gives the HMAC-SHA-256 of a text, in hexadecimal. */
export type Hmac = (text: string) => string

const BLOCK_BYTES = 64
const DIGEST_BYTES = 32
/** The longest text that takes the short way. A UTF-16 unit is at most three bytes of UTF-8. */
const MAX_SHORT_LENGTH = 4096

function padded(key: Buffer, pad: number, room: number): Buffer {
  const buffer = Buffer.alloc(BLOCK_BYTES + room, pad)
  key.forEach((byte, index) => (buffer[index] = byte ^ pad))
  return buffer
}

/**
 * RFC 2104 as two one-shot hashes, for a key of up to 64 bytes. On a short text most of what
 * `createHmac` costs is making its native object and collecting it again.
 */
export function hmacWith(key: Buffer): Hmac {
  const inner = padded(key, 0x36, 3 * MAX_SHORT_LENGTH)
  const outer = padded(key, 0x5c, DIGEST_BYTES)
  return (text) => {
    if (text.length > MAX_SHORT_LENGTH) return createHmac('sha256', key).update(text).digest('hex')
    const end = BLOCK_BYTES + inner.write(text, BLOCK_BYTES)
    outer.write(hash('sha256', inner.subarray(0, end), 'binary'), BLOCK_BYTES, 'binary')
    return hash('sha256', outer, 'hex')
  }
}
