// Engines differ in what a moved element does with the focus.
import { html } from 'livue/server'
import { expect } from 'vitest'
import { inEachEngine } from '../support/engines/index.js'
import { board } from './board.js'

const row = (id: number) => html`<li :key="${id}" v-sort-item="${id}" id="r${id}">row ${id}</li>`

inEachEngine((test) => {
  test('a row keeps the focus while the keyboard moves it, and after the reply', async ({ open }) => {
    const { Board, server } = board({ a: [1, 2, 3] }, ({ a }) => html`<ul v-sort="'move'">${a.map(row)}</ul>`)
    const { page } = await open(Board)
    await page.expectResult(`document.querySelector('#r1').tabIndex`, 0)
    await page.click('#r1')
    for (const key of ['Enter', 'ArrowDown', 'ArrowDown']) await page.press(key)
    server.lists.a = [1, 2, 3, 4]
    await page.press('Enter')
    await page.expectResult(`[...document.querySelectorAll('li')].map(({ id }) => id).join()`, 'r2,r3,r1,r4')
    await page.expectResult('document.activeElement.id', 'r1')
    expect(server.calls).toEqual([[1, 2]])
  })
})
