import { afterEach, describe, expect, test, vi } from 'vitest'
import { defineAsyncComponent, h, inject, provide, reactive, useId } from 'vue'
import { Component, Island, State, component, html, type View } from '../../index.js'
import { bodyOf, bootDataIn, mount, renderPage, server } from '../../test-support/client.js'

const subject = (view: () => View, state: Record<string, unknown> = {}) =>
  class extends Component {
    @State() data = state
    render = view
  }

async function paint(view: () => View, state = {}, options = {}) {
  const { body, errors } = await mount(subject(view, state), options)
  expect(errors).toEqual([])
  return body.replace(/<!--[[\]]?-->| data-livue-painted=""/g, '')
}

const warnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {})
afterEach(() => vi.restoreAllMocks())

test('v-for takes any pattern and any name', async () => {
  const rows = [
    { id: 1, a: 'x' },
    { id: 2, done: true },
  ]
  expect(
    await paint(
      () =>
        html`<p><i v-for="{ id, done = false } in data.rows">{{ id }} {{ done }}</i><b v-for="{ id, ...rest } in data.rows">${html`{{ Object.keys(rest)[0] }}`}</b><u v-for="année in 2">{{ année }}</u></p>`,
      { rows },
    ),
  ).toBe('<p><i>1 false</i><i>2 true</i><b>a</b><b>done</b><u>1</u><u>2</u></p>')
})

describe('an expression that only the browser can work out costs only itself', () => {
  const cases: [() => View, string][] = [
    [() => html`<b>a {{ mine }} {{ data.n }}</b>`, '<b>a  1</b>'],
    [() => html`<b>{{ data.no.such }}{{ typeof window }}{{ console.log(1) }}!</b>`, '<b>!</b>'],
    [
      () => html`<b :title="mine" :lang="data.n" class="a" :class="mine"></b><i :id="1"></i>`,
      '<b lang="1" class="a" data-livue-partial=""></b><i id="1"></i>',
    ],
    [() => html`<b v-bind="mine" id="a"></b>`, '<b id="a" data-livue-partial=""></b>'],
    [() => html`<b v-if="mine">a</b><b v-else>b</b><i>c</i>`, '<!--?--><i>c</i>'],
    [() => html`<b v-if="data.n">a</b><b v-else-if="mine">b</b>`, '<b>a</b>'],
    [() => html`<b v-if="!data.n">a</b><b v-else-if="mine">b</b><b v-else>c</b>`, '<!--?-->'],
    [() => html`<b v-for="x in mine">a</b><i>c</i>`, '<!--?--><i>c</i>'],
    [() => html`<b v-for="{ a = mine } in [{ a: 1 }, {}, { a: 3 }]">{{ a }}</b>`, '<b>1</b><!--?--><b>3</b>'],
    [() => html`<b v-text="mine">fallback</b><b v-html="mine">too</b>`, '<b>fallback</b><b>too</b>'],
    [() => html`<input v-model="mine" @input="mine" v-mine="mine">`, '<input>'],
    [
      () =>
        html`<b x-data="mine">{{ data.n }}</b><b x-data="{ a: 2, get b() { return this.a + this.data.n }, get c() { return this.mine } }">{{ b }}{{ c }}</b>`,
      '<b></b><b>3</b>',
    ],
  ]
  const vue = (app) => app.component('Pass', (_, { slots }) => slots.default())
  test.each(cases)('%#', async (view, markup) => {
    expect(await paint(() => html`<div>${view()}</div>`, { n: 1 })).toBe(`<div>${markup}</div>`)
    // In a slot it is compiled to vnodes, and Vue prints those.
    const inSlot = await paint(() => html`<div><Pass>${view()}</Pass></div>`, { n: 1 }, { vue })
    expect(inSlot).toBe(`<div>${markup.replaceAll('=""', '')}</div>`)
  })
})

describe('the budget for loops', () => {
  const count = (markup: string) => markup.split('<i>').length - 1

  test.each([
    ['nested loops', () => html`<p><b v-for="a in data.n"><i v-for="b in data.n"></i></b></p>`],
    ['loops over text', () => html`<p><b v-for="a in data.text"><i v-for="b in data.text"></i></b></p>`],
    [
      'loops over keys',
      () => html`<p><b v-for="a in data.n"><i v-for="b in { ...[...data.text] }"></i></b></p>`,
    ],
    [
      'a list in a loop',
      () => html`<p><b v-for="a in data.n">${Array.from({ length: 300 }, () => html`<i></i>`)}</b></p>`,
    ],
    ['loops in slots', () => html`<p><Any v-for="a in data.n"><i v-for="b in data.n"></i></Any></p>`],
  ])('bounds %s, and says so', async (_, view) => {
    const warn = warnings()
    const markup = await paint(view, { n: 300, text: 'x'.repeat(300) }, { limits: { loopRows: 1000 } })
    expect(count(markup)).toBeGreaterThan(500)
    expect(count(markup)).toBeLessThanOrEqual(1000)
    expect(markup).toContain('<!--?-->')
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/at most 1000 rows.*limits\.loopRows/)]])
  })

  test('counts long text, which a loop would multiply', async () => {
    warnings()
    const view = () => html`<p><i v-for="a in 500">{{ data.text }}</i></p>`
    expect(
      count(await paint(view, { text: 'x'.repeat(50_000) }, { limits: { loopRows: 1000 } })),
    ).toBeLessThan(12)
  })

  test("is shared by a page's components, starts again for each page, and leaves the server's own lists alone", async () => {
    warnings()
    const Rows = subject(
      () => html`<p><i v-for="a in 60"></i>${Array.from({ length: 200 }, () => html`<u></u>`)}</p>`,
    )
    const { livue } = server({ components: { rows: Rows }, limits: { loopRows: 100 } })
    for (let page = 0; page < 2; page++) {
      const response = await livue.render(new Request('http://app.test/'), html`<livue:rows /><livue:rows />`)
      const body = bodyOf(await response.text())
      expect([count(body), body.split('<u>').length - 1]).toEqual([60, 400])
    }
  })
})

describe('the vue option', () => {
  const Frame = {
    props: ['title'],
    setup(props, { slots }) {
      provide('title', props.title)
      return () => h('section', [slots.head?.({ size: 3 }), slots.default?.()])
    },
  }
  const Title = { setup: () => () => h('h1', inject('title', 'none')) }
  const vue = (app) => app.component('MyFrame', Frame).component('MyTitle', Title)

  test('renders components with their props, slots and fallthrough attributes', async () => {
    const view = () =>
      html`<div><my-frame :title="data.title" :extra="mine" class="a" v-show="false"><template #head="{ size }">${html`<b>{{ size }}</b>`}</template><MyTitle /></my-frame></div>`
    expect(await paint(view, { title: '<T>' }, { vue })).toBe(
      '<div><section class="a" style="display:none;"><b>3</b><h1>&lt;T&gt;</h1></section></div>',
    )
  })

  test('what a component provides reaches a child in its slot, and not an island', async () => {
    const Inner = subject(() => html`<MyTitle />`)
    @Island()
    class Apart extends Inner {}
    const view = () => html`<MyFrame title="T">${component(Inner)}${component(Apart)}</MyFrame>`
    expect(await paint(view, {}, { vue, components: { inner: Inner, apart: Apart } })).toMatch(
      /^<section><h1>T<\/h1><!--livue:island--><h1>none<\/h1>/,
    )
  })

  test('a child that a component does not show keeps its snapshot in the start-up data', async () => {
    const Hides = (_, { slots }) => (slots.default(), h('i'))
    const components = {
      inner: subject(() => html`<p></p>`),
      outer: subject(() => html`<div><Hides><livue:inner /></Hides><livue:inner /></div>`),
    }
    const { markup } = await renderPage(html`<livue:outer />`, {
      components,
      vue: (app) => app.component('Hides', Hides),
    })
    const [root] = Object.values(bootDataIn(markup).components)
    expect(Object.values(root.children!).map(({ snapshot }) => snapshot !== '')).toEqual([true, false])
  })

  test("gives templates plugins' names and directives' server props", async () => {
    const plugin = (app, { request }) => {
      app.config.globalProperties.$t = (key) => `${key} at ${new URL(request.url).host}`
      app.mixin({ data: () => ({ mixedIn: 1 }) })
      app.directive('hint', { getSSRProps: ({ value, arg }) => ({ title: `${arg} ${value}` }) })
    }
    expect(
      await paint(() => html`<p v-hint:a="1">{{ $t('hi') }} {{ mixedIn }}{{ $el }}</p>`, {}, { vue: plugin }),
    ).toBe('<p title="a 1">hi at app.test 1</p>')
  })

  test('each page gets a new app, and a page that needs none gets none', async () => {
    const setUp = vi.fn((app) => {
      const seen = reactive({ count: 0 })
      app.component('Count', { setup: () => (seen.count++, () => h('i', { id: useId() }, seen.count)) })
    })
    const components = {
      counts: subject(() => html`<p><Count /><Count /></p>`),
      plain: subject(() => html`<p>{{ data }}</p>`),
    }
    const { livue } = server({ components, vue: setUp })
    const body = async (view) =>
      bodyOf(await (await livue.render(new Request('http://app.test/'), view)).text())
    for (const page of await Promise.all([1, 2].map(() => body(html`<livue:counts /><livue:counts />`)))) {
      expect(page.match(/(?<=>)\d/g)).toEqual(['1', '2', '3', '4'])
      expect(new Set(page.match(/ id="[^"]+"/g)).size).toBe(4)
    }
    await body(html`<livue:plain />`)
    expect(setUp).toHaveBeenCalledTimes(2)
  })

  const fail = () => {
    throw new Error('No window here')
  }
  describe.each([
    ['setup', { setup: fail }],
    ['render', { render: fail }],
    ['a functional component', fail],
    ['created', { created: fail, render: () => h('i') }],
    ['data', { data: fail, render: () => h('i') }],
    ['a component inside it', { render: () => h('i', [h({ setup: fail })]) }],
  ])('a component that throws in %s', (_, Broken) => {
    const view = () =>
      html`<div><Broken>a</Broken><MyFrame title="T"><Broken>b</Broken><MyTitle /></MyFrame></div>`
    const nested = () => html`<div><MyFrame title="T"><Broken>b</Broken><MyTitle /></MyFrame></div>`
    const options = { vue: (app) => vue(app).component('Broken', Broken) }

    test('is left to the browser, with one warning', async () => {
      const warn = warnings()
      expect(await paint(view, {}, options)).toBe(
        '<div><livue-Broken data-livue-stand-in="">a</livue-Broken><section><livue-Broken data-livue-stand-in>b</livue-Broken><h1>T</h1></section></div>',
      )
      expect(warn.mock.calls).toEqual([
        [expect.stringMatching(/<subject>: <Broken> threw on the server.*No window here/)],
      ])
    })

    test('does not cost the component round it, and is quiet in production', async () => {
      const warn = warnings()
      expect(await paint(nested, {}, { ...options, dev: false })).toMatch(
        /<section><livue-Broken.*<h1>T<\/h1>/,
      )
      expect(warn).not.toHaveBeenCalled()
    })
  })

  test('an asynchronous component is painted once it has loaded, with those in its slots', async () => {
    const late = (loaded) => defineAsyncComponent(async () => loaded)
    const Box = (_, { slots }) => h('nav', slots.inner())
    const options = {
      vue: (app) =>
        app.component('Box', late(Box)).component(
          'Rule',
          late(() => h('hr')),
        ),
    }
    const view = html`<div><Box><template #inner><component is="Rule" /></template></Box></div>`
    const { markup, body } = await mount(
      subject(() => view),
      options,
    )
    expect(body).toMatch(/<nav><hr><\/nav>/)
    expect(bootDataIn(markup).config.asyncComponents).toEqual(['Box', 'Rule'])
  })

  test('one that fails or hangs as it loads, or has an async setup, is left to the browser', async () => {
    const warn = warnings()
    const vue = (app) =>
      app
        .component(
          'Broken',
          defineAsyncComponent(() => Promise.reject(new Error('No such file'))),
        )
        .component(
          'Stuck',
          defineAsyncComponent(() => new Promise(() => {})),
        )
        .component('Slow', { setup: async () => () => h('hr') })
    const body = await paint(() => html`<p><Broken>a</Broken><Stuck>b</Stuck><Slow /></p>`, {}, { vue })
    expect(body.replace(/<\/?livue-[^>]*>/g, '')).toBe('<p>ab<!--?--></p>')
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/<Broken> did not load.*No such file/)]])
  })

  test('a root that renders no single element is wrapped in one', async () => {
    const options = { vue: (app) => app.component('Two', () => [h('i'), h('b')]) }
    expect(await paint(() => html`<Two />`, {}, options)).toMatch(
      /^<livue-root data-livue-stand-in[^>]*><i><\/i><b><\/b>/,
    )
  })

  test('if it throws, the page is served', async () => {
    const warn = warnings()
    expect(await paint(() => html`<p><MyTitle />a</p>`, {}, { vue: fail })).toMatch(/stand-in.*a<\/p>/)
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/`vue` option threw.*No window here/)]])
  })

  test('user text chooses no tag, handler or markup', async () => {
    const data = {
      tags: ['script', 'img src=x onerror=a()', 'constructor'],
      props: { onclick: 'a()', innerHTML: '<img>', 'a b': 1 },
    }
    const view = () =>
      html`<div><template v-for="tag in data.tags"><component :is="tag">a</component><TransitionGroup :tag="tag">a</TransitionGroup></template><MyTitle v-bind="data.props" /><b v-bind="data.props"></b></div>`
    expect(await paint(view, data, { vue })).not.toMatch(/<script|<img|onclick|onerror|a b/)
  })
})
