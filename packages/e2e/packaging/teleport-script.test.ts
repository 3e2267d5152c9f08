import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { Component, html, unsafeHtml } from 'livue/server'
import { expect, test } from '../support/browser.js'

class Inbox extends Component {
  render() {
    return html`<div>
      <aside><teleport-target name="notices"></teleport-target></aside>
      <teleport-origin to="notices"><p>3 unread</p></teleport-origin>
    </div>`
  }
}

test("the manual's script tags load the teleport plugin beside the injected runtime", async ({ open }) => {
  const manual = readFileSync(new URL('../../../docs/teleport.md', import.meta.url), 'utf8')
  const tags = /```html\n(.*?)```/s.exec(manual)[1]
  const script = readFileSync(createRequire(import.meta.url).resolve('livue/teleport.js'), 'utf8')
  const { page } = await open(html`<livue:inbox />${unsafeHtml(tags)}`, {
    components: { inbox: Inbox },
    csp: false,
    routes: (app) =>
      app.get('/assets/teleport.js', (c) => c.body(script, 200, { 'content-type': 'text/javascript' })),
  })
  await expect(page.locator('aside')).toHaveText('3 unread')
})
