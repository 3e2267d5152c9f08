import { Action, Component, Defer, Island, State, html } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'
import { NONCE } from '../support/site.js'

const csp = `default-src 'self'; script-src 'nonce-${NONCE}'; style-src 'nonce-${NONCE}'`
const [RED, BLUE, BLACK] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)', 'rgb(0, 0, 0)']

test('<script setup> gives the template its names, tags and directives, and holes stay data', async ({
  open,
}) => {
  class Badge extends Component {
    @State() title = 'a'
    @Action() rename() {
      this.title = '</script>"\'`${alert(1)}'
    }
    render() {
      return html`<div>
          <button id="local" @click="count++; plain = 'set'">{{ count }} {{ plain }} {{ loud }} {{ first }}</button>
          <button id="rename" @click="rename()">{{ quoted }}</button>
          <input ref="field" v-mark /><Badge />
          <p x-data="{}">${html`<badge-kit /><Kit.Badge />`}</p>
        </div>
        <script setup>
        const count = ref(${5})
        let plain = 'unset'
        const loud = computed(() => title.value.toUpperCase().slice(0, 3))
        const quoted = computed(() => '[${this.title}]')
        const { list: [first] } = { list: ['one'] }
        const field = ref()
        onMounted(() => field.value.focus())
        const vMark = { mounted: (element) => (element.title = 'marked') }
        const Badge = () => Vue.h('b', 'badge')
        const BadgeKit = Badge, Kit = { Badge }
        </script>`
    }
  }
  const { page } = await open(html`<livue:Badge />`, { csp, components: { Badge } })
  await expect(page.getByTitle('marked')).toBeFocused()
  await expect(page.locator('b')).toHaveCount(3)
  await page.click('#local')
  await page.click('#rename')
  await expect(page.locator('#rename')).toHaveText('[</script>"\'`${alert(1)}]')
  await expect(page.locator('#local')).toHaveText('6 set </S one')
})

class Child extends Component {
  render() {
    return html`<p class="child"><b>Deep</b><i>Own</i></p>`
  }
}
@Island()
class Apart extends Child {}

class Styled extends Component {
  @State() rows = ['first']
  @Action() add() {
    this.rows.push('second')
  }
  render() {
    return html`<section>
        <button @click="add()">Add</button>
        ${this.rows.map((row) => html`<i class="own">${row}</i>`)}
        <div x-data="{ isOpen: false }" @click="isOpen = true">More <i class="own" v-if="isOpen">Region</i></div>
        <Transition><i class="own">Slot</i></Transition>
        @teleport('body') <i class="own">Teleported</i> @endteleport
        <livue:child /><aside><livue:apart /></aside>
      </section>
      <style scoped>
      i { color: red; animation: pulse 100s }
      section > p :deep(b) { color: blue }
      p { padding: 7px }
      @keyframes pulse { to { opacity: 0.9 } }
      </style>
      <style>h1 { color: blue }</style>`
  }
}
const components = { styled: Styled, child: Child, apart: Apart }

test('scoped rules reach what they reach in Vue, before and after the runtime starts', async ({ open }) => {
  let runtime
  const { page, requests } = await open(html`<h1><i>Outside</i></h1><livue:styled />`, {
    csp,
    components,
    started: false,
    before: async (page) => (runtime = await gate(page, '**/livue.slim.js')),
  })
  const check = async (count) => {
    await expect(page.locator('.own')).toHaveCount(count)
    for (const own of await page.locator('.own').all()) await expect(own).toHaveCSS('color', RED)
    await expect(page.locator('h1 i')).toHaveCSS('color', BLUE)
    await expect(page.locator('section > .child')).toHaveCSS('padding-top', '7px')
    await expect(page.locator('section > .child b')).toHaveCSS('color', BLUE)
    await expect(page.locator('section > .child i')).toHaveCSS('color', BLACK)
    await expect(page.locator('aside .child')).toHaveCSS('padding-top', '0px')
  }
  await check(2)
  runtime.open()
  await expect(page.getByText('Teleported')).toBeVisible()
  const reply = page.waitForResponse('**/livue/update')
  await page.getByText('More').click()
  await page.getByRole('button').click()
  await check(5)
  expect(await page.evaluate(() => document.getAnimations().map((one) => one.animationName))).toEqual(
    Array(5).fill(expect.stringMatching(/^pulse-\w+$/)),
  )
  expect(requests).toHaveLength(1)
  expect(await (await reply).text()).not.toContain('.css')
})

class Late extends Component {
  render() {
    return html`<em>{{ word }}</em><script setup>const word = 'Late'</script><style scoped>em { color: red }</style>`
  }
}
@Defer()
class Deferred extends Late {}

class Opener extends Component {
  @State() isOpen = false
  render() {
    return html`<div><button @click="$toggle('isOpen')">Open</button>${this.isOpen && html`<livue:late />`}</div>`
  }
}

class Switcher extends Component {
  @State() isOpen = false
  render() {
    return this.isOpen
      ? Late.prototype.render()
      : html`<button @click="$toggle('isOpen')">Open</button><style scoped>button { top: 0 }</style>`
  }
}

test.for([
  ['a lazy component', html`<livue:deferred />`],
  ['a new child', html`<livue:opener />`],
  ["a component's other view", html`<livue:switcher />`],
  ['a visited page', html`<a href="/next" v-navigate role="button">Open</a>`],
])('%s waits for its styles', async ([name, view], { open }) => {
  let styles
  const { page } = await open(view, {
    csp,
    components: { late: Late, deferred: Deferred, opener: Opener, switcher: Switcher },
    routes: (app, livue) => app.get('/next', (c) => livue.render(c.req.raw, html`<livue:late />`)),
    before: async (page) => name.includes('lazy') && (styles = await gate(page, '**/*.css')),
  })
  await page.evaluate(() => (window.isSameDocument = true))
  if (!styles) {
    styles = await gate(page, '**/*.css')
    await page.getByRole('button').click()
  }
  await styles.held()
  await expect(page.locator('em')).toHaveCount(0)
  styles.open()
  await expect(page.locator('em')).toHaveText('Late')
  await expect(page.locator('em')).toHaveCSS('color', RED)
  expect(await page.evaluate(() => window.isSameDocument)).toBe(true)
})

class Tinted extends Component {
  @State() colour: string | null = 'red'
  @State() depth = 0
  @Action() tint(colour: string | null) {
    this.colour = colour
  }
  render() {
    return html`<section v-bind="colour === 'blue' ? { style: 'top: 0' } : {}">
      <h2>Title</h2><button @click="size++">Grow</button>
      ${html`<Teleport to="body"><aside>Away</aside></Teleport>`}
      ${this.depth === 0 && html`<livue:tinted :colour="${null}" :depth="${1}" />`}
    </section>
    <script setup>const size = ref(20)</script>
    <style scoped>
    h2, aside { color: v-bind(colour); background: v-bind(colour); font-size: v-bind("size + 'px'") }
    </style>`
  }
}
const tinted = { csp, components: { tinted: Tinted } }

test('v-bind() in a style follows state and script, in teleports too, and stays one value', async ({
  open,
}) => {
  const { page } = await open(html`<livue:tinted />`, tinted)
  const [title, childTitle] = await page.locator('h2').all()
  const asked: string[] = []
  page.on('request', (request) => asked.push(request.url()))
  const colours = () =>
    page.locator('h2, aside').evaluateAll((all) => all.map((one) => getComputedStyle(one).color).sort())
  await expect(title).toHaveCSS('color', RED)
  await expect(childTitle).toHaveCSS('color', BLACK)
  await page.getByText('Grow').first().click()
  await expect(title).toHaveCSS('font-size', '21px')
  await expect(childTitle).toHaveCSS('font-size', '20px')
  for (const [colour, shown] of [
    ['blue', BLUE],
    ['url(/leak)', BLACK],
    ['red', RED],
    ['red;position:fixed', BLACK],
  ]) {
    await page.evaluate(
      `LiVue.getByName('tinted').find((one) => !one.get('depth')).call('tint', '${colour}')`,
    )
    await expect.poll(colours).toEqual([BLACK, BLACK, shown, shown])
  }
  expect(asked.filter((url) => url.includes('leak'))).toEqual([])
})

test.for([
  ['red', RED],
  ['red}h2{color:blue', BLACK],
  ['"</style><h2>"', BLACK],
])('the first paint has a v-bind() of %s, with scripts off', async ([colour, shown], { open, browser }) => {
  const { url } = await open(html`<livue:tinted :colour="${colour}" />`, tinted)
  const page = await browser.newPage({ javaScriptEnabled: false })
  await page.goto(url)
  await expect(page.locator('h2')).toHaveCount(2)
  await expect(page.locator('h2').first()).toHaveCSS('color', shown)
  await expect(page.locator('h2').last()).toHaveCSS('color', BLACK)
  await page.close()
})

test('only a view with v-bind() loads its code', async ({ open }) => {
  const loads = `performance.getEntriesByType('resource').some(({ name }) => name.includes('css-variables'))`
  const [plain, bound] = [await open(Child), await open(html`<livue:tinted />`, tinted)]
  expect([await plain.page.evaluate(loads), await bound.page.evaluate(loads)]).toEqual([false, true])
})

test.for([
  [html`<button label="Save"></button>`, /gives HTML's own <button> "label".*is="vue:Button"/],
  [html`<button disabled>Save</button><button>Undo</button>`, /a component is named Button.*Prettier/],
  [html`<button is="vue:Button" label="Save"></button><button>Undo</button>`, undefined],
] as const)(
  'development says where Prettier may have lower-cased a registered tag: %$',
  async ([view, said], { open, logged }) => {
    class Toolbar extends Component {
      render() {
        return html`<div>${view}</div>`
      }
    }
    const register = `addEventListener('livue:init', () => LiVue.setup((app) => app.component('Button', {
    extends: { props: ['label', 'disabled'] }, render() { return Vue.h('button', this.label) } })))`
    const { page } = await open(Toolbar, { dev: true, before: (page) => page.addInitScript(register) })
    await page.waitForFunction(() =>
      performance.getEntriesByType('resource').some(({ name }) => name.includes('lower-cased')),
    )
    await page.evaluate('LiVue.first().$refresh()')
    if (!said) await expect(page.locator('button')).toHaveText(['Save', 'Undo'])
    expect(logged.splice(0)).toEqual(said ? [expect.stringMatching(said)] : [])
  },
)
