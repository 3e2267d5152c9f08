import { Component, State, html } from 'livue/server'
import { describe } from 'vitest'
import { mounted } from '../plain/laravel.js'
import { expect, test } from '../plain/support.js'

class Inner extends Component {
  render() {
    return html`<p><who-asks></who-asks></p>`
  }
}

class Outer extends Component {
  @State() shown = false
  render() {
    return html`<div>
      <input id="typed" /><section v-late><who-asks></who-asks></section><livue:inner />
      <button @click="shown = true">show</button><a v-if="shown" href="/next" data-livue-navigate>next</a>
    </div>`
  }
}

const BLADE = `<div>
  <input id="typed"><section v-late><who-asks></who-asks></section>${mounted('inner', '<p><who-asks></who-asks></p>')}
  <button @click="shown = true">show</button><a v-if="shown" href="/next" data-livue-navigate>next</a>
</div>`

const WHO_ASKS = `{ setup() { const livue = Vue.inject('livue'); return () => Vue.h('b', livue.$name ?? livue) } }`

const routes = (app) => app.get('/next', (c) => c.html(`<script data-livue-loader></script><h1>Next</h1>`))

describe.each([
  [
    'ours',
    ({ open }) =>
      open(html`<livue:outer />`, { components: { outer: Outer, inner: Inner }, routes, dev: false }),
  ],
  ['Laravel', ({ openPlain }) => openPlain(mounted('outer', BLADE, { shown: false }), { routes })],
])('on the server that is %s', (_, openPage) => {
  test.for(['', 'await new Promise(setTimeout);'])(
    'a late setup replaces unknown tags, which can inject the nearest helper: %s',
    async (wait, { open, openPlain }) => {
      const { page } = await openPage({ open, openPlain })
      await page.fill('#typed', 'kept')
      await page.evaluate(`void LiVue.setup(${wait && 'async'} (app) => { ${wait}
        app.component('WhoAsks', ${WHO_ASKS}).directive('late', (el) => (el.title = 'late'))
      })`)
      await expect(page.locator('b')).toHaveText(['outer', 'inner'])
      await expect(page.locator('section')).toHaveAttribute('title', 'late')
      await expect(page.locator('#typed')).toHaveValue('kept')
    },
  )

  test('an application may provide its own "livue", and a setup that rejects is reported', async ({
    open,
    openPlain,
    logged,
  }) => {
    const { page } = await openPage({ open, openPlain })
    await page.evaluate(`void LiVue.setup(async (app) => {
      app.provide('livue', 'own').component('WhoAsks', ${WHO_ASKS})
      throw new Error('No luck')
    })`)
    await expect(page.locator('b')).toHaveText(['own', 'own'])
    await expect.poll(() => logged.join()).toContain('No luck')
    logged.splice(0)
  })

  test('data-livue-navigate makes an in-page link, also one that shows later', async ({
    open,
    openPlain,
  }) => {
    const { page } = await openPage({ open, openPlain })
    await page.evaluate('window.isFirstDocument = true')
    await page.click('button')
    await page.hover('a')
    // Until the code for visits has loaded, the link is an ordinary one. This holds those clicks back.
    const isTaken = (link) => {
      let wasTaken
      const hold = (event) => ((wasTaken = event.defaultPrevented), event.preventDefault())
      addEventListener('click', hold, { once: true })
      link.click()
      return wasTaken
    }
    await expect.poll(() => page.locator('a').evaluate(isTaken)).toBe(true)
    await expect(page.locator('h1')).toHaveText('Next')
    expect(await page.evaluate('window.isFirstDocument')).toBe(true)
  })
})

test("a view sees the page's globals, but no element by its id", async ({ open }) => {
  class Globals extends Component {
    render() {
      return html`<div x-data="{ c: new AbortController(), said: '' }">
        <button id="stop2" @click="c.abort(); said = [c.signal.aborted, btoa('a'), tool.version, tool(), typeof addEventListener, typeof stop2].join()">go</button>
        <p x-text="said"></p>
      </div>`
    }
  }
  const { page } = await open(Globals)
  await page.evaluate(`void (window.tool = Object.assign(() => 'ran', { version: 2 }))`)
  await page.click('button')
  await expect(page.locator('p')).toHaveText('true,YQ==,2,ran,function,undefined')
})
