import { inEachEngine } from '../support/engines/index.js'
import { createBoard } from './board.js'

// Engines differ in when they hand over the first small pieces of a response, and in what they log when it is cut.
inEachEngine((test) => {
  test('a broadcast arrives, before and after a reload', async ({ open }) => {
    const { data, view, options } = createBoard()
    const { page, livue } = await open(view, options)
    for (const note of ['a', 'b']) {
      await page.expectText('#status', 'live')
      data.notes.push(note)
      await livue.broadcast('board.1', note)
      await page.expectText('#heard', note)
      await page.reload()
    }
  })
})
