import { Action, Component, Js, State, html, unsafeHtml } from 'livue/server'
import { expect, test } from '../support/browser.js'
import { NONCE } from '../support/site.js'

@Js('/library.js')
class Chart extends Component {
  render() {
    return html`<figure>${unsafeHtml('<b>Chart</b>')}</figure>`
  }
}

class Board extends Component {
  @State() isOpen = false
  @State() saved = ''
  @Action() open() {
    this.isOpen = true
  }
  render() {
    return html`<main>
      <button id="open" @click="open()">Open</button>${this.isOpen && html`<livue:chart />`}
      <button id="save" @click="$post('/save')">Save {{ saved }}</button><a href="/next" v-navigate>Next</a>
    </main>`
  }
}

test('on-demand scripts, new templates, assets and visits work under the named policies', async ({
  open,
}) => {
  const { page } = await open(Board, {
    csp: `script-src 'self' 'nonce-${NONCE}'; require-trusted-types-for 'script'; trusted-types livue vue`,
    components: { chart: Chart },
    routes(app, livue) {
      app.get('/:name{library.js|next.js}', (c) =>
        c.body(`(window.ran ??= []).push('${c.req.param('name')}')`, 200, {
          'Content-Type': 'text/javascript',
        }),
      )
      app.post('/save', (c) => livue.handle(c.req.raw, (_, reply) => reply.state('saved', 'done')))
      app.get('/next', (c) => livue.render(c.req.raw, html`<livue:chart /><script src="/next.js"></script>`))
    },
  })
  await page.click('#open')
  await expect(page.locator('figure b')).toHaveText('Chart')
  await page.click('#save')
  await expect(page.locator('#save')).toHaveText('Save done')
  await page.click('a')
  await expect.poll(() => page.evaluate('window.ran')).toEqual(['library.js', 'next.js'])
  await expect(page.locator('figure b')).toHaveText('Chart')
  expect(await page.locator('main').count()).toBe(0)
})
