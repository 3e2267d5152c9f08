import { Action, Component, Title, Url, html, js } from 'livue/server'
import { expect, test, whenStarted } from '../support/browser.js'

const RUN = 'window.ran=1'
/** Each line tries to leave one of the places in which text is shown. */
const TEXT = [
  `{{ ${RUN} }} {{ 6*7 }} costs $errors`,
  `"'><img src=x onerror="${RUN}">`,
  `</title></textarea></script><script>${RUN}</script><!--<script>`,
  `');${RUN};('"+(${RUN})+"\`\${${RUN}}\\`,
  `--><p x-init="${RUN}" x-data v-html="1">@script ${RUN} @endscript <livue:echo /> $& $' &lt;`,
  '\u2028\u2029é🙂',
].join(' ')
const FRAMES = `a\r\nSet-Cookie: planted=1\r\n\r\nevent: gale-patch-state\ndata: state {"planted":1}\n\n{"stream":{"to":"out","content":"planted"}}\n`

@Title((page: Echo) => page.q)
class Echo extends Component {
  @Url() q = ''
  head() {
    return { description: this.q, canonical: `/echo?${this.q}`, jsonLd: { name: this.q } }
  }
  @Action() take(text: string) {
    this.q = text
    this.vue(js`window.fromCode = ${text}`)
  }
  @Action() tell(text: string) {
    this.stream('out', text)
  }
  @Action() leave(url: string) {
    this.redirect(url)
  }
  render() {
    return html`<main title="${this.q}">
      <p id="hole">${this.q}</p><p id="state">{{ q }}</p><p id="script">{{ fromScript }}</p><textarea>${this.q}</textarea>
      <button @click="take('${this.q}' + '!')">Again</button><pre v-stream="'out'"></pre>
    </main>
    @script
    return { fromScript: ${this.q} }
    @endscript`
  }
}

class Away extends Component {
  @Url() to = ''
  mount() {
    this.redirect(this.to)
  }
  render() {
    return html`<p></p>`
  }
}

// No Content Security Policy, which would hide a failure.
const options = {
  csp: false,
  components: { echo: Echo, away: Away },
  path: `/echo?q=${encodeURIComponent(TEXT)}`,
  routes(app, livue) {
    app.get('/echo', (c) => livue.page(c.req.raw, Echo))
    app.get('/away', (c) => livue.page(c.req.raw, Away))
    app.post('/events', (c) =>
      livue.handle(
        c.req.raw,
        ({ state }, reply) => void reply.state('text', state.text).inner('#out', html`<b>${state.text}</b>`),
      ),
    )
  },
}

const shownIn = (page) =>
  page.evaluate(() => ({
    ran: window.ran,
    planted: document.querySelectorAll('img, [x-init]').length,
    texts: [
      ...[...document.querySelectorAll('title, #hole, #state')].map((element) => element.textContent),
      document.querySelector('textarea').value,
      document.querySelector('main').title,
    ],
  }))
const safely = (text: string) => ({ ran: undefined, planted: 0, texts: Array(5).fill(text) })

test('text from the address is shown as typed in the page and its head, before and after start-up and an update', async ({
  open,
  browser,
}) => {
  const { page } = await open(html``, options)
  const bare = await browser.newPage({ javaScriptEnabled: false })
  await bare.goto(page.url())
  expect([await shownIn(bare), await shownIn(page)]).toEqual([safely(TEXT), safely(TEXT)])
  await bare.close()
  expect(await page.textContent('#script')).toBe(TEXT)
  expect(await page.getAttribute('meta[name=description]', 'content')).toBe(TEXT)
  expect(await page.getAttribute('link[rel=canonical]', 'href')).toBe(`/echo?${TEXT}`)
  expect(JSON.parse(await page.textContent('script[type="application/ld+json"]'))).toEqual({ name: TEXT })

  await page.click('button')
  await expect.poll(() => page.evaluate('window.fromCode')).toBe(`${TEXT}!`)
  expect(await shownIn(page)).toEqual(safely(`${TEXT}!`))
  await page.reload()
  await whenStarted(page)
  expect(await shownIn(page)).toEqual(safely(`${TEXT}!`))
})

test('text cannot forge a frame of a stream', async ({ open }) => {
  const { page, url } = await open(html``, options)
  await page.evaluate((text) => LiVue.first().stream('tell', [text]), TEXT + FRAMES)
  expect([await page.textContent('pre'), await shownIn(page)]).toEqual([TEXT + FRAMES, safely(TEXT)])

  const events = await page.request.post(`${url}/events`, { data: { text: FRAMES } })
  const lines = (await events.text()).split(/\r\n|\r|\n/)
  expect(lines.filter((line) => line.startsWith('event:'))).toEqual([
    'event: gale-patch-state',
    'event: gale-patch-elements',
  ])
  expect(lines.filter((line) => !/^(event:|data:|id:|retry:|:|$)/.test(line))).toEqual([])
})

test('a redirect can neither add a header nor run code', async ({ open }) => {
  const { page, url } = await open(html``, options)
  const away = (to: string) => fetch(`${url}/away?to=${encodeURIComponent(to)}`, { redirect: 'manual' })
  const { status, headers } = await away(`/next?é${FRAMES}`)
  expect([status, headers.getSetCookie()]).toEqual([302, []])
  expect(decodeURIComponent(headers.get('location'))).toContain('/next?éaSet-Cookie')

  // To pass on such an address unchecked is the application's fault, hence the status.
  for (const address of [`javascript:${RUN}`, ` JaVa\tScript:${RUN}`]) {
    const refusal = await away(address)
    expect([refusal.status, refusal.headers.get('location')]).toEqual([500, null])
    await page.evaluate(`void LiVue.onError(() => {})`)
    expect(
      await page.evaluate(
        (to) =>
          LiVue.first()
            .call('leave', to)
            .catch((error) => error.status),
        address,
      ),
    ).toBe(500)
  }
  expect(await shownIn(page)).toEqual(safely(TEXT))
})
