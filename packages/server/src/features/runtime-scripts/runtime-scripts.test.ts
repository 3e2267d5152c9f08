import { gunzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { Component, html } from '../../index.js'
import { renderPage } from '../../test-support/client.js'

class Hello extends Component {
  render() {
    return html`<p>hello</p>`
  }
}
const components = { hello: Hello }
const scriptsIn = (markup: string) => [...markup.matchAll(/<script src="([^"]+)"/g)].map(([, src]) => src)

test('the runtime is added once to a page with components, and to no other', async () => {
  expect(
    scriptsIn((await renderPage(html`<livue:hello /><livue:hello />`, { components })).markup),
  ).toHaveLength(1)
  expect((await renderPage(html`<p>static</p>`)).markup).not.toContain('<script')
})

test('it is served compressed under its hash for good, and under a stale hash for now', async () => {
  const { livue, markup } = await renderPage(html`<livue:hello />`, { components })
  const [src] = scriptsIn(markup)
  const get = (path: string, headers = {}) => livue.fetch(new Request(`http://app.test${path}`, { headers }))
  const response = await get(src, { 'Accept-Encoding': 'gzip, br;q=0' })
  expect(response.headers.get('cache-control')).toBe('public, max-age=31536000, immutable')
  expect(gunzipSync(await response.arrayBuffer()).toString()).toBe(await (await get(src)).text())
  expect((await get(src, { 'If-None-Match': response.headers.get('etag') })).status).toBe(304)
  expect((await get(src.replace(/runtime\/[^/]+/, 'runtime/older'))).headers.get('cache-control')).toBe(
    'no-cache',
  )
  expect((await get(src.replace(/[^/]+$/, 'index.js'))).status).toBe(404)
})

test('injectAssets: false leaves its place to @livueScripts', async () => {
  const options = { components, injectAssets: false }
  expect(scriptsIn((await renderPage(html`<livue:hello />`, options)).markup)).toEqual([])
  const { markup } = await renderPage(html`<livue:hello /><i>@livueScripts</i>@livueScripts`, options)
  expect(scriptsIn(markup)).toHaveLength(1)
  expect(markup).toMatch(/<i><script src="[^"]+"><\/script><\/i>/)
})

test('customVue: true leaves it out, and keeps the start-up data', async () => {
  const { markup } = await renderPage(html`<livue:hello />@livueScripts`, { components, customVue: true })
  expect(scriptsIn(markup)).toEqual([])
  expect(markup).toContain('data-livue-boot')
})
