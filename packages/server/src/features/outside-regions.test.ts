import { afterEach, expect, test, vi } from 'vitest'
import { html, unsafeHtml } from '../index.js'
import { renderPage } from '../test-support/client.js'

afterEach(() => vi.restoreAllMocks())

async function warningsOf(view, dev = true) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { markup } = await renderPage(view, { dev })
  const said = warn.mock.calls.map(([text]) => /\] (.*) has no x-data/.exec(text)[1])
  expect(markup.split('console.warn(').length - 1).toBe(said.length)
  return said
}

const more = html`<button @click="$get('/more')">More</button>`

test.for([
  [more, ['$get on <button>']],
  [html`<div x-data></div><p x-poll.2s="/news"></p>`, ['x-poll on <p>']],
  [
    html`<ul><li><a x-on:click.prevent="$action.delete(${'/a'})">a</a><li>${more}${more}</ul>`,
    ['$action on <a>', '$get on <button>'],
  ],
  [html`<main x-data>${more}<p x-poll="/news"></p></main>`, []],
  [html`<p x-init="$get('/a')"></p>`, []],
  [html`<p title="${'$get'}">${'<b x-poll="/a">'} ${unsafeHtml('<b x-poll="/a"></b>')}</p>`, []],
])('in development, a magic or a poll outside a region is explained: %#', async ([view, expected]) => {
  expect(await warningsOf(view)).toEqual(expected)
})

test('production says nothing', async () => {
  expect(await warningsOf(more, false)).toEqual([])
})
