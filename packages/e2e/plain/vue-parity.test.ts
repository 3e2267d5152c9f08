import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import fc from 'fast-check'
import { echo, mounted } from './laravel.js'
import { expect, test } from './support.js'

// Plain HTML is read without Vue's compiler. Each template here goes through both, and must look and act the same.

const REAL_VUE = readFileSync(createRequire(import.meta.url).resolve('vue/dist/vue.global.prod.js'), 'utf8')

const STATE = {
  n: 2,
  on: true,
  word: 'a<b',
  picks: ['x'],
  rows: [
    { id: 1, tags: ['p', 'q'] },
    { id: 2, tags: [] },
  ],
  map: { k: 1, l: 2 },
  attrs: { id: 'spread', title: 't', class: 'c' },
  log: [],
}

const LEAVES = [
  'text',
  ' ',
  '\n  ',
  ' two  words ',
  '<!-- note -->',
  '{{ n }}',
  ' {{ word }} {{ on ? "y" : "n" }}\n',
  '{{ map }}{{ none }}{{ n<3 }}{{ n &gt; 1 &amp;&amp; "&lt;" }}',
  '&amp;lt; &copy; &nbsp;&#x1F600; a & b &#123;&#123; n }}',
  '<br>',
  '<a href="?a=1&copy=2&amp;b" title=\'"q"\' data-x=bare hidden>l</a>',
  '<b :class="[{ on }, word]" class="k" :style="{ top: n + \'px\' }" style="color: red" :data-n="n || null">b</b>',
  '<b id="early" v-bind="attrs" title="late" class="own"></b>',
  '<b :[word[0]]="n" :title.attr="n" :word></b>',
  '<b v-text="word"></b><b v-html="\'<i>\' + n + \'</i>\'"></b><b v-show="on">s</b>',
  '<b v-if="n > 3">big</b> <!-- c --> <i v-else-if="on">on</i>\n<u v-else>off</u>',
  '<template v-if="on"> a <b>b</b> </template><template v-else>c</template>',
  '<i v-for="x in n">{{ x }}</i><i v-for="(v, k, at) of map" :key="k">{{ at }}{{ k }}{{ v }}</i>',
  '<template v-for="({ id, tags: [first = \'none\'] }, at) in rows" :key="id"><b>{{ id }}</b>{{ first }}{{ at }}</template>',
  '<i v-for="[a, b] in [[1, 2]]" v-if="on">{{ a + b }}</i><i v-for="c in word" @click="log.push(c)">{{ c }}</i>',
  '<b v-pre :a="n" v-if="no">{{ n }} <i v-for="x">y</i></b>',
  '<pre>\n a\n  {{ n }} <b> c </b>\n</pre>',
  '<textarea>\n a  &lt; </textarea>',
  '<svg viewBox="0 0 1 1"><circle :r="n" /><foreignObject><p>f</p></foreignObject></svg>',
  '<button @click="n++; on = !on">b</button>',
  '<button @click.stop="log.push($event.type)" @click.once="(e) => log.push(e.detail)">b</button>',
  '<b @click.self="log.push(\'self\')" @click.capture="log.push(\'down\')"><i @click.prevent>i</i></b>',
  '<b @click.ctrl="log.push(\'ctrl\')" @click.exact="log.push(\'exact\')" @click.right="log.push(\'right\')" @keydown.enter="log.push(\'enter\')" @keydown.esc.left="log.push(\'esc\')" v-on="{ click: () => log.push(\'object\') }">k</b>',
  '<b @[on?`click`:`keydown`]="if (on) { log.push(1); }">d</b>',
  '<input v-model="word"><input v-model.trim="map.k"><input v-model.number.lazy="map.l">',
  '<input type="checkbox" v-model="on"><input type="checkbox" value="y" v-model="picks"><input type="radio" :value="n" v-model="map.k">',
  '<select v-model="word"><option>a&lt;b</option><option :value="n">n</option></select><textarea v-model="word"></textarea>',
  '<input :value="n" :disabled="!on" :type="on ? \'text\' : \'search\'">',
  '<my-field v-model="word" v-model:some-count.double="n" /><MyField :someCount="n" class="extra" flag @picked="log.push($event)"></MyField>',
  '<Card :items="rows"><template #head="{ size }">{{ size }}</template> body <template v-if="on" v-slot:row="{ item: { id } }">r{{ id }}</template></Card>',
  '<Card><template v-for="name in [\'head\']" #[name]>{{ name }}</template></Card><card v-slot="all">{{ all.size }}</card>',
  '<component :is="on ? \'b\' : \'Card\'">c</component><i is="vue:card">v</i>',
  '<Transition :css="false">\n<b v-if="on">t</b>\n<i v-else>e</i>\n</Transition><TransitionGroup tag="ol" :css="false"><li v-for="r in rows" :key="r.id">{{ r.id }}</li></TransitionGroup>',
  '<KeepAlive><Card v-if="on" /></KeepAlive>',
  '<b v-mark:arg.one.two="n"></b><x-unknown a="1">u</x-unknown>',
]

/** Right only where they are mounted for the first time, and outside loops. */
const ALONE = ['<b v-once>{{ n }}</b><i v-memo="[on]">{{ n }}</i><button @click="n++">+</button>']

const WRAPPERS = [
  (inner: string) => `<div>${inner}</div>`,
  (inner: string) => `<span v-if="on">${inner}</span>`,
  (inner: string) => `<section v-for="row in rows" :key="row.id">{{ row.id }}${inner}</section>`,
  (inner: string) => `<template v-for="step in 2">${inner}</template>`,
  (inner: string) => `<Card>${inner}</Card>`,
  (inner: string) => `<Card :items="rows"><template #row="{ item }">{{ item.id }}${inner}</template></Card>`,
]

const { content } = fc.letrec<{ content: string; node: string }>((tie) => ({
  content: fc.array(tie('node'), { minLength: 1, maxLength: 3 }).map((nodes) => nodes.join('')),
  node: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...LEAVES),
    fc.tuple(fc.constantFrom(...WRAPPERS), tie('content')).map(([wrap, inner]) => wrap(inner)),
  ),
}))

const HARNESS = `
  const plugin = ({ h }) => (app) => app
    .component('Card', { props: ['items'], render() {
      const { head, row, default: body } = this.$slots
      return h('article', [head?.({ size: 3 }), '|', body?.({ size: 4 }), (this.items ?? []).map((item) => row?.({ item }) ?? '-')])
    } })
    .component('MyField', {
      props: { modelValue: null, someCount: null, someCountModifiers: null, flag: Boolean },
      emits: ['update:modelValue', 'update:someCount', 'picked'],
      render() {
        const onClick = () => ['update:modelValue', 'update:someCount', 'picked'].forEach((name) => this.$emit(name, 3))
        return h('kbd', { onClick }, JSON.stringify(this.$props))
      },
    })
    .directive('mark', (element, { value, arg, modifiers }) => { element.title = JSON.stringify([value, arg, modifiers]) })
  LiVue.setup(plugin(Ours))

  function describe(element) {
    const attributes = [...element.attributes]
      .filter(({ name }) => !name.startsWith('data-livue'))
      .map(({ name, value }) => name + '=' + (name === 'style' ? [...element.style].sort().map((key) => key + element.style[key]) : name === 'class' ? [...element.classList].sort() : value))
    const content = [...element.childNodes].map((node) => node.nodeType === 1 ? describe(node) : node.nodeType === 3 ? node.data : '').join('')
    const entered = element.matches('input, select, textarea') ? [element.value, element.checked] : []
    // Inside a text, white space is kept as typed, which shows only where a style asks for it.
    const text = element.closest('pre, textarea') ? JSON.stringify(content) : content.replace(/[ \\n]+/g, ' ')
    return '<' + [element.constructor.name, element.localName, ...attributes.sort(), ...entered].join(' ') + '>' + text + '</>'
  }

  /** What the template shows at first, then after each of its elements has been used. */
  async function trace(root, state, tick) {
    const seen = [describe(root())]
    for (let index = 0, element; index < 14 && (element = root().querySelectorAll('*')[index]); index++) {
      // Vue passes over a listener that was added in the millisecond of the event.
      for (const now = Date.now(); Date.now() === now; );
      if (element.matches('select')) element.selectedIndex = 1
      else if (element.matches('textarea, input:not([type=checkbox], [type=radio])')) element.value = ' 1 '
      if (!element.matches('a')) element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }))
      await tick()
      for (const type of element.isConnected ? ['input', 'change'] : []) element.dispatchEvent(new Event(type))
      if (element.isConnected) element.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }))
      await tick()
      seen.push(describe(root()) + JSON.stringify(state))
    }
    return seen
  }

  async function differences(templates, first) {
    const found = []
    const livue = LiVue.first()
    for (const template of templates) {
      const state = Real.reactive(structuredClone(first))
      const app = Real.createApp({ template, data: () => state }).use(plugin(Real))
      const mounted = app.mount(reference)
      const expected = await trace(() => mounted.$el, state, Real.nextTick)
      app.unmount()

      await livue.call('go', ['<main></main>'])
      Object.assign(livue.state, structuredClone(first))
      await livue.call('go', [template])
      const actual = await trace(() => livue.$el, livue.state, Ours.nextTick)
      const at = expected.findIndex((one, index) => one !== actual[index])
      if (at !== -1) found.push({ template, at, expected: expected[at], actual: actual[at] })
    }
    return found.sort((a, b) => a.template.length - b.template.length).slice(0, 3)
  }

  /** Each template arrives as an update of the one before it. */
  async function differencesAfterUpdates(templates, first) {
    const found = []
    for (const template of templates) {
      const app = Real.createApp({ template, data: () => structuredClone(first) }).use(plugin(Real))
      const expected = describe(app.mount(reference).$el)
      app.unmount()
      await LiVue.first().call('go', [template])
      const actual = describe(LiVue.first().$el)
      if (actual !== expected) found.push({ template, expected, actual })
    }
    return found.slice(0, 3)
  }`

const PAGE = `${mounted('subject', '<main></main>', STATE)}<div id="reference"></div>
  <script>const Ours = Vue</script><script src="/vue.js"></script><script>const Real = Vue; ${HARNESS}</script>`

const CASES: [name: string, check: string, templates: string[]][] = [
  ['each form', 'differences', [...LEAVES, ...ALONE]],
  ['forms nested at random', 'differences', fc.sample(content, { seed: 7, numRuns: 60 })],
  ['one view after another', 'differencesAfterUpdates', fc.sample(content, { seed: 11, numRuns: 120 })],
]

for (const [name, check, templates] of CASES) {
  test(`${name}: the same as with Vue's compiler`, { timeout: 120_000 }, async ({ openPlain }) => {
    const { routes } = echo()
    const { page } = await openPlain(PAGE, {
      routes(app, livue) {
        routes(app, livue)
        app.get('/vue.js', (c) => c.body(REAL_VUE, 200, { 'Content-Type': 'text/javascript' }))
      },
    })
    const views = templates.map((template) => `<main>${template}</main>`)
    expect(await page.evaluate(`${check}(${JSON.stringify(views)}, ${JSON.stringify(STATE)})`)).toEqual([])
  })
}
