import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import fc from 'fast-check'

// Templates for comparing with Vue's own compiler. The plain HTML reader and the first paint get the same ones.

export const REAL_VUE = readFileSync(
  createRequire(import.meta.url).resolve('vue/dist/vue.global.prod.js'),
  'utf8',
)

export const STATE = {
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

export const LEAVES = [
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
  '<i v-for="{ id, done = false } in rows">{{ id }}{{ done }}</i><b v-for="{ id, ...rest } in rows">{{ rest }}</b>',
  '<i v-for="(année, 番号) in picks" :title="année">{{ 番号 }}</i><b v-for="[first, ...others] in [word]">{{ others }}</b>',
  '<Card :items="rows"><template #row="{ item: { id: numéro, ...rest }, none = typeof n }">{{ numéro }}{{ rest.tags }}{{ none }}</template></Card>',
  '<select v-model="picks" multiple><optgroup><option v-for="o in [\'w\', \'x\']">{{ o }}</option></optgroup></select><select v-model="n"><option v-for="o in 3" :value="o">#</option></select>',
  '<b style="display: block" v-show="!on">s</b><input :type="\'checkbox\'" v-model="n" :true-value="2" :false-value="3"><b :hidden="on" :aria-busy="!on" :tabindex="0"></b>',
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
  '<Suspense><Card>s</Card></Suspense>',
  '<b v-mark:arg.one.two="n"></b><x-unknown a="1">u</x-unknown>',
]

/** Right only where they are mounted for the first time, and outside loops. */
export const ALONE = ['<b v-once>{{ n }}</b><i v-memo="[on]">{{ n }}</i><button @click="n++">+</button>']

const WRAPPERS = [
  (inner: string) => `<div>${inner}</div>`,
  (inner: string) => `<span v-if="on">${inner}</span>`,
  (inner: string) => `<section v-for="row in rows" :key="row.id">{{ row.id }}${inner}</section>`,
  (inner: string) => `<template v-for="step in 2">${inner}</template>`,
  (inner: string) => `<Card>${inner}</Card>`,
  (inner: string) => `<Card :items="rows"><template #row="{ item }">{{ item.id }}${inner}</template></Card>`,
]

export const { content } = fc.letrec<{ content: string; node: string }>((tie) => ({
  content: fc.array(tie('node'), { minLength: 1, maxLength: 3 }).map((nodes) => nodes.join('')),
  node: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...LEAVES),
    fc.tuple(fc.constantFrom(...WRAPPERS), tie('content')).map(([wrap, inner]) => wrap(inner)),
  ),
}))

/** The source of a function that takes a copy of Vue, and gives a plugin with what the templates use. */
export const PLUGIN = `({ h }) => (app) => app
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
    .directive('mark', (() => {
      const getSSRProps = ({ value, arg, modifiers }) => ({ title: JSON.stringify([value, arg, modifiers]) })
      const mark = (element, binding) => void Object.assign(element, getSSRProps(binding))
      return { mounted: mark, updated: mark, getSSRProps }
    })())`
