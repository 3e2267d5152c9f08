import { Action, Component, Guarded, html } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'
import { board, expectOrder, press, rows } from './board.js'

const SAID = '[data-livue-announcer]'

async function focusGrip(page, selector: string) {
  await expect(page.locator(selector)).toHaveAttribute('aria-description', /Space/)
  await page.locator(selector).focus()
}

test('the keys move a row, each step is announced, and Escape puts it back', async ({ open }) => {
  const { Board, server } = board(
    { a: [1, 2, 3] },
    ({ a }) => html`<ul v-sort="'move'" aria-label="Stops">${rows(a)}</ul>`,
  )
  const { page } = await open(Board)
  await focusGrip(page, '#r1')
  await press(page, 'Space')
  await expect(page.locator(SAID)).toHaveText('Picked up row 1, position 1 of 3 in Stops.')
  await press(page, 'End')
  await expect(page.locator(SAID)).toHaveText('row 1, position 3 of 3 in Stops.')
  await press(page, 'Escape')
  await expectOrder(page, '1 2 3')
  await press(page, 'Space', 'ArrowDown', 'ArrowUp', 'Space')

  const updates = await gate(page)
  server.answer = 'ignore'
  await press(page, 'Enter', 'ArrowDown', 'Space')
  await updates.held()
  await expectOrder(page, '2 1 3')
  await expect(page.locator(SAID)).toHaveText('Dropped row 1 at position 2 of 3 in Stops.')
  updates.open()
  await expect(page.locator(SAID)).toHaveText('row 1 is back at position 1 of 3 in Stops.')
  await expectOrder(page, '1 2 3')
  await expect(page.locator('#r1')).toBeFocused()
  expect(server.calls).toEqual([[1, 1]])
})

test('a function gets the source and the next id, and the handle keeps the focus in its new list', async ({
  open,
}) => {
  const list = (name: string, ids: number[] = []) => html`
    <ul id="${name}" v-sort="(id, index, place) => moveTo(${name}, id, index, place)" v-sort-group="'cards'" data-livue-sort-id="${name}">
      ${ids.map((id) => html`<li :key="${id}" v-sort-item="${id}" id="r${id}"><i v-sort-handle>⠿</i> row ${id}</li>`)}
    </ul>`
  const { Board, server } = board(
    { a: [1, 2], b: [3, 4] },
    ({ a, b }) => html`${list('a', a)}<ul v-sort="'move'" v-sort-group="'other'"></ul>${list('b', b)}`,
  )
  const { page } = await open(Board)
  await focusGrip(page, '#r2 i')
  await expect(page.locator('#r2')).not.toHaveAttribute('tabindex')
  await press(page, 'Space', 'ArrowRight')
  await expect(page.locator(SAID)).toHaveText('row 2, position 2 of 3.')
  server.lists.a = [5, 1, 2]
  await page.evaluate(`LiVue.getByName('subject')[0].$refresh()`)
  await expectOrder(page, '5 1', '#a')
  await page.evaluate(`document.querySelector('#r2').dataset.old = ''`)
  await press(page, 'Space')
  await expect(page.locator('#r2:not([data-old]) i')).toBeFocused()
  await expectOrder(page, '3 2 4', '#b')
  expect(server.calls).toEqual([[2, 1, { from: 'a', beforeId: 4 }]])
})

test('a horizontal list takes Left and Right, and a function that does nothing moves nothing', async ({
  open,
}) => {
  const { Board } = board({ a: [1, 2] }, ({ a }) => html`<ul v-sort.horizontal="() => {}">${rows(a)}</ul>`)
  const { page } = await open(Board)
  await focusGrip(page, '#r1')
  await press(page, 'Space', 'ArrowDown')
  await expectOrder(page, '1 2')
  await press(page, 'ArrowRight')
  await expectOrder(page, '2 1')
  await press(page, 'Space')
  await expectOrder(page, '1 2')
})

test('a list in another component is refreshed after it gives a row away', async ({ open }) => {
  const lists = { a: [1, 2], b: [3] }
  class Column extends Component {
    @Guarded() list = ''
    @Action() take(id: number, index: number) {
      for (const name in lists) lists[name] = lists[name].filter((one) => one !== id)
      lists[this.list].splice(index, 0, id)
    }
    render() {
      return html`<ul id="${this.list}" v-sort="'take'" v-sort-group="'cards'">${rows(lists[this.list])}</ul>`
    }
  }
  const { page, requests } = await open(html`<livue:column list="a" /><livue:column list="b" />`, {
    components: { column: Column },
  })
  await focusGrip(page, '#r1')
  await press(page, 'Space', 'ArrowRight', 'Space')
  await expect.poll(() => requests.length).toBe(2)
  await expect(page.locator('#r1')).toHaveCount(1)
  await expectOrder(page, '1 3', '#b')
  await expect(page.locator('#r1')).toBeFocused()
  expect(requests[0].updates[0].calls).toEqual([{ method: 'take', params: [1, 0, 'cards'] }])
})
