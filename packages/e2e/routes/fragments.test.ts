import { Action, Component, Fragment, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'
import { serving } from './support.js'

const HERBS = ['basil', 'bay', 'dill']

function herbs(query = '') {
  const found = HERBS.filter((herb) => herb.includes(query))
  return html`<form action="/herbs" x-data="{ q: ${query} }">
    <input name="q" value="${query}" x-model="q" @input="$get('/herbs')">
    @fragment('found')<ul id="found">${found.map((herb) => html`<li>${herb}</li>`)}</ul>@endfragment
    @fragment('count')<p id="count">${found.length}</p>@endfragment
  </form>`
}

const { site } = serving({
  '/herbs': ({ state }, reply) => reply.fragments(herbs(state.q as string), ['found', 'count']),
})

test('a search patches its fragments and keeps the focus', async ({ open }) => {
  const { page } = await open(herbs(), { ...site, path: '/herbs' })
  await page.locator('input').pressSequentially('ba')
  await expect(page.locator('li')).toHaveText(['basil', 'bay'])
  await page.keyboard.type('y')
  await expect(page.locator('#count')).toHaveText('1')
  await expect(page.locator('input')).toHaveValue('bay')
})

test('the same route works without JavaScript', async ({ open, browser }) => {
  const { url } = await open(herbs(), site)
  const page = await browser.newPage({ javaScriptEnabled: false })
  await page.goto(`${url}/herbs`)
  await page.fill('input', 'di')
  await page.keyboard.press('Enter')
  await expect(page.locator('li')).toHaveText(['dill'])
  await page.close()
})

class Child extends Component {
  render() {
    return html`<u>child</u>`
  }
}

class Board extends Component {
  @State() n = 0
  @Fragment('inner') inner() {
    this.n++
  }
  @Fragment('outer', 'late') both() {
    this.n += 10
  }
  @Action() whole() {}
  render() {
    const rows = Array.from({ length: 60 }, (_, id) => html`<s key="${id}">${id === 59 && this.n}</s>`)
    return html`<div><p>${this.n}|@fragment('outer')${this.n}|@fragment('inner')${rows}@endfragment@endfragment|{{ n }}</p>
      <livue:child />${this.n > 5 && html`@fragment('late')<em>late <livue:child /></em>@endfragment`}
      <button @click="inner()">Inner</button><button @click="both()">Both</button><button @click="whole()">Whole</button></div>`
  }
}

test('@Fragment changes only its part, and a fragment that has just appeared brings the whole view', async ({
  open,
}) => {
  const { page } = await open(Board, { components: { child: Child } })
  for (const [button, text] of [
    ['Inner', '0|0|1|1'],
    ['Inner', '0|0|2|2'],
    ['Whole', '2|2|2|2'],
    ['Both', '12|12|12|12'],
    ['Both', '12|22|22|22'],
  ] as const) {
    await page.getByRole('button', { name: button }).click()
    await expect(page.locator('p')).toHaveText(text)
  }
  await expect(page.locator('u')).toHaveCount(2)
})
