import { Component, State, html } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'
import { NONCE } from '../support/site.js'
import { board, dragOver, expectOrder, pickUp, pointIn, rows, whenSortable } from './board.js'

const oneList = () =>
  board({ a: [1, 2, 3] }, ({ a }) => html`<ul v-sort.no-animation="'move'"><li>Heading</li>${rows(a)}</ul>`)
const refresh = `LiVue.getByName('subject')[0].$refresh()`

test('a row stays where it was dropped while the action runs, and only items count', async ({ open }) => {
  const { Board, server } = oneList()
  const { page } = await open(Board)
  const updates = await gate(page)
  await pickUp(page, '#r1')
  await dragOver(page, '#r3', '2 3 1')
  await page.mouse.up()
  await updates.held()
  await expectOrder(page, '2 3 1')
  updates.open()
  await expect.poll(() => server.calls).toEqual([[1, 2]])
  server.lists.a = [3, 1, 4]
  await page.evaluate(refresh)
  await expectOrder(page, '3 1 4')
})

test('it goes back if the server ignores or refuses the move', async ({ open, logged }) => {
  const { Board, server } = oneList()
  const { page } = await open(Board)
  for (const answer of ['ignore', 'fail'] as const) {
    server.answer = answer
    await pickUp(page, '#r3')
    await dragOver(page, '#r1', '3 1 2')
    await page.mouse.up()
    await expectOrder(page, '1 2 3')
  }
  expect(server.calls).toHaveLength(2)
  expect(logged.splice(0).join()).toContain('Locked.')
})

test('an update during a drag is shown, and leaves the held row alone', async ({ open }) => {
  const { Board, server } = oneList()
  const { page } = await open(Board)
  await pickUp(page, '#r1')
  await dragOver(page, '#r2', '2 1 3')
  server.lists.a = [4, 2, 3, 5, 1]
  await page.evaluate(refresh)
  await expectOrder(page, '4 2 1 3 5')
  await expect(page.locator('#r1')).toHaveClass(/livue-sort-ghost/)
  await dragOver(page, '#r3', '4 2 3 1 5')
  await page.mouse.up()
  await expect.poll(() => server.calls).toEqual([[1, 3]])
  await expectOrder(page, '4 2 3 1 5')
})

test('a row that an update removes during its drag stays removed', async ({ open }) => {
  const { Board, server } = oneList()
  const { page } = await open(Board)
  await pickUp(page, '#r1')
  await dragOver(page, '#r2', '2 1 3')
  server.lists.a = [2, 3]
  await page.evaluate(refresh)
  await dragOver(page, '#r3', '2 3')
  await page.mouse.up()
  await pickUp(page, '#r3')
  await dragOver(page, '#r2', '3 2')
  await page.mouse.up()
  await expect.poll(() => server.calls).toEqual([[3, 0]])
})

test('an empty list of the group takes a row, and hears where it came from', async ({ open }) => {
  const { Board, server } = board(
    { b: [1, 2], a: [] },
    ({ a, b }) => html`
      <ul id="b" v-sort="'other'" v-sort-group="'cards'" data-livue-sort-id="todo">${rows(b)}</ul>
      <ul id="a" v-sort="'move'" v-sort-group="'cards'" style="min-height: 40px">${rows(a)}</ul>`,
  )
  const { page } = await open(Board)
  await pickUp(page, '#r2')
  await dragOver(page, '#a', '2', '#a')
  await page.mouse.up()
  await expect.poll(() => server.calls).toEqual([[2, 0, 'todo']])
  await page.evaluate(refresh)
  await expectOrder(page, '2', '#a')
  await expectOrder(page, '1', '#b')
})

test('an array under v-for is reordered with no request, by a link but not by an ignored part', async ({
  open,
}) => {
  class Local extends Component {
    @State() cards = [{ id: 1 }, { id: 2 }, { id: 3 }]
    render() {
      return html`<div>
        <ul v-sort.300ms="cards">
          <li v-for="card in cards" :key="card.id" v-sort-item="card.id" :id="'r' + card.id" style="height: 40px">
            <a href="/away">a link</a> <b v-sort-ignore>ignored</b>
          </li>
        </ul>
        <output>{{ cards.map((card) => card.id).join(' ') }}</output>
      </div>`
    }
  }
  const { page, requests } = await open(Local)
  await whenSortable(page)
  await page.locator('#r1 b').hover()
  await page.mouse.down()
  await expect(page.locator('.livue-sort-chosen')).toHaveCount(0)
  await page.mouse.up()
  await pickUp(page, '#r1 a')
  await dragOver(page, '#r3', '2 3 1')
  await page.mouse.up()
  await expect(page.locator('output')).toHaveText('2 3 1')
  await expectOrder(page, '2 3 1')
  expect(requests).toEqual([])
})

test('a finger drags a row', async ({ open, tabs }) => {
  const { Board, server } = oneList()
  const { page } = await open(Board)
  const device = await tabs.newCDPSession(page)
  await device.send('Emulation.setTouchEmulationEnabled', { enabled: true })
  await whenSortable(page)
  const [from, to] = [await pointIn(page, '#r1'), await pointIn(page, '#r3')]
  await device.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] })
  await expect(page.locator('#r1')).toHaveClass(/livue-sort-chosen/)
  for (const point of [{ ...from, x: from.x + 20 }, { ...from, x: from.x + 30 }, to]) {
    await device.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [point] })
    await expect(page.locator('.livue-sort-drag')).toHaveCount(1)
  }
  // The last is the copy under the finger.
  await expectOrder(page, '2 3 1 1')
  await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
  await expect.poll(() => server.calls).toEqual([[1, 2]])
  await expectOrder(page, '2 3 1')
})

const laravelList = (ids: number[]) => {
  const snapshot = JSON.stringify({ state: {}, memo: { id: 'livue-1', name: 'tasks', methods: ['move'] } })
  const items = ids.map((id) => `<li v-sort-item="'${id}'" id="r${id}" style="height: 40px">row ${id}</li>`)
  const root = `data-livue-id="livue-1" data-livue-snapshot='${snapshot}'`
  return { snapshot, html: `<div ${root}><ul v-sort="'move'">${items.join('')}</ul></div>` }
}
const laravelPage = {
  csp: `script-src 'nonce-${NONCE}' 'unsafe-eval'`,
  path: '/php',
  routes(app) {
    const script = `<script src="/livue/livue.js" nonce="${NONCE}" defer></script>`
    app.get('/php', (c) => c.html(`<!doctype html>${script}<body>${laravelList([1, 2, 3]).html}`))
    app.post('/livue/update', (c) => c.json({ responses: [laravelList([2, 1, 3, 4])] }))
  },
}

test("livue.js loads the library with its nonce, and sorts Laravel's components", async ({ open }) => {
  const { page, requests } = await open(html``, laravelPage)
  await pickUp(page, '#r1')
  await dragOver(page, '#r2', '2 1 3')
  await page.mouse.up()
  await expectOrder(page, '2 1 3 4')
  expect(requests[0].updates[0].calls).toEqual([{ method: 'move', params: [1, 1] }])
})

test('livue.js names the file to copy when it is not served', async ({ open, logged }) => {
  await open(html``, {
    ...laravelPage,
    before: (page) => page.route('**/livue.sort.js?*', (route) => route.fulfill({ status: 404 })),
  })
  await expect.poll(() => logged.join()).toContain('Copy livue.sort.js from the livue package')
  logged.splice(0)
})

test('Escape puts a dragged row back, and calls nothing', async ({ open }) => {
  const { page, requests } = await open(oneList().Board)
  await pickUp(page, '#r1')
  await dragOver(page, '#r3', '2 3 1')
  await page.keyboard.press('Escape')
  await page.mouse.up()
  await expectOrder(page, '1 2 3')
  expect(requests).toEqual([])
})

test('rows can be child components, and a second drop need not wait for the first', async ({ open }) => {
  class Row extends Component {
    @State() number = 0
    render() {
      return html`<li v-sort-item="number" id="r${this.number}" style="height: 40px">row ${this.number}</li>`
    }
  }
  const row = (id: number) => html`<livue:row key="${id}" :number="${id}" />`
  const { Board, server } = board(
    { a: [1, 2, 3] },
    ({ a }) => html`<ul v-sort.no-animation="'move'">${a.map(row)}</ul>`,
  )
  const { page } = await open(Board, { components: { row: Row } })
  const updates = await gate(page)
  await pickUp(page, '#r1')
  await dragOver(page, '#r3', '2 3 1')
  await page.mouse.up()
  await updates.held()
  await pickUp(page, '#r2')
  await dragOver(page, '#r1', '3 1 2')
  await page.mouse.up()
  updates.releaseOne()
  await expect.poll(() => server.calls).toHaveLength(1)
  await updates.held()
  await expectOrder(page, '3 1 2')
  updates.open()
  await page.evaluate(refresh)
  expect(server.lists.a).toEqual([3, 1, 2])
  await expectOrder(page, '3 1 2')
})
