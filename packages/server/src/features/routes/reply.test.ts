import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Component, ValidationError, html, unsafeHtml, type RouteReply } from '../../index.js'
import { bodyOf } from '../../test-support/client.js'
import { route } from '../../test-support/routes.js'

const said = (say: (reply: RouteReply) => unknown) => route((_, reply) => say(reply)).events()
const PAGE_LOAD = { method: 'GET', headers: { Accept: 'text/html' } }
const shelf = html`<h1>Shelf</h1>@fragment('books')<ul id="books"></ul>@endfragment @fragment('total')<p id="total">${3}</p>@endfragment`

test('writes each call as one event, in order', async () => {
  const events = await said((reply) =>
    reply
      .state('n', 1)
      .html(html`<p id="a">\n\n x </p>`)
      .state({ user: { nick: null } }, { onlyIfMissing: true })
      .messages({ mail: ['First', 'Second'], name: undefined })
      .clearMessages()
      .componentState('basket', { sum: 2 })
      .componentMethod('basket', 'add', [2, 'x'])
      .dispatch('saved', { id: 7 }, { selector: '.row' })
      .remove('#old')
      .redirect('/done'),
  )
  expect(events).toEqual([
    ['gale-patch-state', 'state {"n":1}'],
    ['gale-patch-elements', 'mode outerMorph', 'elements <p id="a">', 'elements ', 'elements  x </p>'],
    ['gale-patch-state', 'onlyIfMissing true', 'state {"user":{"nick":null}}'],
    ['gale-patch-state', 'state {"messages":{"mail":"First","name":""}}'],
    ['gale-patch-state', 'state {"messages":[]}'],
    ['gale-patch-component', 'component basket', 'state {"sum":2}'],
    ['gale-invoke-method', 'component basket', 'method add', 'args [2,"x"]'],
    ['gale-dispatch', 'event saved', 'data {"id":7}', 'target .row'],
    ['gale-patch-elements', 'selector #old', 'mode remove'],
    ['gale-redirect', 'url /done'],
  ])
})

test.for([
  ['outerMorph', 'outerMorph'],
  ['morph', 'outerMorph'],
  ['innerMorph', 'innerMorph'],
  ['outer', 'outer'],
  ['replace', 'outer'],
  ['inner', 'inner'],
  ['prepend', 'prepend'],
  ['append', 'append'],
  ['before', 'before'],
  ['after', 'after'],
] as const)('%s() writes the mode %s', async ([method, mode]) => {
  expect(await said((reply) => reply[method]('#a', html`<b>x</b>`, { limit: 2 }))).toEqual([
    ['gale-patch-elements', 'selector #a', `mode ${mode}`, 'limit 2', 'elements <b>x</b>'],
  ])
})

test('sends each fragment in an event of its own', async () => {
  const expected = [
    ['gale-patch-elements', 'mode outerMorph', 'elements <p id="total">3</p>'],
    ['gale-patch-elements', 'mode outerMorph', 'elements <ul id="books"></ul>'],
  ]
  expect(await said((reply) => reply.fragments(shelf, ['total', 'books']))).toEqual(expected)
  expect(
    await said((reply) =>
      reply.fragments([
        { view: shelf, fragment: 'total' },
        { view: shelf, fragment: 'books' },
      ]),
    ),
  ).toEqual(expected)
})

test('no text can forge an event or a line of one', async () => {
  const pieces = [
    '\n',
    '\r',
    '\r\n',
    '\n\n',
    '\u2028',
    'event: gale-redirect',
    'data: url /x',
    'mode remove',
    'a',
  ]
  const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((parts) => parts.join(''))
  await fc.assert(
    fc.asyncProperty(texts, async (text) => {
      const events = await said((reply) =>
        reply
          .state(text, text)
          .append(text, [html`<p title="${text}">${text}</p>`, unsafeHtml(text)])
          .componentMethod(text, text, [text])
          .dispatch(text, text),
      )
      const shapes = events.map(([name, ...lines]) =>
        [name, ...new Set(lines.map((line) => line.split(' ')[0]))].join(),
      )
      expect(shapes).toEqual([
        'gale-patch-state,state',
        'gale-patch-elements,selector,mode,elements',
        'gale-invoke-method,component,method,args',
        'gale-dispatch,event,data',
      ])
      expect(events[1]?.filter((line) => line.startsWith('mode'))).toEqual(['mode append'])
      expect(JSON.parse(events[0]![1]!.slice('state '.length))).toEqual({ [text]: text })
    }),
    { seed: 5, numRuns: 100 },
  )
})

test.for<[RegExp, (reply: RouteReply) => unknown]>([
  [/needs a view.*unsafeHtml/, (reply) => reply.html('<p>' as never)],
  [/no patch mode "swap"/, (reply) => reply.html(html`<p></p>`, { mode: 'swap' as never })],
  [/needs a selector/, (reply) => reply.append(html`<p></p>`)],
  [/needs an object/, (reply) => reply.state([1])],
  [/cannot set the key "__proto__"/, (reply) => reply.state(JSON.parse('{"a":{"__proto__":{"x":1}}}'))],
  [/cannot be sent to a script/, (reply) => reply.redirect(' java\nscript:alert(1)')],
  [/no fragment "book".*"books", "total"/, (reply) => reply.fragments(shelf, ['total', 'book'])],
])('explains the mistake %s, with a real status', async ([message, say]) => {
  const { send, errors } = route((_, reply) => say(reply))
  expect((await send()).status).toBe(500)
  expect(String(errors)).toMatch(message)
})

test('a failure after the first event ends the stream with an error event', async () => {
  const { events, errors } = route((_, reply) => {
    reply.state('step', 1)
    throw new Error('The disk is full.')
  })
  expect((await events()).map(([name]) => name)).toEqual(['gale-patch-state', 'livue-error'])
  expect(errors).toHaveLength(1)
})

test('a ValidationError becomes messages, under the key that the page uses', async () => {
  const { events } = route(() => {
    throw new ValidationError({ mail: 'Enter an address.' })
  })
  expect(await events({ headers: { 'LiVue-Message-Key': 'probl%C3%A8mes' } })).toEqual([
    ['gale-patch-state', 'state {"problèmes":[]}'],
    ['gale-patch-state', 'state {"problèmes":{"mail":"Enter an address."}}'],
  ])
})

test('a returned Response is the answer', async () => {
  const response = await route(() => Response.redirect('http://app.test/in', 302)).send()
  expect([response.status, response.headers.get('location')]).toEqual([302, 'http://app.test/in'])
})

test("a component's code travels apart from its markup", async () => {
  class Badge extends Component {
    render() {
      return html`<b>new</b>`
    }
  }
  const { events } = route((_, reply) => reply.append('body', html`<livue:badge />`), {
    components: { badge: Badge },
  })
  const [code, patch] = await events()
  expect(code?.[0]).toBe('livue-components')
  expect(patch?.at(-1)).toMatch(/^elements <b data-livue-id=[^>]*>new<\/b>$/)
})

test('a page load and a visit with no key get the whole view', async () => {
  const { send, events } = route((_, reply) => reply.state('n', 1).fragment(shelf, 'total'))
  const visit = { 'Gale-Request': 'true', 'Gale-Navigate': 'true' }
  for (const call of [PAGE_LOAD, { method: 'GET', headers: visit }]) {
    const response = await send(call)
    expect(bodyOf(await response.text())).toBe('<h1>Shelf</h1><ul id="books"></ul> <p id="total">3</p>')
    expect(response.headers.get('vary')).toContain('Gale-Request')
  }
  expect(await events({ method: 'GET', headers: { ...visit, 'Gale-Navigate-Key': 'total' } })).toHaveLength(2)
})

test('a page load gets a real redirect, with a safe header, and a readable error', async () => {
  const moved = await route((_, reply) => reply.redirect('/café\r\nSet-Cookie: a=1')).send(PAGE_LOAD)
  expect([moved.status, moved.headers.get('location')]).toEqual([303, '/caf%C3%A9Set-Cookie:%20a=1'])
  const refused = await route(() => Promise.reject(new ValidationError({ a: 'Too <short>.' }))).send(
    PAGE_LOAD,
  )
  expect(refused.status).toBe(422)
  expect(await refused.text()).toContain('Too &lt;short&gt;.')
})
