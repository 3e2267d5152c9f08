import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { readEvents } from './read-events.js'
import { mergePatch } from './state.js'

/** RFC 7386, appendix A: original, patch, result. */
test.for([
  ['{"a":"b"}', '{"a":"c"}', '{"a":"c"}'],
  ['{"a":"b"}', '{"b":"c"}', '{"a":"b","b":"c"}'],
  ['{"a":"b"}', '{"a":null}', '{}'],
  ['{"a":"b","b":"c"}', '{"a":null}', '{"b":"c"}'],
  ['{"a":["b"]}', '{"a":"c"}', '{"a":"c"}'],
  ['{"a":"c"}', '{"a":["b"]}', '{"a":["b"]}'],
  ['{"a":{"b":"c"}}', '{"a":{"b":"d","c":null}}', '{"a":{"b":"d"}}'],
  ['{"a":[{"b":"c"}]}', '{"a":[1]}', '{"a":[1]}'],
  ['["a","b"]', '["c","d"]', '["c","d"]'],
  ['{"a":"b"}', '["c"]', '["c"]'],
  ['{"a":"foo"}', 'null', 'null'],
  ['{"a":"foo"}', '"bar"', '"bar"'],
  ['{"e":null}', '{"a":1}', '{"e":null,"a":1}'],
  ['[1,2]', '{"a":"b","c":null}', '{"a":"b"}'],
  ['{}', '{"a":{"bb":{"ccc":null}}}', '{"a":{"bb":{}}}'],
] as const)('%s patched with %s gives %s', ([original, patch, result]) => {
  expect(JSON.stringify(mergePatch(JSON.parse(original), JSON.parse(patch)))).toBe(result)
})

test('a merge patch refuses prototype keys, and says so', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const patch: unknown = JSON.parse('{"__proto__":{"x":1},"a":{"constructor":{"prototype":{"x":1}},"b":1}}')
  const result = mergePatch({}, patch)
  expect(JSON.stringify(result)).toBe('{"a":{"b":1}}')
  expect(result).not.toHaveProperty('x')
  expect(warn).toHaveBeenCalledTimes(2)
  warn.mockRestore()
})

test('a stream gives the same events wherever its bytes are split', async () => {
  const bytes = new TextEncoder().encode(
    '\ufeff: hello\n\nevent: one\ndata: é🚲\ndata:   two\n\nevent: two\r\ndata: x\r\n\r\nevent: three\rdata: y\r\revent: last\ndata: z',
  )
  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(fc.nat(bytes.length), { maxLength: 40, size: 'max' }), async (cuts) => {
      const ends = [...cuts.sort((a, b) => a - b), bytes.length]
      const body = new ReadableStream<Uint8Array<ArrayBuffer>>({
        start(controller) {
          ends.forEach((end, index) => controller.enqueue(bytes.slice(ends[index - 1] ?? 0, end)))
          controller.close()
        },
      })
      const events: string[] = []
      await readEvents(body, ({ event, data }) => events.push(`${event}=${data}`))
      expect(events).toEqual(['one=é🚲\n  two', 'two=x', 'three=y', 'last=z'])
    }),
    { seed: 5, numRuns: 200 },
  )
})
