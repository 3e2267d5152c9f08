import { createHmac } from 'node:crypto'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { hmacWith } from './hmac.js'

test("agrees with Node's HMAC on any run of texts, short or long", () => {
  const unit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code))
  const text = fc.oneof(
    fc.string({ unit }),
    fc.string({ unit: 'binary' }),
    fc.tuple(unit, fc.integer({ min: 4094, max: 4098 })).map(([one, count]) => one.repeat(count)),
  )
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 1, maxLength: 64 }), fc.array(text), (key, texts) => {
      const hmac = hmacWith(Buffer.from(key))
      for (const one of texts) expect(hmac(one)).toBe(createHmac('sha256', key).update(one).digest('hex'))
    }),
    { seed: 1, numRuns: 300 },
  )
})
