import { expect, test } from 'vitest'
import { linesOf } from './lines.js'

test('lines are the same wherever the bytes are split, also inside a character', async () => {
  const bytes = new TextEncoder().encode('"é🙂"\n\n"語\u2028"\r\n"no line end"')
  for (let first = 0; first <= bytes.length; first++) {
    for (let second = first; second <= bytes.length; second++) {
      const body = new ReadableStream({
        start(controller) {
          for (const range of [[0, first], [first, second], [second]])
            controller.enqueue(bytes.slice(...range))
          controller.close()
        },
      })
      const values = []
      for await (const line of linesOf(body)) values.push(JSON.parse(line))
      expect(values).toEqual(['é🙂', '語\u2028', 'no line end'])
    }
  }
})
