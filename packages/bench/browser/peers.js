import { morph as alpineMorph } from '@alpinejs/morph'
import Alpine from 'alpinejs'
import { Idiomorph } from 'idiomorph'
import morphdom from 'morphdom'
import * as Vue from 'vue/dist/vue.esm-bundler.js'

const { peer, table } = document.body.dataset
const fetchNext = async () =>
  (await fetch(`/next/${peer}/${table}/${window.change}`, { method: 'POST' })).text()
const root = () => document.getElementById('root')
const pick = () => {}

/** Imitates the Laravel package, which compiles each reply into a new Vue component. */
function mountCompiled(element, state) {
  const compile = (template) => ({
    render: Vue.compile(template),
    setup: () => ({ ...Vue.toRefs(state), apply, pick, increment: pick, window }),
  })
  const view = Vue.shallowRef(compile(element.outerHTML))
  async function apply() {
    view.value = compile(await fetchNext())
  }
  const container = document.createElement('div')
  element.replaceWith(container)
  Vue.createApp({ render: () => Vue.h(view.value) }).mount(container)
}

const morphWith = (morph) => () => (window.update = async () => morph(await fetchNext()))

const PEERS = {
  morphdom: morphWith((markup) =>
    morphdom(root(), markup, { onBeforeElUpdated: (from, to) => !from.isEqualNode(to) }),
  ),
  idiomorph: morphWith((markup) => Idiomorph.morph(root(), markup)),
  alpine() {
    window.Alpine = Alpine
    Alpine.plugin(alpineMorph)
    Alpine.start()
    morphWith((markup) => Alpine.morph(root(), markup))()
  },
  vue() {
    const rows = Vue.shallowRef(window.rows)
    const update = async () => (rows.value = JSON.parse(await fetchNext()))
    Vue.createApp({ render: window.compiledRender(Vue), setup: () => ({ rows, update, pick }) }).mount(root())
  },
  baseline() {
    for (const element of root().querySelectorAll(':scope > *'))
      mountCompiled(element, Vue.reactive(JSON.parse(element.dataset.state ?? '{}')))
  },
}

addEventListener('DOMContentLoaded', () => {
  window.begin()
  PEERS[peer]()
  dispatchEvent(new Event('livue:started'))
})
