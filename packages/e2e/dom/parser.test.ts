import { component, html, unsafeHtml, type View } from 'livue/server'
import { expect, gate, test, whenStarted } from '../support/browser.js'
import { counter } from '../support/counter.js'

const components = {
  form: counter((n) => html`<form>${n}</form>`),
  box: counter((n) => html`<div>${n}</div>`),
  row: counter((n) => html`<tr><td>${n}</td></tr>`),
  link: counter((n) => html`<a>${n}</a>`),
  item: counter((n) => html`<li>${n}</li>`),
}

/** A view, and the tree that it describes when every count is 2. */
const NESTINGS: [view: (n: number) => View, tree: string][] = [
  [() => html`<form><livue:form /><i>z</i></form>`, '<form><form>2</form><i>z</i></form>'],
  [() => html`<p><livue:box />z</p>`, '<p><div>2</div>z</p>'],
  [() => html`<div><livue:row /></div>`, '<div><tr><td>2</td></tr></div>'],
  [() => html`<a><b><livue:link /></b></a>`, '<a><b><a>2</a></b></a>'],
  [() => html`<li><livue:item /></li>`, '<li><li>2</li></li>'],
  [() => html`<svg><livue:box /></svg>`, '<svg><div>2</div></svg>'],
  [() => html`<div><template><livue:box /></template></div>`, '<div><template><div>2</div></template></div>'],
  [(n) => html`<table><tbody>${n}</tbody></table>`, '<table><tbody>2</tbody></table>'],
  [
    (n) => html`<table><tbody><my-row>${n}</my-row></tbody></table>`,
    '<table><tbody><tr><td>2</td></tr></tbody></table>',
  ],
  [
    (n) => html`<table><tbody>${html`<div>${n}</div>`}</tbody></table>`,
    '<table><tbody><div>2</div></tbody></table>',
  ],
  [(n) => html`<p>${html`<div>${n}</div>`}z</p>`, '<p><div>2</div>z</p>'],
  [(n) => html`<p><span><div>${n}</div></span></p>`, '<p><span><div>2</div></span></p>'],
  [(n) => html`<p>${unsafeHtml(`a<p>${n}</p>`)}</p>`, '<p>a<p>2</p></p>'],
  [(n) => html`<h1>${html`<h2>${n}</h2>`}</h1>`, '<h1><h2>2</h2></h1>'],
]

test('a nesting that the HTML parser would change ends as the view says, with a warning that names both tags', async ({
  open,
  logged,
}) => {
  const view = html`${NESTINGS.map((_, index) => html`<section>${component(`case${index}`)}</section>`)}`
  const { page, serverErrors } = await open(view, {
    dev: true,
    components: {
      ...components,
      ...Object.fromEntries(NESTINGS.map(([one], index) => [`case${index}`, counter(one)])),
    },
    before: (tab) =>
      tab.addInitScript(`addEventListener('livue:init', () => LiVue.setup((app) =>
        app.component('my-row', (_, { slots }) => Vue.h('tr', Vue.h('td', slots.default())))))`),
  })
  await page.evaluate(`Promise.all(LiVue.all().map((one) => one.call('next')))`)
  const trees = await page.evaluate(
    `[...document.querySelectorAll('section')].map(({ innerHTML }) => innerHTML.replace(/<!--.*?-->| data-livue-\\S+=".*?"/g, ''))`,
  )
  expect(trees).toEqual(NESTINGS.map(([, tree]) => tree))
  expect(serverErrors).toEqual([])
  const warnings = logged.splice(0)
  // The Vue component renders a row, which is no mistake.
  expect(warnings).toHaveLength(NESTINGS.length - 1)
  expect(warnings[1]).toContain('<div> cannot stand inside <p>')
})

test.for([
  [html`<form><livue:form /></form>`, '<form> cannot stand inside <form>'],
  [html`<div><livue:row /></div>`, '<tr> cannot stand inside <div>'],
] as const)(
  'a root whose tag the parser drops from a page is an error that names both tags: %#',
  async ([view, message], { open }) => {
    const { serverErrors } = await open(view, { components })
    expect(serverErrors.map(String)).toEqual([expect.stringContaining(message)])
  },
)

const DEFINE = `customElements.define('video-card', class extends HTMLElement {
  static observedAttributes = ['video']
  constructor() { super(); window.made = (window.made ?? 0) + 1 }
  attributeChangedCallback(_, __, video) { (this.seen ??= []).push(video) }
  set tracks(tracks) { this.trackCount = tracks.length }
  connectedCallback() { if (!this.querySelector('canvas')) this.append(document.createElement('canvas')) }
})`

test.for(['before', 'after'])(
  'a custom element that is defined %s start-up is served whole, adopted and updated',
  async (when, { open }) => {
    const Player = counter(
      (n) =>
        html`<div><video-card video="v${n}" autoplay :tracks.prop="${[1, n]}" @ended="next()"><b slot="title">${n}</b></video-card><input></div>`,
    )
    let script!: Awaited<ReturnType<typeof gate>>
    const { page } = await open(Player, {
      started: false,
      before: async (tab) => (script = await gate(tab, '**/livue.slim.js')),
    })
    await expect(page.locator('video-card[video=v1][autoplay] > [slot=title] , input')).toHaveCount(2)
    await page.evaluate(`window.card = document.querySelector('video-card')`)
    if (when === 'before') await page.evaluate(DEFINE)
    script.open()
    await whenStarted(page)
    if (when === 'after')
      await page.evaluate(
        DEFINE.replace('constructor() { super();', '$& this.trackCount = this.tracks.length;'),
      )
    await page.evaluate(`card.dispatchEvent(new Event('ended'))`)
    await expect(page.locator('b')).toHaveText('2')
    expect(
      await page.evaluate(
        `[card.isConnected, made, card.seen, card.trackCount, card.querySelectorAll('canvas').length, card.getAttributeNames().sort()]`,
      ),
    ).toEqual([true, 1, ['v1', 'v2'], 2, 1, ['autoplay', 'video']])
  },
)
