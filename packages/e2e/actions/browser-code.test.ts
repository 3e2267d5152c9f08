import { Action, Component, Defer, State, Vue, html, js } from 'livue/server'
import { expect, test } from '../support/browser.js'

const TRICKY = `'"\`\${1}</script>{{ 6*7 }}\\`

class Notes extends Component {
  @State() text = 'draft'
  @State() saves = 0
  @Vue() restore() {
    return js`state.text = 'saved ${this.saves} ' + $args.join('+'); return $el.id + livue.$name`
  }
  @Vue() broken() {
    return js`missing()`
  }
  @Action() save() {
    this.saves++
    this.vue(
      js`state.text = '<${TRICKY}>' + ${{ list: [TRICKY] }}.list[0] + $el.querySelector('b').textContent`,
    )
  }
  render() {
    return html`<div id="notes"><p>{{ text }}</p><b>${this.saves}</b><button @click="restore(1, 2)">restore</button></div>`
  }
}

test('browser code runs under a strict CSP, and its holes are data', async ({ open }) => {
  const { page, requests } = await open(Notes)
  await page.click('button')
  await expect(page.locator('p')).toHaveText('saved 0 1+2')
  expect(await page.evaluate(`LiVue.first().call('restore')`)).toBe('notessubject')
  expect(requests).toEqual([])

  await page.evaluate(`LiVue.first().call('save')`)
  await expect(page.locator('p')).toHaveText(`<${TRICKY}>${TRICKY}1`)
  await page.evaluate(`LiVue.first().sync()`)
  await page.click('button')
  await expect(page.locator('p')).toHaveText('saved 1 1+2')
})

test('browser code that throws rejects its call and is reported once', async ({ open, logged }) => {
  const { page } = await open(Notes)
  expect(await page.evaluate(`LiVue.first().call('broken').catch((error) => error.name)`)).toBe(
    'ReferenceError',
  )
  await expect.poll(() => logged).toEqual([expect.stringContaining('missing is not defined')])
  logged.splice(0)
})

test('code from mount() runs once the component is on the page, also after a lazy load', async ({ open }) => {
  class Greeter extends Component {
    mount() {
      this.vue(js`await null; $el.title += $el.isConnected && $el.textContent`)
    }
    render() {
      return html`<p>hello</p>`
    }
  }
  @Defer()
  class Late extends Greeter {}
  const { page } = await open(html`<livue:greeter /><livue:late />`, { components: { Greeter, Late } })
  await expect(page.locator('p[title=hello]')).toHaveCount(2)
})
