import { h } from 'vue'
import { expect, test } from 'vitest'
import { Component, component, createLiVue, html, unsafeHtml, type View } from '../index.js'

const withView = (view: View) =>
  class extends Component {
    render = () => view
  }
const Go = withView(html`<button @click.prevent="go()">Go</button>`)
const Box = withView(html`<form><input name="a"><slot></slot></form>`)
const wrapping = (tag: string) => ({
  setup:
    (_, { slots }) =>
    () =>
      h(tag, slots.default?.()),
})

function serverFor(components = {}) {
  return createLiVue({
    secret: 'a secret that only these tests ever use',
    components: { go: Go, box: Box, ...components },
    vue: (app) => app.component('UiForm', wrapping('form')).component('UiButton', wrapping('button')),
  })
}

/** What the first HTML does with its first form: `guarded`, `held` or `free`. */
function fateIn(page: string): string {
  expect(page).not.toContain('data-livue-submit')
  const [tag] = /<form\b[^>]*>/.exec(page.slice(page.indexOf('<body')))!
  if (tag.includes('method="dialog" data-livue-hold="guarded"')) return 'guarded'
  return tag.includes('data-livue-hold=""') ? 'held' : 'free'
}

async function onPage(view: View, components = {}, headers = {}) {
  const response = await serverFor(components).render(new Request('http://app.test/', { headers }), view)
  return fateIn(await response.text())
}

const go = html`<button @click.prevent="go()">Go</button>`

test.for([
  ['guarded', html`<form @submit.prevent="go()"></form>`],
  ['guarded', html`<form action="#" @submit="onSubmit"></form>`],
  ['guarded', html`<form v-on="listeners"></form>`],
  ['guarded', html`<form>${[html`<p>${go}</p>`]}</form>`],
  ['guarded', html`<form>${html`<input @keydown.enter.prevent="go()">`}</form>`],
  ['guarded', html`<form><button v-if="window.isReady" @click.prevent="go()">Go</button></form>`],
  ['guarded', html`<form><livue:go /></form>`],
  ['guarded', html`<livue:box>${go}</livue:box>`],
  ['guarded', html`<div @submit.prevent="go()"><div></div>${html`<form></form>`}</div>`],
  ['guarded', html`<form id="f"></form><button form="f" @click.prevent="go()">Go</button>`],
  ['guarded', html`<UiForm><input name="a"></UiForm>`],
  ['guarded', html`<form><UiButton @click.prevent="go()">Go</UiButton></form>`],
  ['guarded', html`<form><Unknown type="submit" @click.prevent="go()">Go</Unknown></form>`],
  ['held', html`<form><input name="q"></form>${go}`],
  ['held', html`<form><UiButton>Search</UiButton></form>`],
  ['held', html`<form @submit="isBusy = true"></form>`],
  ['held', html`<form><button type="button" @click.prevent="clear()">Clear</button></form>`],
  [
    'held',
    html`<form><input @keydown.esc.prevent="clear()"><a href="#" @click.prevent="help()">?</a></form>`,
  ],
  ['held', html`<div @submit.prevent="go()"></div><form></form>`],
  ['held', html`<form method="get">${go}</form>`],
  ['held', html`<UiForm action="/search" @submit.prevent="go()"></UiForm>`],
  ['free', html`<form action="/search"><input name="q"></form>`],
] as const)('in a component, form %$ is %s', async ([fate, view]) => {
  const Subject = withView(html`<div>${view}</div>`)
  expect(await onPage(html`${component(Subject)}`, { subject: Subject })).toBe(fate)
})

const region = html`<form x-data @submit.prevent="a > b"></form>`

test.for([
  ['guarded', region],
  ['guarded', html`<div x-data><form x-on:submit.prevent='go()'></form></div>`],
  ['guarded', html`<form x-data="{ a: '</form>' }">${go}</form>`],
  ['guarded', html`<form><livue:go /></form>`],
  ['held', html`<form x-data :action="url" @submit.prevent="go()"></form>`],
  ['held', html`<form x-data @submit="isBusy = true"></form>`],
  ['free', html`<form x-data><!-- <button @click.prevent="go()"> --><input name="q"></form>`],
  ['free', html`<form x-data>${unsafeHtml('<button @click.prevent="go()">')}</form>`],
  ['free', html`<form @submit.prevent="noRuntime()"></form>`],
] as const)('on a page, form %$ is %s', async ([fate, view]) => {
  expect(await onPage(view)).toBe(fate)
})

test('a page that joins a running one keeps its regions as they are written', async () => {
  expect(await onPage(region, {}, { 'X-LiVue-Navigate': '1' })).toBe('free')
  expect(await onPage(region, {}, { 'Gale-Request': 'true' })).toBe('free')
})

test("the region of another engine's page is guarded", async () => {
  const page = '<html><head></head><body>é<form x-data @submit.prevent="go()"></form></body></html>'
  const response = new Response(page, { headers: { 'Content-Type': 'text/html' } })
  const served = await (await serverFor().injectAssets(new Request('http://app.test/'), response)).text()
  expect([fateIn(served), served.includes('<body>é<form')]).toEqual(['guarded', true])
})
