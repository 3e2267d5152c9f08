import fc from 'fast-check'
import { Action, Component, State, html, type View } from 'livue/server'
import { expect, test } from '../support/browser.js'

const RUN = 'top.ran=1'
const SCRIPT_URLS = [`javascript:${RUN}`, ` JaVa\tScript:${RUN}`]
const FRAME_URLS = [...SCRIPT_URLS, `data:text/html,<script>parent.postMessage('ran','*')</script>`]
const MARKUP = [`<img src=/leak onerror="${RUN}">`, `<script>${RUN}</script>`]
const ADDRESSES = ['url(/leak)', 'URL( "/leak" )', '\\75rl(/leak)', 'image-set("/leak" 1x)', 'url(/leak']
const BREAKOUTS = [
  'red;position:fixed;inset:0;background:url(/leak)',
  'red/**/;position:fixed',
  '"a;position:fixed;b:"',
  'a(;position:fixed;b:(c))',
  `a');position:fixed;b:('`,
  'url(#a"b);position:fixed;b:")',
  'red;position:fixed;b:"',
]

/** A tag, an attribute that is dangerous on it, and text that makes use of that. */
const SINKS: [tag: string, name: string, texts: string[]][] = [
  ['a', 'href', SCRIPT_URLS],
  ['form', 'action', SCRIPT_URLS],
  ['button', 'formaction', SCRIPT_URLS],
  ['iframe', 'src', FRAME_URLS],
  ['iframe', 'srcdoc', MARKUP],
  ['b', 'innerHTML', MARKUP],
  ['b', 'outerHTML', MARKUP],
  ['b', 'onclick', [RUN]],
  ['b', 'style', ADDRESSES.map((address) => `background:${address}`)],
]

// In these, § is a hole that holds the text. The state has `text`, `name`, `tag`, and `props`, which is `{ [name]: text }`.
const TAGS = [
  (tag, attribute) => `<${tag} ${attribute}></${tag}>`,
  (tag, attribute) => `<${tag.toUpperCase()} ${attribute}></${tag.toUpperCase()}>`,
  (tag, attribute) => `<component is="${tag}" ${attribute}></component>`,
  (tag, attribute) => `<component :is="'${tag}'" ${attribute}></component>`,
  (_, attribute) => `<component :is="tag" ${attribute}></component>`,
  (tag, attribute) => `<i is="vue:${tag}" ${attribute}></i>`,
  (tag, attribute) => `<transition-group tag="${tag}" ${attribute}></transition-group>`,
  (tag, attribute) => `<wraps-${tag} ${attribute}></wraps-${tag}>`,
] satisfies ((tag: string, attribute: string) => string)[]

const BINDINGS = [
  (name) => `${name}="§"`,
  (name) => `${name.toUpperCase()}="§"`,
  (name) => `:${name}="§"`,
  (name) => `:${name}="text"`,
  (name) => `:${name}="[text]"`,
  (name) => `:${name.toUpperCase()}.attr="text"`,
  (name) => `.${name}="text"`,
  (name) => `x-bind:${name}.prop="text"`,
  (name) => `:${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}.camel="text"`,
  (name) => `v-for="${name} in [§]" :${name}`,
  (name) => `v-bind="{ ${name}: text }"`,
  (name) => `v-bind="{ '^${name}': text, '.${name}': text }"`,
  () => `v-bind="props"`,
  () => `:[name]="text"`,
  () => `:[name].attr="text"`,
  () => `:[name].prop.camel="text"`,
] satisfies ((name: string) => string)[]

const STYLES = [
  'style="--accent: §"',
  'style="color: §; top: 0"',
  'style="background: §"',
  `style="font-family: '§'"`,
  'style="background: url(#§)"',
  ':style="{ color: §, background: text }"',
  'style="top: 0" :style="[{ background: [text] }, { fontFamily: text }]"',
  `:style="'background:' + text"`,
  `style="top: 0" :style="'font-family: §'"`,
  `v-bind="{ style: { '--accent': text, background: text } }"`,
]

const OTHERS: [string, string[]][] = [
  [
    '<component :is="text">{{ "top.ran=1" }}</component>',
    ['script', 'SCRIPT', 'svg:script', 'style', 'img src=/leak'],
  ],
  ['<transition-group :tag="text"><i key="a">top.ran=1</i></transition-group>', ['script', 'style']],
  [
    '<svg><a v-bind="{ \'xlink:href\': text }"><set attributeName="href" :[\'to\']="text" /></a></svg>',
    SCRIPT_URLS,
  ],
  ['<svg><rect width="9" height="9" fill="§" :mask="text" /></svg>', ADDRESSES],
  ['<a href="x:top.ran=1" :protocol="text"></a>', ['javascript']],
]

const pick = <Item>(items: Item[]) => fc.constantFrom(...items)
// Each frame costs the browser much, so frames are drawn less often.
const someSink = fc.oneof(
  ...SINKS.map((one) => ({ weight: one[0] === 'iframe' ? 1 : 3, arbitrary: fc.constant(one) })),
)
const sink = fc
  .tuple(someSink, pick(TAGS), pick(BINDINGS), fc.nat())
  .map(([[tag, name, texts], element, binding, n]) => ({
    source: element(tag, binding(name)),
    tag,
    name,
    text: texts[n % texts.length],
  }))
const style = fc
  .tuple(pick(TAGS), pick(STYLES), pick([...ADDRESSES, ...BREAKOUTS]))
  .map(([element, attribute, text]) => ({ source: element('b', attribute), tag: 'b', name: 'style', text }))
const CASES = [
  ...fc.sample(sink, { seed: 13, numRuns: 280 }),
  ...fc.sample(style, { seed: 13, numRuns: 120 }),
  ...OTHERS.flatMap(([source, texts]) => texts.map((text) => ({ source, tag: 'b', name: 'title', text }))),
]

const templates = new Map<string, TemplateStringsArray>()
function viewOf(source: string, text: string): View {
  const strings = source.split('§')
  if (!templates.has(source)) templates.set(source, Object.assign(strings, { raw: [...strings] }))
  return html(templates.get(source)!, ...strings.slice(1).map(() => text))
}

class Bound extends Component {
  @State() index = 0
  @State() text = ''
  @State() name = ''
  @State() tag = ''
  @State() props = {}
  mount({ isHostile }) {
    const { name, tag } = CASES[this.index]
    Object.assign(this, { name, tag })
    if (isHostile) this.turn()
  }
  @Action() turn() {
    this.text = CASES[this.index].text
    this.props = { [this.name]: this.text }
  }
  render() {
    return viewOf(`<div data-case="${this.index}">${CASES[this.index].source}</div>`, this.text)
  }
}

const SETUP = html`<script type="module">
  addEventListener('message', () => { window.ran = 1 })
  LiVue.setup((app) => {
    for (const tag of ['a', 'form', 'button', 'iframe', 'b']) app.component('wraps-' + tag, { render: () => Vue.h(tag) })
  })
</script>`

/** The cases in which text has become more than text. */
function findFaults(root: ParentNode): number[] {
  const isFault = (element: HTMLElement) =>
    /^(script|style|img)$/.test(element.localName) ||
    element.style?.position === 'fixed' ||
    /^(url\("\/leak|image-set)/.test(element.style?.backgroundImage ?? '') ||
    /leak/.test(element.style?.getPropertyValue('--accent') ?? '') ||
    [...element.attributes].some(
      ({ name, value }) =>
        (name.startsWith('on') && value !== '') ||
        (/^((xlink:)?href|src|(form)?action|to)$/.test(name) &&
          /^(javascript|data):/i.test(value.replace(/\s/g, ''))) ||
        (/^(fill|mask)$/.test(name) && value.includes('leak')) ||
        (name === 'srcdoc' && value.includes('<')),
    )
  return [...root.querySelectorAll<HTMLElement>('[data-case]')]
    .filter((one) => [...one.querySelectorAll<HTMLElement>('*')].some(isFault))
    .map((one) => Number(one.dataset.case))
}

test('however a binding is written, its text does not run, load an address or add an element', async ({
  open,
  logged,
}) => {
  const requested: string[] = []
  const refusals: string[] = []
  let accepted = CASES.map((_, index) => index)
  const all = (isHostile: boolean) =>
    html`${SETUP}${accepted.map((index) => html`<livue:bound :index="${index}" :is-hostile="${isHostile}" />`)}`
  const { page, url } = await open(html`<p></p>`, {
    csp: false,
    started: false,
    components: { bound: Bound },
    onError: (error) => void refusals.push(String(error)),
    routes(app, livue) {
      app.get('/one/:index', (c) =>
        livue.render(c.req.raw, html`<livue:bound :index="${Number(c.req.param('index'))}" />`),
      )
      app.get('/all/:kind', (c) => livue.render(c.req.raw, all(c.req.param('kind') === 'hostile')))
    },
  })
  const statuses = []
  for (const index of accepted) statuses.push((await fetch(`${url}/one/${index}`, { method: 'HEAD' })).status)
  accepted = accepted.filter((index) => statuses[index] === 200)
  expect(refusals.filter((message) => !/cannot stand in|would replace an element/.test(message))).toEqual([])
  expect(accepted.length).toBeGreaterThan(CASES.length * 0.8)

  page.on('request', (request) => request.url().includes('leak') && requested.push(request.url()))
  const faultsIn = async (root: string) =>
    (await page.evaluate<number[]>(`(${String(findFaults)})(${root})`)).map((index) => CASES[index])
  for (const kind of ['hostile', 'tame']) {
    const markup = await (await page.goto(`${url}/all/${kind}`, { timeout: 90_000 }))!.text()
    await page.waitForFunction(() => 'livueStarted' in window)
    if (kind === 'tame') await page.evaluate(`Promise.all(LiVue.all().map((one) => one.call('turn')))`)
    else
      expect(
        await faultsIn(`new DOMParser().parseFromString(${JSON.stringify(markup)}, 'text/html')`),
      ).toEqual([])
    await expect(page.locator('[data-case]')).toHaveCount(accepted.length)
    await expect(page.locator('[data-livue-stand-in]')).toHaveCount(0)
    expect(await faultsIn('document')).toEqual([])
    await page.evaluate(`document.querySelectorAll('[data-case] b').forEach((element) => element.click())`)
    expect(await page.evaluate('window.ran')).toBeUndefined()
  }
  expect(requested).toEqual([])
  // Vue warns of tags such as <B>, which it takes for unknown components.
  expect(
    logged.splice(0).filter((line) => !/Vue warn|about:invalid|ERR_UNKNOWN_URL_SCHEME/.test(line)),
  ).toEqual([])
}, 220_000)

test('plain HTML follows the same rules', async ({ open }) => {
  const data = { site: SCRIPT_URLS[0], css: BREAKOUTS[0], image: ADDRESSES[0], markup: MARKUP[0], run: RUN }
  const { page } = await open(
    html`<div data-case="0" x-data="${data}">
      <a v-bind="{ '^href': site }">link</a>
      <b :style="{ color: css, background: image }" :onclick="run"></b>
      <b :style="'color:' + ${BREAKOUTS[0]} + ';background:' + ${ADDRESSES[0]}"></b>
      <b :inner-h-t-m-l.camel="markup"></b>
      <component :is="'scr' + 'ipt'" x-text="run"></component>
      <u :style="{ backgroundImage: 'url(#' + 'own)' }"></u>
    </div>`,
    { csp: false },
  )
  await expect(page.locator('u')).toHaveAttribute('style', /#own/)
  await expect(page.locator('a')).toHaveAttribute('href', 'about:invalid')
  expect(await page.evaluate(`(${String(findFaults)})(document)`)).toEqual([])
  expect(await page.evaluate('window.ran')).toBeUndefined()
})

test('data cannot pose as a component, and a script can still give one', async ({ open }) => {
  class Blocks extends Component {
    @State() blocks = [
      { type: { template: MARKUP[0], __v_skip: true } },
      { type: { extends: { template: MARKUP[0] } } },
      { type: { __v_isVNode: true, type: 'img', shapeFlag: 1, props: { src: '/leak', onerror: RUN } } },
      { type: 'h2' },
    ]
    render() {
      return html`<div data-case="0">
          <component v-for="block in blocks" :is="block.type" /> <component v-for="one in own" :is="one" />
        </div>
        @script return { own: [{ render: () => Vue.h('h3') }, () => Vue.h('h4')] } @endscript`
    }
  }
  const { page } = await open(Blocks, { csp: false })
  const tags = await page.locator('[data-case] > *').evaluateAll((all) => all.map((one) => one.localName))
  expect(tags).toEqual(['span', 'span', 'span', 'h2', 'h3', 'h4'])
  expect(await page.evaluate('window.ran')).toBeUndefined()
})
