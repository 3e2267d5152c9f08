// History, caches, fragments and module scripts, where engines differ.
import type { Hono } from 'hono'
import { Action, Component, State, html, type LiVueServer, type View } from 'livue/server'
import { expect } from 'vitest'
import { inEachEngine } from '../support/engines/index.js'
import { NONCE } from '../support/site.js'
import { frame } from './site.js'

const serve = (pages: Record<string, View>) => (app: Hono, livue: LiVueServer) => {
  for (const [path, view] of Object.entries(pages)) app.get(path, (c) => livue.render(c.req.raw, view))
}
const spacer = html`${Array.from({ length: 150 }, () => html`<br>`)}`
const isInView = (id: string) =>
  `document.getElementById('${id}').getBoundingClientRect().bottom <= innerHeight + 1`

inEachEngine((test, engine) => {
  test('an inline module runs before components start, and a repeated const gets a new document', async ({
    open,
    logged,
  }) => {
    class Reader extends Component {
      render() {
        return html`<output>{{ seen }}</output>
          @script
          return { seen: window.word }
          @endscript`
      }
    }
    const scripts = html`<script nonce="${NONCE}">const first = 'in'</script>
      <script type="module" nonce="${NONCE}">import last from '/last.js'; window.word = first + ' ' + last</script>`
    const { page } = await open(frame('A', ''), {
      csp: `script-src 'self' 'nonce-${NONCE}'`,
      components: { reader: Reader },
      routes(app, livue) {
        serve({ '/b': frame('B', html`<livue:reader />${scripts}`), '/c': frame('C', scripts) })(app, livue)
        app.get('/last.js', (c) =>
          c.body(`export default 'time'`, 200, { 'Content-Type': 'text/javascript' }),
        )
      },
    })
    await page.evaluate('window.isFirstDocument = true')
    await page.click('[href="/b"]')
    await page.expectText('output', 'in time')
    await page.expectResult('window.isFirstDocument', true)
    await page.click('[href="/c"]')
    await page.expectResult(`[location.pathname, window.word, 'isFirstDocument' in window]`, [
      '/c',
      'in time',
      false,
    ])
    expect(logged.splice(0)).toEqual([expect.stringContaining('first')])
  })

  test(':target matches after a visit and after Back, and the history stays whole', async ({ open }) => {
    const { page } = await open(frame('A', ''), {
      routes: serve({ '/b': frame('B', html`${spacer}<p id="c9">nine</p>`), '/c': frame('C', '') }),
    })
    await page.evaluate(`LiVue.navigate('/b#c9')`)
    await page.expectText(':target', 'nine')
    await page.expectResult(isInView('c9'), true)
    await page.evaluate(`LiVue.navigate('/c')`)
    await page.go(-1)
    await page.expectText(':target', 'nine')
    await page.go(-1)
    await page.expectText('h1', 'A')
    await page.go(2)
    await page.expectText('h1', 'C')
  })

  test('a redirect to a # of the same page loads it', async ({ open }) => {
    let comments = 0
    class Thread extends Component {
      @Action() post() {
        this.redirect(`/#c${++comments}`)
      }
      render() {
        return html`<div><button @click="post()">Post</button>${spacer}<p id="c${comments}">${comments}</p></div>`
      }
    }
    const { page } = await open(Thread)
    await page.click('button')
    await page.expectText(':target', '1')
    await page.expectPath('/#c1')
    await page.expectResult(isInView('c1'), true)
    await page.go(-1)
    await page.expectPath('/')
  })

  test('Back works after a reload of a page that has no runtime', async ({ open }) => {
    const { page } = await open(frame('A', ''), { routes: serve({ '/b': html`<h1>Bare</h1>` }) })
    await page.click('[href="/b"]')
    await page.expectText('h1', 'Bare')
    await page.evaluate('(window.isOld = true, void setTimeout(() => location.reload()))')
    await page.expectResult(`document.readyState === 'complete' && !window.isOld`, true)
    await page.go(-1)
    await page.expectText('h1', 'A')
    await page.expectPath('/')
  })

  test('v-confirm-leave undoes a refused Back, and holds an ordinary link', async ({ open }) => {
    class Draft extends Component {
      @State() text = ''
      render() {
        return html`<form v-confirm-leave><input v-model="text"><a id="plain" href="/c">C</a></form>`
      }
    }
    const { page } = await open(frame('A', ''), {
      components: { draft: Draft },
      routes: serve({ '/b': frame('B', html`<livue:draft />`), '/c': frame('C', '') }),
    })
    await page.evaluate(
      `(window.asked = 0, LiVue.setConfirmHandler(() => ++asked > 2), LiVue.navigate('/b'))`,
    )
    await page.type('input', 'draft')
    await page.go(-1)
    await page.expectResult('[asked, location.pathname, LiVue.isNavigating()]', [1, '/b', false])
    await page.click('#plain')
    await page.expectResult('asked', 2)
    await page.expectValue('input', 'draft')
    await page.click('#plain')
    await page.expectText('h1', 'C')
  })

  for (const cache of ['back/forward', 'HTTP']) {
    test(`Back to a page in the ${cache} cache renders it again`, async ({ open }) => {
      let title = 'old'
      class Record extends Component {
        render() {
          return html`<output>${title}</output>`
        }
      }
      const { page } = await open(html`<livue:record /><a href="/b">B</a>`, {
        components: { record: Record },
        routes: serve({ '/b': frame('B', '') }),
      })
      await page.evaluate('window.isKept = true')
      // Chromium and Firefox keep no document with a lock and an `unload` listener. WebKit keeps only the last few.
      const later = cache === 'HTTP' && engine === 'WebKit' ? 4 : 0
      if (cache === 'HTTP' && !later)
        await page.evaluate(
          `new Promise((held) => { addEventListener('unload', () => {}); navigator.locks.request('lock', () => new Promise(() => held())) })`,
        )
      await page.click('a')
      await page.expectText('h1', 'B')
      for (let count = 0; count < later; count++) await page.goto(`/b?${count}`)
      title = 'new'
      await page.go(-1 - later)
      await page.expectText('output', 'new')
      expect(await page.evaluate(`'isKept' in window`)).toBe(cache === 'back/forward')
    })
  }
})
