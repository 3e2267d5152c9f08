import { Action, Component, State, html, unsafeHtml } from 'livue/server'
import { expect, gate, test, whenStarted } from '../support/browser.js'
import { REWRITERS, REWRITER_NAMES } from './other-code.js'

class Basket extends Component {
  @State() count = 1
  @Action() add() {
    this.count++
  }
  render() {
    const { count } = this
    return html`<main>
      <h1>Your <em>shop</em></h1>
      <p id="count"><b>Basket</b> holds ${count} items</p>
      <p id="parity"><i>It is</i> ${count % 2 ? html`odd <u>${count}</u> indeed` : 'even'} today</p>
      <p id="list">${Array.from({ length: count % 3 }, (_, n) => html` n${n} <s>.</s>`)} end ${unsafeHtml(`<q>r</q>aw${count}`)}</p>
      <p id="local"><b>Clicks</b> {{ clicks }} <template v-if="clicks % 2">odd <i>one</i></template></p>
      <button @click="add()">Add</button> <a @click="clicks++">Here</a> <input id="note">
    </main>
    @script
    return { clicks: ref(0) }
    @endscript`
  }
}

const shown = (count: number) => [
  `Basket holds ${count} items`,
  `It is ${count % 2 ? `odd ${count} indeed` : 'even'} today`,
  `${['', 'n0 . ', 'n0 . n1 . '][count % 3]}end raw${count}`,
]

test.for(REWRITER_NAMES)(
  'every update shows after other code rewrites the text: %s',
  async (name, { open }) => {
    const { page } = await open(Basket)
    await page.evaluate(REWRITERS)
    await page.evaluate(`window.elements = [...document.querySelectorAll('main > *')]`)
    for (let count = 2; count < 7; count++) {
      await page.evaluate(`rewriters.${name}(document.body); LiVue.first().call('add')`)
      await expect(page.locator('#count, #parity, #list')).toHaveText(shown(count))
      await page.evaluate(`rewriters.${name}(document.body)`)
      await page.click('a')
      await expect(page.locator('#local')).toHaveText(`Clicks ${count - 1}${count % 2 ? '' : ' odd one'}`)
    }
    expect(await page.evaluate('elements.every((element) => element.isConnected)')).toBe(true)
  },
)

test('text that an update does not touch stays translated, and a translator that keeps watching is no obstacle', async ({
  open,
}) => {
  const { page } = await open(Basket)
  await page.evaluate(REWRITERS)
  await page.evaluate(`{
    const translate = () => {
      for (const holder of document.querySelectorAll('h1, #count'))
        for (const text of [...holder.childNodes].filter((node) => node.nodeType === 3 && node.data.trim()))
          text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data.toUpperCase() }))
    }
    translate()
    new MutationObserver(translate).observe(document.body, { childList: true, subtree: true })
    window.heading = document.querySelector('h1 font')
  }`)
  for (const count of [2, 3, 4]) {
    await page.click('button')
    await expect(page.locator('#count')).toHaveText(`Basket HOLDS ${count} ITEMS`)
  }
  expect(await page.evaluate('heading.isConnected')).toBe(true)
})

test('an inline element that a translator has replaced with a copy shows its updates', async ({ open }) => {
  const { page } = await open(Basket)
  await page.evaluate(
    `for (const element of document.querySelectorAll('p > *')) element.replaceWith(element.cloneNode(true))`,
  )
  await page.evaluate(`LiVue.first().call('add').then(() => LiVue.first().call('add'))`)
  await expect(page.locator('#count, #parity, #list')).toHaveText(shown(3))
})

test.for(REWRITER_NAMES)(
  'a page that is rewritten before start-up keeps its elements, and updates: %s',
  async (name, { open }) => {
    let script!: Awaited<ReturnType<typeof gate>>
    const { page } = await open(Basket, {
      started: false,
      before: async (tab) => (script = await gate(tab, '**/livue.slim.js')),
    })
    await page.fill('#note', 'early')
    await page.evaluate(REWRITERS)
    await page.evaluate(
      `window.elements = [...document.querySelectorAll('main *')]; rewriters.${name}(document.querySelector('main'))`,
    )
    script.open()
    await whenStarted(page)
    expect(await page.evaluate('elements.filter((element) => !element.isConnected).length')).toBe(0)
    await page.click('button')
    await expect(page.locator('#count, #parity, #list')).toHaveText(shown(2))
    await expect(page.locator('#note')).toHaveValue('early')
  },
)

test('a page that no other code changes does not load the code that mends it', async ({ open }) => {
  const scripts: string[] = []
  const { page } = await open(Basket, {
    before: (tab) => tab.on('request', (request) => scripts.push(request.url())),
  })
  for (const count of [2, 3]) {
    await page.click('button')
    await expect(page.locator('#count, #parity, #list')).toHaveText(shown(count))
  }
  expect(scripts.filter((url) => /repair/.test(url))).toEqual([])
  await page.evaluate(`document.querySelector('b').remove()`)
  await expect.poll(() => scripts.filter((url) => /repair/.test(url))).toHaveLength(1)
})
