import fc from 'fast-check'
import { expect, test } from 'vitest'
import { encodePage } from './encode-page.js'

test('a page has the bytes of its joined parts, also where a part ends inside a character', async () => {
  const long = 'é😀x'.repeat(3000)
  const part = fc.constantFrom(
    '',
    '<p>',
    'ż',
    '\ud83d',
    '\ude00',
    `<p>${long}</p>`,
    `<p>${long}\ud83d`,
    `\ude00${long}>`,
  )
  await fc.assert(
    fc.asyncProperty(fc.array(part, { maxLength: 6 }), async (parts) => {
      const bytes = Buffer.from(await new Response(encodePage(parts)).arrayBuffer())
      expect(bytes.equals(Buffer.from(parts.join('')))).toBe(true)
    }),
    { seed: 2, numRuns: 200 },
  )
})
