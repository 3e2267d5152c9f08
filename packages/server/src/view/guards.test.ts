import { describe, expect, test } from 'vitest'
import { Component, State, html, type View } from '../index.js'
import { mount, renderPage } from '../test-support/client.js'

function inComponent(view: () => View, value: unknown = '') {
  return mount(
    class extends Component {
      @State() text = value
      render = view
    },
  )
}
const onPage = (view: () => View) => renderPage(view())

const styleIn = (body: string) =>
  (/style="([^"]*)"/.exec(body)?.[1] ?? '')
    .replaceAll('&quot;', '"')
    .replaceAll('&#39;', "'")
    .replace(/;$/, '')

const COVER = 'red;position:fixed;inset:0;background:url(/x)'

describe.each([
  ['in a component', inComponent],
  ['on a page', onPage],
])('%s', (_, show) => {
  test.each([
    [() => html`<p style="--accent: ${COVER}; top: 0"></p>`, ' top: 0'],
    [() => html`<p style="${{ color: COVER, top: 0 }}"></p>`, 'top:0'],
    [() => html`<p style="${[{ background: 'url(/x)' }, 'top:0']}"></p>`, 'top:0'],
    [() => html`<p style="${'top:0;background:url(/x)'}"></p>`, 'top:0'],
    [() => html`<p style="background: ${'ur'}${'l(/x)'}"></p>`, ''],
    [() => html`<p style="background: url(/own), ${'url(/x)'}"></p>`, ''],
    [() => html`<p style="color: ${'red/*'}; top: 0"></p>`, ' top: 0'],
    [() => html`<p style="content: '${"a';b"}'"></p>`, "content: 'a\\27 \\3b b'"],
    [() => html`<p style="background: url(${'/a (1).png'})"></p>`, 'background: url(/a\\20 \\28 1\\29 .png)'],
    [() => html`<p style="background: url('${'/a.png'}')"></p>`, "background: url('/a.png')"],
    [() => html`<p style="background: url(${'"/a.png"'})"></p>`, 'background: url(/a.png)'],
    [
      () => html`<p style="width: ${50}%; color: ${'rgb(1 2 3 / 50%)'}"></p>`,
      'width: 50%; color: rgb(1 2 3 / 50%)',
    ],
    [() => html`<p style="font-family: ${'"Fira Sans", serif;'}"></p>`, 'font-family: "Fira Sans", serif'],
    [() => html`<p style="top: 0; ${'left: 0; right: 0'}"></p>`, 'top: 0; left: 0; right: 0'],
    [() => html`<p style="${'left: 0;'} top: ${0}"></p>`, 'left: 0;top: 0'],
    [() => html`<p style="${'left'}: ${'calc(1px + var(--a))'}"></p>`, 'left: calc(1px + var(--a))'],
    [
      () => html`<p style="${{ gridTemplateColumns: '[a] 1fr', fill: 'url(#a)' }}"></p>`,
      'grid-template-columns:[a] 1fr;fill:url(#a)',
    ],
  ])('a hole stays inside its declaration: %#', async (view, style) => {
    expect(styleIn((await show(view)).body).trim()).toBe(style.trim())
  })

  test.each([
    [() => html`<div><component is="script">${'x'}</component></div>`, /@script/],
    [() => html`<div><component :is="'SCRIPT'">{{ ${'x'} }}</component></div>`, /@script/],
    [() => html`<div><component is="script" src="${'x'}" /></div>`, /fixed path/],
    [() => html`<div><component is="script" :src="text" /></div>`, /fixed path/],
    [() => html`<div><component is="script" v-bind="text" /></div>`, /no fixed name/],
    [() => html`<div><component is="script" v-text="text" /></div>`, /@script/],
    [() => html`<div><i is="vue:script">${'x'}</i></div>`, /@script/],
    [() => html`<div><transition-group tag="script">${'x'}</transition-group></div>`, /@script/],
    [() => html`<div><component is="style">${'x'}</component></div>`, /custom property/],
    [() => html`<div><Style>${'x'}</Style></div>`, /custom property/],
    [() => html`<div><style :textContent="text"></style></div>`, /custom property/],
    [() => html`<div><component is="base" href="${'x'}" /></div>`, /fixed path/],
    [() => html`<div :outerHTML="text"></div>`, /v-text/],
  ])('data is refused in what Vue resolves to code: %#', async (view, message) => {
    expect(String((await show(view)).errors[0])).toMatch(message)
  })

  test.each([
    () => html`<div><component is="style">p { top: 0 }</component></div>`,
    () => html`<div><component is="script" src="/assets/${'a.js'}" /></div>`,
    () => html`<div><component is="script" type="application/ld+json">${'{}'}</component></div>`,
    () => html`<div><my-switch onLabel="${'On'}" /></div>`,
  ])('what is harmless is let through: %#', async (view) => {
    expect((await show(view)).errors).toEqual([])
  })
})

test.each([
  [() => html`<p :style="{ color: text, top: 0 }"></p>`, COVER, 'top:0'],
  [() => html`<p :style="'color:' + text"></p>`, COVER, 'color:red'],
  [() => html`<p :style="text"></p>`, 'top:0;left:0', 'top:0;left:0'],
  [() => html`<p :style="'top:0;' + text"></p>`, 'left:0', 'top:0;left:0'],
  [
    () => html`<p :style="{ backgroundImage: 'url(' + text + ')' }"></p>`,
    '/a.png',
    'background-image:url(/a.png)',
  ],
  [() => html`<p :style="\`top:0;background:url(\${text})\`"></p>`, '/a.png', 'top:0;background:url(/a.png)'],
  [() => html`<p :style="{ mask: text, background: 'url(/own)' }"></p>`, 'url(/x)', 'background:url(/own)'],
])('a bound style loads an address only where its code writes url(: %#', async (view, text, style) => {
  expect(styleIn((await inComponent(view, text)).body)).toBe(style)
})

test.each([
  [() => html`<iframe sandbox :srcdoc="text"></iframe>`, '<b>', 'srcdoc="&lt;b&gt;"'],
  [() => html`<iframe :srcdoc="text"></iframe>`, '<b>', 'srcdoc="&amp;lt;b&gt;"'],
  [() => html`<img v-bind="{ src: text }">`, 'data:image/png,a', 'src="data:image/png,a"'],
  [() => html`<p :[text]="1"></p>`, 'title', '<p title="1">'],
  [() => html`<p><a v-for="href in [text]" :href></a></p>`, '/a', '<a href="/a">'],
])('the first HTML has the guarded value: %#', async (view, text, markup) => {
  expect((await inComponent(view, text)).body).toContain(markup)
})
