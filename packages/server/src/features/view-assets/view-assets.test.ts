import { runInNewContext } from 'node:vm'
import { transform } from 'esbuild'
import { format } from 'prettier'
import { describe, expect, test } from 'vitest'
import { testComponent } from '../../entries/testing/index.js'
import { Action, Component, State, createLiVue, html, memoryStore } from '../../index.js'

const secret = 'a secret that only these tests ever use'
const get = (path) => new Request(`http://localhost${path}`)
const hrefsIn = (markup) => [...markup.matchAll(/href="([^"]+\.css)"/g)].map(([, href]) => href)

const showing = (view) =>
  class extends Component {
    @State() title = 'Served'
    render() {
      return view()
    }
  }

async function pageOf(components, options = {}, view = html`<livue:a />`) {
  const livue = createLiVue({ secret, components, onError() {}, ...options })
  return { livue, markup: await (await livue.render(get('/'), view)).text() }
}

class Card extends Component {
  @State() count = 0
  @Action() add() {
    this.count++
  }
  render() {
    return html`<article>${[1].map(() => html`<p>Row</p>`)}</article>
      <style scoped>
        p::after { content: '\\2192'; animation: pulse 1s }
        article :deep(b) { color: red }
        @keyframes pulse { to { opacity: 0 } }
      </style>
      <style>body { margin: 0 }</style>`
  }
}

describe('styles', () => {
  test("are linked once in the head, compiled by Vue's rules, and cached for good", async () => {
    const { livue, markup } = await pageOf({ a: Card }, { nonce: () => 'n' }, html`<livue:a /><livue:a />`)
    const [href, second] = hrefsIn(markup.slice(0, markup.indexOf('</head>')))
    expect(second).toBeUndefined()
    const id = /<article[^>]* (data-v-(\w+))/.exec(markup)
    expect(markup).toMatch(new RegExp(`<p ${id[1]}(="")?>Row`))
    const response = await livue.fetch(get(href))
    expect(response.headers.get('cache-control')).toContain('immutable')
    const css = await response.text()
    for (const part of [`p[${id[1]}]::after`, `article[${id[1]}] b`, `@keyframes pulse-${id[2]}`, 'body {'])
      expect(css).toContain(part)
  })

  test('are served by a process that has not rendered them', async () => {
    const [own] = hrefsIn((await pageOf({ a: Card })).markup)
    const unshared = createLiVue({ secret, components: { a: class extends Card {} } })
    expect(await (await unshared.fetch(get(own))).text()).toContain("'\\2192'")

    const store = memoryStore()
    const a = showing(() => html`<p></p><style>p { top: 0 }</style>`)
    const [outside] = hrefsIn((await pageOf({ a }, { store })).markup)
    expect(await (await createLiVue({ secret, store }).fetch(get(outside))).text()).toContain('p { top: 0')
    expect((await unshared.fetch(get(outside))).status).toBe(404)
  })

  test('are also found in a class that esbuild has compiled, as under tsx', async () => {
    const view = `<p></p><script setup></script><style scoped>\np::after { content: "é→😀 \\\\2192 'x'" }</style>\n<style>b {}</style>`
    const { code } = await transform(`(class extends Component { render() { return html\`${view}\` } })`)
    const a = runInNewContext(code, { Component, html })
    const [href] = hrefsIn((await pageOf({ a })).markup)
    const response = await createLiVue({ secret, components: { a } }).fetch(get(href))
    expect(await response.text()).toContain(`"é→😀 \\2192 'x'"`)
  })

  test('leave no scope id in what livue/testing shows', async () => {
    expect((await testComponent(Card)).html()).toBe('<article><p>Row</p></article>')
  })
})

test('a name from <script setup> hides the state field in the first paint', async () => {
  const Class = showing(() => html`<p>[{{ title }}]</p><script setup>const title = 'Local'</script>`)
  expect((await testComponent(Class)).text()).toBe('[]')
})

test.each([
  [() => html`<p></p><script setup lang="ts">const a = 1</script>`, /lang="ts" needs the livue\/vite plugin/],
  [() => html`<p></p> @script <script lang="ts">ref<number>(1)</script> @endscript`, /livue\/vite/],
  [() => html`<p></p><script setup>import a from 'a'</script>`, /An import needs the livue\/vite plugin/],
  [() => html`<p></p> @script import a from 'a' @endscript`, /An import needs the livue\/vite plugin/],
  [() => html`<p></p><script setup>return {}</script>`, /remove the return/],
  [() => html`<p></p><script setup>const a = await b()</script>`, /no top-level await/],
  [() => html`<p></p><script setup>export const a = 1</script>`, /cannot export/],
  [() => html`<p></p><script setup>defineProps([])</script>`, /no defineProps/],
  [() => html`<p></p><script setup>a.${'b'}</script>`, /is data/],
  [() => html`<p></p><style>p { color: ${'red'} }</style>`, /custom property/],
  [() => html`<p></p><style scoped>p { color: v-bind(a }</style>`, /never closed/],
  [() => html`<p></p><style scoped>p { color: v-bind('') }</style>`, /needs an expression/],
  [() => html`<p></p><style scoped>p { color: v-bind('a +') }</style>`, /Vue cannot compile/],
  [() => html`<p></p><style scoped>p { color: v-bind('this.a') }</style>`, /this/],
  [() => html`<p></p><style scoped>p { color: v-bind(${'red'}) }</style>`, /Bind state with v-bind/],
  [() => html`<p></p><style lang="scss"></style>`, /plain CSS/],
  [() => html`<p></p><style>p { color</style>`, /CSS is not valid/],
  [() => html`<p>${html`<b></b><style scoped></style>`}</p>`, /<style scoped> belongs in the view that/],
  [() => html`${html`<p></p>`}<style></style>`, /<style> needs a root element of its own/],
])('explains a mistake: %#', async (view, message) => {
  await expect(testComponent(showing(view))).rejects.toThrow(message)
})

describe('after Prettier with its default settings', () => {
  async function formatted(text) {
    const code = await format(`html\`${text}\``, { parser: 'typescript' })
    const strings = [code.slice(code.indexOf('`') + 1, code.lastIndexOf('`'))]
    return showing(() => html(Object.assign(strings, { raw: strings })))
  }
  const LONG = 'many words that run on '.repeat(5).trim()

  test('blocks and long strings still work', async () => {
    const Class = await formatted(
      `<p>{{ title + ' ${LONG}' }} @fragment('${LONG})') <b>Part</b> @endfragment</p>
      <script setup>\n// Note\nconst a = ref(1)\nconst b = 2\n</script><style scoped>p{top:0}</style>`,
    )
    expect((await testComponent(Class)).text()).toBe(`Served ${LONG} Part`)
  })

  test.each([
    '<div><Dialog v-model:visible="title">Sure?</Dialog></div>',
    '<div><Dialog v-model="title">Sure?</Dialog></div>',
    '<div><Dialog v-slot="{ close }">Sure?</Dialog></div>',
    '<div><Dialog><template #footer>Sure?</template></Dialog></div>',
  ])('a lower-cased component says so: %s', async (text) => {
    await expect(testComponent(await formatted(text))).rejects.toThrow(/Prettier.*<dialog is="vue:Dialog">/)
  })

  test('is="vue:Button" and v-bind() stay as they are', async () => {
    const Class = await formatted(
      `<p><button is="vue:Button" label="Save"></button></p><style scoped>p{top:v-bind("title + ' ${LONG}'")}</style>`,
    )
    const Button = { props: ['label'], setup: (props) => () => props.label }
    const tested = await testComponent(Class, {}, { vue: (app) => app.component('Button', Button) })
    expect(tested.text()).toBe('Save')
  })

  test.each(['const a = ref(1)\nconst b = 2\nreturn { a, b }', '// Note\nconst a = 1;\nreturn { a };'])(
    'a broken @script says so: %j',
    async (code) => {
      const Class = await formatted(`<p></p>\n@script\n${code}\n@endscript`)
      await expect(testComponent(Class)).rejects.toThrow(/Prettier rewraps a bare @script/)
    },
  )
})
