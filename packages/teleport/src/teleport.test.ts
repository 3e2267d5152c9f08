// @vitest-environment happy-dom
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import {
  createApp,
  createSSRApp,
  h,
  inject,
  nextTick,
  onUnmounted,
  provide,
  reactive,
  resolveComponent,
} from 'vue'
import { renderToString } from 'vue/server-renderer'
import { TeleportPlugin, createPortalTarget, createWormhole, provideWormhole, useWormhole } from './index.js'

let apps, warnings
beforeEach(() => {
  apps = []
  warnings = []
  for (const level of ['warn', 'error'])
    vi.spyOn(console, level).mockImplementation((text) => warnings.push(text))
})
afterEach(() => {
  for (const app of apps) app.unmount()
  document.body.replaceChildren()
  vi.restoreAllMocks()
  expect(warnings).toEqual([])
})

async function show(template, data = {}, { wormhole, prepare, ...options } = {}) {
  const state = reactive(data)
  const root = document.body.appendChild(document.createElement('div'))
  const app = createApp({ name: 'Page', template, data: () => state, ...options }).use(TeleportPlugin, {
    wormhole,
  })
  prepare?.(app)
  apps.push(app)
  const vm = app.mount(root)
  await nextTick()
  const find = (selector) => root.querySelector(selector)
  const text = (selector) => (selector ? find(selector) : root).textContent
  const set = (changes) => (Object.assign(state, changes), nextTick())
  return { vm, find, text, set }
}

describe('routing', () => {
  test('either end may mount first, leave and come back', async () => {
    const { text, set } = await show(
      `<Portal v-if="origin" to="a">note</Portal><PortalTarget v-if="target" name="a"><template #fallback>none</template></PortalTarget>`,
      { origin: true, target: false },
    )
    expect(text()).toBe('')
    for (const [changes, expected] of [
      [{ target: true }, 'note'],
      [{ origin: false }, 'none'],
      [{ origin: true }, 'note'],
      [{ target: false }, ''],
      [{ target: true }, 'note'],
    ]) {
      await set(changes)
      expect(text()).toBe(expected)
    }
  })

  test('to, name and disabled switch at run time, and targets may swap names', async () => {
    const { text, set } = await show(
      `<Portal :to="to" :disabled="off">x</Portal>[<PortalTarget :name="left" />][<PortalTarget :name="right" />]`,
      { to: 'a', off: false, left: 'a', right: 'b' },
    )
    expect(text()).toBe('[x][]')
    await set({ to: 'b' })
    expect(text()).toBe('[][x]')
    await set({ left: 'b', right: 'a' })
    expect(text()).toBe('[x][]')
    await set({ off: true })
    expect(text()).toBe('x[][]')
  })

  test('contents sort by order and then arrival, and never remount each other', async () => {
    const { text, find, set } = await show(
      `<Portal :to="to">1</Portal><Portal to="a"><b>2</b></Portal><Portal to="a" :order="order">3</Portal><PortalTarget name="a" />`,
      { to: 'elsewhere', order: -1 },
    )
    const element = find('b')
    expect(text()).toBe('32')
    await set({ to: 'a' })
    expect(text()).toBe('321')
    await set({ order: 5 })
    expect(text()).toBe('213')
    await set({ to: 'elsewhere' })
    expect(find('b')).toBe(element)
  })

  test('bare text in a target gives way to content, unless it reads the list', async () => {
    const { text, set } = await show(
      `<Portal :to="to">x</Portal><PortalTarget name="a">empty</PortalTarget>/<PortalTarget name="b" v-slot="list">{{ list.length }}</PortalTarget>`,
      { to: 'a' },
    )
    expect(text()).toBe('x/0')
    await set({ to: 'b' })
    expect(text()).toBe('empty/1')
  })

  test('a default slot of only comments is ignored, and one that hides its contents is obeyed', async () => {
    const { text } = await show(
      `<Portal to="a">1</Portal><Portal to="b">2</Portal><PortalTarget name="a"><!-- here --></PortalTarget><PortalTarget name="b"><p v-if="false" /></PortalTarget>`,
    )
    expect(text()).toBe('1')
  })
})

describe.each(['', 'preserve'])('content of <TeleportOrigin %s>', (mode) => {
  test("injects from its origin and uses the origin's app", async () => {
    const target = await show(`<TeleportTarget name="a" />`, {}, { provide: { who: 'target' } })
    const Reader = { setup: () => ((who) => () => [who, h(resolveComponent('Mark'))])(inject('who')) }
    await show(
      `<TeleportOrigin to="a" ${mode}><Reader /></TeleportOrigin>`,
      {},
      {
        components: { Reader },
        setup: () => provide('who', 'origin'),
        prepare: (app) => app.component('Mark', () => '!'),
      },
    )
    expect(target.text()).toBe('origin!')
  })

  test('keeps refs and scoped styles, and follows state, loop variables and slot props', async () => {
    const { vm, find, text, set } = await show(
      `<TeleportOrigin v-for="word in words" to="a" ${mode} v-slot="{ unit }"><b ref="label">{{ word }} {{ count }}{{ unit }}</b></TeleportOrigin>
      <main><TeleportTarget name="a" :slot-props="{ unit }" /></main>`,
      { words: ['tea'], count: 1, unit: 'g' },
      { __scopeId: 'data-v-page' },
    )
    expect(vm.$refs.label[0]).toBe(find('main b'))
    expect(find('b').hasAttribute('data-v-page')).toBe(true)
    await set({ words: ['rice'] })
    expect(text('main')).toBe('rice 1g')
    await set({ count: 2 })
    expect(text('main')).toBe('rice 2g')
    await set({ unit: 'kg' })
    expect(text('main')).toBe('rice 2kg')
  })

  test('is unmounted with its origin, without rendering the state that removed it', async () => {
    const unmounted = vi.fn()
    const { text, set } = await show(
      `<PortalTarget name="a" /><Portal v-if="user" to="a" ${mode}>{{ user.role }}<Probe /></Portal>`,
      { user: { role: 'admin' } },
      { components: { Probe: { setup: () => onUnmounted(unmounted), render: () => null } } },
    )
    expect(text()).toBe('admin')
    await set({ user: null })
    expect(text()).toBe('')
    expect(unmounted).toHaveBeenCalledOnce()
  })

  test('is hidden while KeepAlive has put its origin away', async () => {
    const View = {
      props: ['extra'],
      template: `<Portal to="a" ${mode}>1</Portal><Portal v-if="extra.on" to="a" ${mode}>2</Portal>`,
    }
    const extra = reactive({ on: false })
    const { text, set } = await show(
      `<KeepAlive><View v-if="open" :extra="extra" /></KeepAlive><PortalTarget name="a" />`,
      { open: true, extra },
      { components: { View } },
    )
    expect(text()).toBe('1')
    await set({ open: false })
    extra.on = true
    await nextTick()
    expect(text()).toBe('')
    await set({ open: true })
    expect(text().split('').sort()).toEqual(['1', '2'])
  })

  test('waits for a pending Suspense around its origin', async () => {
    let finish
    const Slow = { setup: () => new Promise((resolve) => (finish = () => resolve(() => null))) }
    const { text } = await show(
      `<Suspense><div><Portal to="a" ${mode}>ready</Portal><Slow /></div></Suspense><PortalTarget name="a" />`,
      {},
      { components: { Slow } },
    )
    expect(text()).toBe('')
    finish()
    await expect.poll(text).toBe('ready')
  })

  test('leaks nothing between server renders, and hydrates without a mismatch', async () => {
    const page = (user) =>
      createSSRApp({
        template: `<div><Portal to="a" ${mode}>${user}</Portal><Portal disabled ${mode}><i>here</i></Portal>[<PortalTarget name="a"><template #fallback>none</template></PortalTarget>]</div>`,
      }).use(TeleportPlugin)
    await renderToString(page('first'))
    const root = document.createElement('div')
    root.innerHTML = await renderToString(page('second'))
    expect(root.textContent).toBe(mode ? '[none]' : 'here[none]')
    await show(`<Portal to="a">other app,</Portal>`)
    apps.push(page('second'))
    apps.at(-1).mount(root)
    await nextTick()
    expect(root.textContent).toBe('here[other app,second]')
  })
})

describe('wormholes', () => {
  test('the plugin option and provideWormhole make a separate namespace', async () => {
    const wormhole = createWormhole()
    const shared = await show(`<PortalTarget name="a" />`)
    let used
    const own = await show(
      `<PortalTarget name="a" />`,
      {},
      { wormhole, setup: () => void (used = useWormhole()) },
    )
    await show(`<Portal to="a">private</Portal>`, {}, { setup: () => provideWormhole(wormhole) })
    await show(`<Portal to="a">public</Portal>`)
    expect([shared.text(), own.text()]).toEqual(['public', 'private'])
    expect(used).toBe(wormhole)
  })

  test("createPortalTarget adds to an element's children until removed", async () => {
    document.body.innerHTML = '<header>Shop</header>'
    const header = document.querySelector('header')
    const remove = createPortalTarget('header', { name: 'a', slotProps: { count: 3 } })
    await show(`<Portal to="a" v-slot="{ count }">({{ count }})</Portal>`)
    expect(header.textContent).toBe('Shop(3)')
    remove()
    remove()
    expect(header.innerHTML).toBe('Shop')
  })
})

describe('misuse', () => {
  test('bad arguments name the cause and the fix', () => {
    expect(() => createPortalTarget('#gone', { name: 'a' })).toThrow('no element matching "#gone"')
    expect(() => createPortalTarget(document.body)).toThrow('needs a name')
    expect(() => createApp({}).use(TeleportPlugin, { wormhole: createWormhole })).toThrow(
      'result of createWormhole()',
    )
  })

  test('of two targets of one name the first receives, until it leaves', async () => {
    const { text, set } = await show(
      `<Portal to="a">x</Portal>[<PortalTarget v-if="first" name="a" />][<Sidebar />]`,
      { first: true },
      { components: { Sidebar: { name: 'Sidebar', template: '<PortalTarget name="a" />' } } },
    )
    expect(text()).toBe('[x][]')
    expect(warnings.splice(0)).toEqual([expect.stringMatching(/name="a".*<Page> and in <Sidebar>/)])
    await set({ first: false })
    expect(text()).toBe('[][x]')
  })

  test.each([
    [
      `<PortalTarget name="a"><template #fallback><Portal to="a">x</Portal></template></PortalTarget>`,
      'one inside',
    ],
    [`<PortalTarget name="a" /><Portal to="a"><Portal to="a">x</Portal></Portal>`, 'one inside'],
    [
      `<PortalTarget name="a" /><Portal to="a">x<PortalTarget name="a" /></Portal>`,
      'Two <TeleportTarget name="a">',
    ],
    [`x<Portal>y</Portal>`, 'has no "to"'],
    [`x<PortalTarget />`, 'has no "name"'],
  ])('%s warns once and settles', async (template, message) => {
    expect((await show(template)).text()).toBe('x')
    expect(warnings.splice(0)).toEqual([expect.stringContaining(message)])
  })

  test('preserved content is not moved into a target that it contains', async () => {
    const { text, set } = await show(
      `<Portal to="a" preserve :disabled="off">x<PortalTarget name="a" /></Portal>`,
      { off: true },
    )
    await set({ off: false })
    expect(text()).toBe('x')
    expect(warnings.splice(0)).toEqual([expect.stringContaining('one inside')])
  })
})

describe('rings of targets', () => {
  const sender = (name, to) =>
    `<PortalTarget name="${name}"><template #fallback><Portal to="${to}">from ${name};</Portal></template></PortalTarget>`

  test.each([
    sender('a', 'b') + sender('b', 'a'),
    sender('a', 'b') + sender('b', 'c') + sender('c', 'a'),
    `<PortalTarget name="a"><template #fallback><Portal to="b"><Portal to="a">from a;</Portal></Portal></template></PortalTarget><PortalTarget name="b" />`,
  ])('fallbacks that send to each other warn and settle: %#', async (template) => {
    const { text } = await show(template)
    await nextTick()
    const said = warnings.splice(0)
    expect(said.length).toBeGreaterThan(0)
    for (const warning of said) expect(warning).toContain('one inside the other')
    expect(text()).toContain('from a;')
  })

  test('contents that send to each other are no ring', async () => {
    const { text } = await show(
      `<p><PortalTarget name="a" /></p><div><PortalTarget name="b" /></div>
       <Portal to="a">A<Portal to="b">1</Portal></Portal><Portal to="b">B<Portal to="a">2</Portal></Portal>`,
    )
    await nextTick()
    expect([text('p'), text('div')]).toEqual(['A2', 'B1'])
  })
})
