// @vitest-environment happy-dom
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createApp, h, nextTick, reactive } from 'vue'
import PortalVue, { createWormhole, mountPortalTarget } from './index.js'

let app, warnings
beforeEach(() => {
  warnings = []
  vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text))
})
afterEach(() => {
  app?.unmount()
  app = undefined
  document.body.replaceChildren()
  vi.restoreAllMocks()
  expect(warnings).toEqual([])
})

const components = {
  Box: { props: ['closed'], template: `<div v-if="!closed"><slot :row="{ id: 7 }" /></div>` },
}

async function show(template, data = {}, { plugin, ...options } = {}) {
  const state = reactive(data)
  const root = document.body.appendChild(document.createElement('div'))
  app = createApp({ template, data: () => state, components, ...options }).use(PortalVue, plugin)
  app.mount(root)
  await nextTick()
  const markup = () => root.innerHTML.replace(/<!--.*?-->/g, '')
  return { root, markup, set: (changes) => (Object.assign(state, changes), nextTick()) }
}

test.each([
  ['<p>Empty</p>', '<p>Empty</p>'],
  ['<p>{{ on }}</p><hr v-if="false">', '<p>false</p>'],
  ['<Box><b>Empty</b></Box>', '<div><b>Empty</b></div>'],
  ['<Box v-slot="{ row }">{{ row.id }}</Box>', '<div>7</div>'],
])('the placeholder %s gives way to content, and comes back', async (placeholder, shown) => {
  const { markup, set } = await show(
    `<Portal v-if="on" to="a"><i>sent</i></Portal><PortalTarget name="a">${placeholder}</PortalTarget>`,
    { on: true },
  )
  expect(markup()).toBe('<i>sent</i>')
  await set({ on: false })
  expect(markup()).toBe(shown)
  await set({ on: true })
  expect(markup()).toBe('<i>sent</i>')
})

test.each([
  '<Box :closed="closed"><component :is="list[0]" /></Box>',
  '<div v-if="!closed"><component :is="list[0]" /></div>',
])('%s arranges the contents, although it reads them late', async (slot) => {
  const { markup, set } = await show(
    `<Portal to="a">sent</Portal><PortalTarget name="a" v-slot="list">${slot}</PortalTarget>`,
    { closed: true },
  )
  expect(markup()).toBe('')
  await set({ closed: false })
  expect(markup()).toBe('<div>sent</div>')
})

const WRAPPER = `<template #wrapper="nodes"><li><component :is="nodes[0]" /></li></template>`

test('with multiple, each portal keeps its own wrapper', async () => {
  const { root, markup, set } = await show(
    `<Portal v-for="n in list" :key="n" to="a"><b>{{ n }}</b></Portal><PortalTarget name="a" multiple>${WRAPPER}<p>Empty</p></PortalTarget>`,
    { list: [1, 2] },
  )
  expect(markup()).toBe('<li><b>1</b></li><li><b>2</b></li>')
  const second = root.querySelectorAll('b')[1]
  await set({ list: [2] })
  expect([...root.querySelectorAll('b')]).toEqual([second])
  await set({ list: [] })
  expect(markup()).toBe('<p>Empty</p>')
})

test('without multiple, the wrapper stays for the next portal, and goes after the last', async () => {
  const { root, markup, set } = await show(
    `<Portal v-if="n" :key="n" to="a">{{ n }}</Portal><PortalTarget name="a">${WRAPPER}<p>Empty</p></PortalTarget>`,
    { n: 1 },
  )
  const wrapper = root.querySelector('li')
  await set({ n: 2 })
  expect(markup()).toBe('<li>2</li>')
  expect(root.querySelector('li')).toBe(wrapper)
  await set({ n: 0 })
  await expect.poll(markup).toBe('<p>Empty</p>')
})

test('a disabled portal gives its own slot-props, and an enabled one gets those of the target', async () => {
  const { markup, set } = await show(
    `<Portal to="a" :disabled="off" :slot-props="{ who }" v-slot="given">{{ given.who }}</Portal>|<PortalTarget name="a" :slot-props="{ who: 'target' }" />`,
    { off: true, who: 'own' },
  )
  expect(markup()).toBe('own|')
  await set({ who: 'mine' })
  expect(markup()).toBe('mine|')
  await set({ off: false })
  expect(markup()).toBe('|target')
})

test('change tells of portals that come and go, and of no others', async () => {
  const heard = []
  const { set } = await show(
    `<Portal v-for="name in names" :key="name" :name="name" :to="name === 'far' ? 'b' : 'a'">x</Portal><PortalTarget name="a" @change="hear" />`,
    { names: ['one'] },
    { methods: { hear: (change) => heard.push(change) } },
  )
  for (const names of [['one', 'far'], ['one', 'two'], []]) await set({ names })
  expect(heard).toEqual([
    { hasContent: true, sources: ['one'] },
    { hasContent: true, sources: ['one', 'two'] },
    { hasContent: false, sources: [] },
  ])
})

test("mountPortalTarget shows a target outside the app for its component's life, in its wormhole", async () => {
  document.body.innerHTML = '<aside>old</aside>'
  const Host = { setup: () => (mountPortalTarget({ name: 'a', slotProps: { n: 3 } }, 'aside'), () => h('i')) }
  const { set } = await show(
    `<Host v-if="on" /><Portal to="a" v-slot="{ n }">sent {{ n }}</Portal>`,
    { on: true },
    { components: { Host }, plugin: { wormhole: createWormhole() } },
  )
  expect(document.querySelector('aside').textContent).toBe('sent 3')
  await set({ on: false })
  expect(document.querySelector('aside').textContent).toBe('')
  expect(() => mountPortalTarget({ name: 'a' }, 'aside')).toThrow(/in a component's setup/)
})

test('the plugin takes other names', async () => {
  const plugin = { portalName: 'Send', portalTargetName: false }
  const { markup } = await show(`<Send to="a">sent</Send><TeleportTarget name="a" />`, {}, { plugin })
  expect(markup()).toBe('sent')
  expect([app.component('Portal'), app.component('PortalTarget')]).toEqual([undefined, undefined])
})
