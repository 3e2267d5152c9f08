import { expect, test } from 'vitest'
import { html, unsafeHtml } from '../../index.js'
import { route } from '../../test-support/routes.js'

const patchesOf = async (view, options) =>
  (await route((_, reply) => reply.html(view, options)).events()).map((lines) =>
    lines.flatMap((line) => /^elements (.*)/.exec(line)?.[1] ?? []).join('\n'),
  )

test.for([
  [
    html`<p id="a">1</p> <div id="b"><p id="c">2</p></div>`,
    ['<p id="a">1</p>', '<div id="b"><p id="c">2</p></div>'],
  ],
  [
    html`${[1, 2].map((n) => html`<tr id="r${n}"><td>${n}</td></tr>`)}`,
    ['<tr id="r1"><td>1</td></tr>', '<tr id="r2"><td>2</td></tr>'],
  ],
  [
    html`<input id="a"><script>"<p id=x>"</script><hr id="b">`,
    ['<input id="a"><script>"<p id=x>"</script>', '<hr id="b">'],
  ],
  [html`<p>no id</p>`, ['<p>no id</p>']],
])('each top-level element that has a target gets an event: %#', async ([view, expected]) => {
  expect(await patchesOf(view)).toEqual(expected)
})

test('with a selector, the elements go together', async () => {
  const view = html`<li id="a"></li><li id="b"></li>`
  expect(await patchesOf(view, { selector: 'ul', mode: 'append' })).toHaveLength(1)
})

test('unsafe markup stays inside its fence', async () => {
  const text = unsafeHtml('</div><div id="evil" x-init="steal()">')
  expect(await patchesOf(html`<div id="a">${text}</div><p id="b"></p>`)).toEqual([
    `<div id="a">${text.fenced}</div>`,
    '<p id="b"></p>',
  ])
})
