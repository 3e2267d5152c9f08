import { describe, expect, test, vi } from 'vitest'
import { Component, State, component, html, unsafeHtml, type View } from '../index.js'
import { mount, renderPage } from '../test-support/client.js'

function inComponent(view: () => View, state: Record<string, unknown> = {}) {
  return mount(
    class extends Component {
      @State() data = state
      render = view
    },
  )
}
const onPage = (view: () => View) => renderPage(view())

describe.each([
  ['in a component', inComponent],
  ['on a page', onPage],
])('holes %s', (_, show) => {
  test.each([
    [() => html`<p>${'<b>&"'} ${0} ${10n} ${true}</p>`, '<p>&lt;b&gt;&amp;&quot; 0 10 true</p>'],
    [() => html`<p>${null}${undefined}${false}</p>`, '<p></p>'],
    [
      () => html`<p>${new Date(0)} ${new URL('http://a.test/')} ${new Set(['a', 'b'])}</p>`,
      '<p>1970-01-01T00:00:00.000Z http://a.test/ ab</p>',
    ],
    [
      () => html`<p title="${'" x="'}" lang=${'a b'} class="a ${null}b"></p>`,
      '<p title="&quot; x=&quot;" lang="a b" class="a b"></p>',
    ],
    [
      () => html`<p class="${['a', { b: true, c: false }]}" aria-busy="${true}"></p>`,
      '<p class="a b" aria-busy="true"></p>',
    ],
    [() => html`<a href="${' JAVA\nscript:alert(1)'}"></a>`, '<a href="about:invalid"></a>'],
    [() => html`<a href="java${'script:alert(1)'}"></a>`, '<a href="about:invalid"></a>'],
    [() => html`<iframe src="${'data:text/html,x'}"></iframe>`, '<iframe src="about:invalid"></iframe>'],
    [
      () => html`<svg><set to="${'a;javascript:1'}"></set></svg>`,
      '<svg><set to="about:invalid"></set></svg>',
    ],
    [() => html`<p>mail me@livue.dev or @@livueScripts</p>`, '<p>mail me@livue.dev or @livueScripts</p>'],
  ])('print as data: %#', async (view, markup) => {
    expect((await show(view)).body).toBe(markup)
  })

  test('drop an attribute that they fill with nothing', async () => {
    const { body } = await show(() => html`<input title="${null}" disabled="${false}" required="${true}">`)
    expect(body).toMatch(/^<input\s+required(="")?>$/)
  })

  test('unsafeHtml goes in as it is', async () => {
    expect((await show(() => html`<p>${unsafeHtml('<b>{{ x }}</b>')}</p>`)).body).toContain(
      '--><b>{{ x }}</b><!--',
    )
  })

  test.each([
    [() => html`<div><${'b'}>x</${'b'}></div>`, /cannot be a tag name.*whole templates/],
    [() => html`<div ${'hidden'}></div>`, /cannot be an attribute name/],
    [() => html`<div data-${'x'}="1"></div>`, /cannot be an attribute name/],
    [() => html`<div onclick="go(${1})"></div>`, /Use @click=/],
    [() => html`<iframe srcdoc="${'x'}"></iframe>`, /unsafeHtml/],
    [() => html`<div v-html="${'x'}"></div>`, /unsafeHtml/],
    [() => html`<div :innerHTML="${'x'}"></div>`, /unsafeHtml/],
    [() => html`<div v-bind="${{}}"></div>`, /Bind each one/],
    [() => html`<div><component :is="${'script'}" /></div>`, /tag name/],
    [() => html`<div @click="${'go()'}"></div>`, /cannot be a handler/],
    [() => html`<div @click="go.${'x'}()"></div>`, /part of a name/],
    [() => html`<div @click="/${'x'}/.test(y)"></div>`, /part of a name or a pattern/],
    [() => html`<div><script>go(${1})</script></div>`, /@script/],
    [() => html`<div><style>p { color: ${'red'} }</style></div>`, /custom property/],
    [() => html`<p>${{ a: 1 }}</p>`, /holds an object/],
    [() => html`<p>${Promise.resolve()}</p>`, /Await it/],
    [() => html`<p title="${html`<b></b>`}"></p>`, /holds a View/],
  ])('are refused where only code makes sense: %#', async (view, message) => {
    const { errors, response } = await show(view)
    expect(response.status).toBe(500)
    expect(String(errors[0])).toMatch(message)
    expect(String(errors[0])).toMatch(/html\.test\.ts:\d+\n.*\n *\^/)
  })
})

test.each([
  [() => html`<textarea>${html`<b></b>`}</textarea>`, /holds a View/],
  [() => html`<p></p><p></p>`, /single root element.*Wrap/],
  [() => html`text`, /single root element/],
  [() => html``, /is empty/],
  [() => html`${'text'}`, /single root element/],
  [() => html`<livue:other />`, /single root element/],
  [() => html`<p v-if="data">x</p>`, /cannot have v-if/],
  [() => html`<div><b></div>`, /missing end tag/],
  [() => html`<div :title="a +"></div>`, /Error parsing JavaScript/],
  [() => html`<div><p v-else></p></div>`, /no adjacent v-if/],
  [() => html`<p><div></div></p>`, /<div> cannot stand inside <p>/],
  [() => html`<div>@teleport('body')</div>`, /no @endteleport/],
  [() => html`<div></div> @script return {}`, /no @endscript/],
  [() => html`<div></div> @script a @endscript @script b @endscript`, /only one @script/],
  [() => html`<div></div> @script const a: number = 1 @endscript`, /not valid JavaScript/],
  [() => html`<div>${html`<p></p> @script return {} @endscript`}</div>`, /belongs in the view that render/],
  [() => html`<div><p v-for="n in 3"><livue:subject /></p></div>`, /inside v-for/],
  [() => html`<div><livue:subject :n="count" /></div>`, /runs on the server/],
  [() => (html as unknown as (text: string) => View)('<p></p>'), /is a template tag/],
  [() => '<p></p>' as unknown as View, /render\(\) gave a string/],
])('a broken view names the component, the cause and the fix: %#', async (view, message) => {
  const { body } = await inComponent(view)
  expect(body.replaceAll('&lt;', '<').replaceAll('&gt;', '>')).toMatch(
    new RegExp(`<subject>: .*${message.source}`, 's'),
  )
})

test('an error points at its own line', async () => {
  const line = Number(/:(\d+):\d+\)?$/m.exec(new Error().stack!)![1])
  const { errors } = await inComponent(
    () => html`<div>
      <p>fine</p>
      <p onclick="${1}">not fine</p>
    </div>`,
  )
  expect(String(errors[0])).toContain(
    `html.test.ts:${line + 4}\n    <p onclick="\${…}">not fine</p>\n       ^`,
  )
})

test("the first HTML has what Vue's directives would give", async () => {
  const data = { rows: [{ id: 1 }, { id: 2 }], text: '\nx', picks: ['b'], on: true }
  const { body } = await inComponent(
    () =>
      html`<form><i v-for="({ id: n }, at) in data.rows" class="a" :class="{ b: at }" :style="{ top: n }">{{ n }}${html`/{{ at }}`}</i><textarea v-model="data.text"></textarea><input type="checkbox" value="b" v-model="data.picks"><select v-model="data.picks" multiple><option>a</option><option>b</option></select><b v-show="!data.on" :hidden="!data.on" v-text="data.on"></b><u v-for="n in 1e9"></u></form>`,
    data,
  )
  expect(body).toBe(
    '<form data-livue-hold=""><i class="a" style="top:1;">1/0</i><i class="a b" style="top:2;">2/1</i><textarea>\n\nx</textarea>' +
      '<input type="checkbox" value="b" checked=""><select multiple=""><option>a</option><option selected="">b</option></select>' +
      '<b style="display:none">true</b><!--?--></form>',
  )
})

test('a view that is one hole passes the root on', async () => {
  const card = (content: string) => html`<article>${content}</article>`
  expect((await inComponent(() => html` ${card('inside')} `)).body).toBe('<article>inside</article>')
})

test('on a page, mustaches are text, and a JSON script takes data', async () => {
  const { body } = await renderPage(
    html`{{ a }}<script type="application/json">{"a": ${{ b: '</script>' }}, "c": "d${'"'}"}</script>`,
  )
  expect(body).toBe(
    '{{ a }}<script type="application/json">{"a": {"b":"\\u003c/script>"}, "c": "d\\""}</script>',
  )
})

test('props are strings, values or true, and fill state before they reach mount', async () => {
  const seen = vi.fn()
  class Probe extends Component {
    @State() itemCount: unknown = 0
    hidden = 'kept'
    mount(props: Record<string, unknown>) {
      seen(props, this.itemCount, this.hidden)
    }
    render() {
      return html`<p></p>`
    }
  }
  const date = new Date()
  await renderPage(
    html`<livue:probe item-count="10" :five="5" :ten="${10}" :when="${date}" :list="[1, ${2}]" label="n${1}" active hidden="x" key="k" />
      @livue('probe', ${{ itemCount: 3 }}) ${component(Probe, { itemCount: 4 })}`,
    { components: { probe: Probe } },
  )
  expect(seen.mock.calls).toEqual([
    [
      { itemCount: '10', five: 5, ten: 10, when: date, list: [1, 2], label: 'n1', active: true, hidden: 'x' },
      10,
      'kept',
    ],
    [{ itemCount: 3 }, 3, 'kept'],
    [{ itemCount: 4 }, 4, 'kept'],
  ])
})
