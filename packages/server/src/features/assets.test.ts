import { expect, test } from 'vitest'
import { Action, Component, Css, Js, State, html } from '../index.js'
import { mount, renderPage, server } from '../test-support/client.js'

@Js('/library.js')
@Js('/chart.js?a&b', { type: 'module', integrity: 'sha256-x' })
@Css('/chart.css', { media: 'screen' })
class Chart extends Component {
  render() {
    return html`<canvas></canvas>`
  }
}

class Table extends Component {
  render() {
    return html`<div>@livueLoadStyle('table', 'grids') @livueLoadScript('table')</div>`
  }
}

const assets = [
  { id: 'table', package: 'grids', style: '/grids.css' },
  { id: 'table', style: '/other.css' },
  { id: 'table', script: '/table.js' },
]
const options = { assets, components: { chart: Chart, table: Table } }
const tagsIn = (markup) => markup.match(/<(script|link)[^>]* data-livue-asset[^>]*>/g) ?? []
const headOf = (markup) => markup.split('</head>')[0]

test("a class's files are in the head once, in order, with the nonce", async () => {
  const { markup } = await renderPage(html`<livue:chart /><livue:chart />`, { ...options, nonce: () => 'n' })
  expect(tagsIn(markup)).toEqual([
    '<script src="/library.js" defer="" data-livue-asset nonce="n">',
    '<script src="/chart.js?a&amp;b" type="module" defer="" integrity="sha256-x" data-livue-asset nonce="n">',
    '<link rel="stylesheet" href="/chart.css" media="screen" data-livue-asset nonce="n">',
  ])
  expect(tagsIn(headOf(markup))).toHaveLength(3)
})

test('@livueStyles and @livueScripts choose their places', async () => {
  const view = html`<html><head><i>@livueStyles</i></head><body><livue:chart /><b>@livueScripts</b></body></html>`
  const { markup } = await renderPage(view, options)
  expect(tagsIn(/<i>.*<\/i>/.exec(markup)[0])).toHaveLength(1)
  expect(tagsIn(/<b>.*<\/b>/.exec(markup)[0])).toHaveLength(2)
})

test('a file that a view asks for is hoisted to the head, by its id and package', async () => {
  const { markup } = await renderPage(html`<livue:table /><livue:table />@livueScripts`, options)
  expect(tagsIn(headOf(markup))).toEqual([
    '<link rel="stylesheet" href="/grids.css" data-livue-asset>',
    '<script src="/table.js" defer="" data-livue-asset>',
  ])
  expect(tagsIn((await renderPage(html`<p></p>`, options)).markup)).toEqual([])
})

test('@livueLoadScript takes options, also outside a component', async () => {
  const view = html`@livueLoadScript('table', 'app', ${{ type: 'module', defer: false, async: true }})`
  expect(tagsIn((await renderPage(view, options)).markup)).toEqual([
    '<script src="/table.js" type="module" async="" data-livue-asset>',
  ])
})

test('a child that an update brings names its files in the reply', async () => {
  class Parent extends Component {
    @State() isOpen = false
    @Action() open() {
      this.isOpen = true
    }
    render() {
      return html`<div>${this.isOpen && html`<livue:chart />`}</div>`
    }
  }
  const tab = await mount(Parent, options)
  expect(tagsIn(tab.markup)).toEqual([])
  const [child] = Object.values((await tab.call('open')).children)
  expect(child.assets.map(({ src, href }) => src ?? href)).toEqual([
    '/library.js',
    '/chart.js?a&b',
    '/chart.css',
  ])
})

test("another engine's page gets them too", async () => {
  const { livue } = server(options)
  const request = new Request('http://app.test/')
  const content = await livue.renderToString(request, html`@livueLoadScript('table')<livue:chart />`)
  const page = new Response(`<html><head></head><body>${content}</body></html>`, {
    headers: { 'Content-Type': 'text/html' },
  })
  expect(tagsIn(await (await livue.injectAssets(request, page)).text())).toHaveLength(4)
})

test('mistakes are named', async () => {
  const { errors } = await renderPage(html`@livueLoadScript('table', 'grids')`, options)
  expect(String(errors)).toMatch(/No script "table" is registered for the package "grids".*table \(app\)/)
  expect(() => server({ assets: [{ id: 'a' }] })).toThrow(/needs a "script" or a "style"/)
  expect(() => Css('')(class extends Table {})).toThrow(/address/)
  expect(() => Js('/a.js', { type: 'importmap' })(class extends Table {})).toThrow(/has the type "importmap"/)
})
