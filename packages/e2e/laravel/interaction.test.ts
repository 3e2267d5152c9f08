// The memo keys and reply fields that the Laravel package uses for events, call modes, stores and the like.
import type { Page } from '@playwright/test'
import { html } from 'livue/server'
import { expect, test, whenStarted, type OpenOptions } from '../support/browser.js'

type Data = Record<string, unknown>
interface Update {
  snapshot: string
  diffs: Data
  calls?: { method: string; params: unknown[] }[]
  method?: string | null
  params?: unknown[]
}
/** Changes the state and the memo in place, and returns more fields for the reply. */
type Method = (state: Data, memo: Data, ...params: unknown[]) => Data | void

let ids = 0

function placed(name: string, state: Data, memo: Data, content: string, attributes = '') {
  const snapshot = JSON.stringify({ state, memo: { id: `livue-${++ids}.1`, name, checksum: 'c', ...memo } })
  const escaped = snapshot.replaceAll('&', '&amp;').replaceAll('"', '&quot;')
  return `<div v-cloak data-livue-id="livue-${ids}.1" data-livue-snapshot="${escaped}" ${attributes}>${content}</div>`
}

/** A server that speaks the package's protocol, and renders nothing unless a method gives `html`. */
function laravel(body: string, methods: Record<string, Method> = {}): OpenOptions {
  const answer = ({ snapshot, diffs, calls, method, params = [] }: Update) => {
    const { state, memo } = JSON.parse(snapshot)
    for (const key of ['isolate', 'reactive', 'transitionType', 'skipTransition']) delete memo[key]
    Object.assign(state, diffs)
    const reply: Data = {}
    for (const call of calls ?? (method ? [{ method, params }] : []))
      Object.assign(reply, methods[call.method]?.(state, memo, ...call.params))
    return reply.status ? reply : { snapshot: JSON.stringify({ state, memo }), ...reply }
  }
  return {
    csp: false,
    path: '/php',
    routes(app) {
      app.get('/php', (c) =>
        c.html(`<!doctype html><script src="/livue/livue.js" defer></script><body>${body}`),
      )
      app.post('/livue/update', async (c) => c.json({ responses: (await c.req.json()).updates.map(answer) }))
    },
  }
}

const NO_VIEW = html``
const call = (page: Page, name: string, method: string) =>
  page.evaluate(`LiVue.getByName('${name}')[0].call('${method}')`)

test('events go by mode, and a list is spread', async ({ open }) => {
  const ear = (name: string) =>
    placed(name, { heard: '' }, { listeners: { ring: 'hear' } }, '<p>{{ heard }}</p>')
  const event = (mode: string, data: unknown, target: string | null = null) => ({
    name: 'ring',
    data,
    mode,
    target,
    source: 'bell',
  })
  const { page, requests } = await open(
    NO_VIEW,
    laravel(ear('bell') + ear('near-ear') + ear('far-ear'), {
      ring: () => ({
        events: [event('broadcast', [1, 2]), event('to', { a: 1 }, 'far-ear'), event('self', null)],
      }),
      hear: (state, _, ...params) => void (state.heard += JSON.stringify(params)),
    }),
  )
  await call(page, 'bell', 'ring')
  await expect(page.locator('p')).toHaveText(['[1,2][]', '[1,2]', '[1,2][{"a":1}]'])
  expect(requests.map(({ updates }) => updates.length)).toEqual([1, 3])
})

test('isolate outlasts the first memo, and a Json method goes alone in the single-call form', async ({
  open,
}) => {
  const { page, requests } = await open(
    NO_VIEW,
    laravel(
      placed('slow', { n: 0 }, { isolate: true }, '') +
        placed('search', { n: 0 }, { jsonMethods: ['find'] }, '<p>{{ $errors.term }}</p>'),
      {
        find: (_, __, term) =>
          term ? { jsonResult: [term] } : { errors: { term: ['Required.'] }, status: 422 },
      },
    ),
  )
  for (const _ of [1, 2]) await page.evaluate(`Promise.all(LiVue.all().map((livue) => livue.call('work')))`)
  expect(requests.splice(0).map(({ updates }) => updates.length)).toEqual([1, 1, 1, 1])

  const find = (term: string) => `LiVue.all()[1].call('find', ['${term}']).catch((error) => error.errors)`
  expect(await page.evaluate(`Promise.all([${find('fig')}, ${find('')}])`)).toEqual([
    ['fig'],
    { term: ['Required.'] },
  ])
  expect(requests).toMatchObject([
    { updates: [{ method: 'find', params: ['fig'] }] },
    { updates: [{ method: 'find' }] },
  ])
  await expect(page.locator('p')).toHaveText('')
})

test('vueMethods, js and confirms', async ({ open }) => {
  const memo = {
    methods: ['clear', 'remove'],
    vueMethods: { clear: "state.text = 'cleared by ' + livue.$name" },
    confirms: {
      remove: { message: 'Remove it?', title: null, confirmText: 'Confirm', cancelText: 'Cancel' },
    },
  }
  const view =
    '<p>{{ text }}</p><button @click="clear()">clear</button><button @click="remove()">remove</button>'
  const { page, requests } = await open(
    NO_VIEW,
    laravel(placed('note', { text: 'a' }, memo, view), {
      remove: () => ({ js: ["state.text = 'one'", "state.text += ' two'"] }),
    }),
  )
  await page.click('text=clear')
  await expect(page.locator('p')).toHaveText('cleared by note')
  const asked: string[] = []
  page.on('dialog', (dialog) => (asked.push(dialog.message()) > 1 ? dialog.accept() : dialog.dismiss()))
  await page.click('text=remove')
  expect(requests).toEqual([])
  await page.click('text=remove')
  await expect(page.locator('p')).toHaveText('one two')
  expect(asked).toEqual(['Remove it?', 'Remove it?'])
})

test('transitionType starts a transition for its own answer, unless it is skipped', async ({ open }) => {
  const step =
    (extra: Data): Method =>
    (state, memo) => {
      Object.assign(memo, extra)
      return { html: `<div><p>${(state.step = Number(state.step) + 1)}</p></div>` }
    }
  const { page } = await open(
    NO_VIEW,
    laravel(placed('wizard', { step: 1 }, {}, '<p>1</p>'), {
      next: step({ transitionType: 'forward' }),
      plain: step({}),
      jump: step({ transitionType: 'forward', skipTransition: true }),
    }),
  )
  await page.evaluate(`{
    const start = document.startViewTransition.bind(document)
    window.seen = []
    document.startViewTransition = (update) => (seen.push(document.body.innerText + document.documentElement.className), start(update))
  }`)
  for (const method of ['next', 'plain', 'jump']) await call(page, 'wizard', method)
  await expect(page.locator('p')).toHaveText('4')
  expect(await page.evaluate('seen')).toEqual(['1livue-transition-forward'])
})

test('a model is bound both ways, across an island, and a ref finds its child', async ({ open }) => {
  const child = placed(
    'stars',
    { value: 1 },
    { modelable: 'value' },
    '<b>{{ value }}</b>',
    'data-livue-island data-livue-model="rating" data-livue-ref="stars"',
  )
  const { page } = await open(
    NO_VIEW,
    laravel(placed('review', { rating: 1 }, {}, `<p>{{ rating }} {{ livue.isDirty() }}</p>${child}`), {
      rate: (state) => ({
        events: [{ name: '$modelUpdate', data: { value: (state.value = 4) }, mode: 'broadcast' }],
      }),
    }),
  )
  await page.evaluate(`LiVue.getByName('review')[0].refs.stars.call('rate')`)
  await expect(page.locator('p')).toHaveText('4 true')
  await page.evaluate(`LiVue.getByName('review')[0].set('rating', 2)`)
  await expect(page.locator('b')).toHaveText('2')
})

test('composables have their values without type tags, and call namespace.action', async ({ open }) => {
  const memo = {
    composables: { auth: { name: 'Ada', since: ['2020-01-01', { s: 'crb' }] }, empty: [] },
    composableActions: { auth: { rename: true } },
    composableState: { auth: { visits: 1 } },
  }
  const view = `<button @click="auth.rename('Grace')">{{ auth.name }} {{ auth.since }}</button>`
  const { page } = await open(
    NO_VIEW,
    laravel(placed('door', { n: 0 }, memo, view), {
      'auth.rename': (_, next, name) =>
        void (next.composables = { auth: { ...memo.composables.auth, name } }),
    }),
  )
  await expect(page.locator('button')).toHaveText('Ada 2020-01-01')
  await page.click('button')
  await expect(page.locator('button')).toHaveText('Grace 2020-01-01')
})

test('stores are there for the setup script, and each bridge goes its own way', async ({ open }) => {
  const bridge = {
    both: { prop: 'a', mode: 'two-way' },
    up: { prop: 'b', mode: 'store-to-state' },
    down: { prop: 'c', mode: 'state-to-store' },
  }
  const stores = (colour: string) => [
    { name: 'own', scope: 'component', source: 'component', state: { both: 1, up: 1, down: 1 }, bridge },
    { name: 'theme', scope: 'global', source: 'manager', state: { colour, size: 1 } },
  ]
  const view = `<p>{{ [a, b, c, own.both, own.up, own.down, theme.colour, theme.size].join('') }}</p>
    <script type="application/livue-setup">return { own: useStore('own'), theme: livue.useGlobalStore('theme') }</script>`
  const { page, requests } = await open(
    NO_VIEW,
    laravel(placed('shop', { a: 1, b: 1, c: 1 }, { stores: stores('teal') }, view), {
      reset: (state, memo) => {
        Object.assign(state, { a: 3, b: 3, c: 3 })
        memo.stores = stores('plum')
      },
    }),
  )
  await page.evaluate(
    `LiVue.first().useStore('own').$patch({ both: 2, up: 2, down: 2 }); LiVue.first().useStore('theme').size = 2`,
  )
  await expect(page.locator('p')).toHaveText('221222teal2')
  await call(page, 'shop', 'reset')
  expect(requests[0]?.updates[0]?.diffs).toEqual({ a: 2, b: 2 })
  await expect(page.locator('p')).toHaveText('333323plum2')
})

test("tabs share state, leave out computed values, and understand the package's own runtime", async ({
  open,
  tabs,
}) => {
  const memo = {
    tabSync: { enabled: true, only: null, except: ['note'], reactive: false },
    computed: ['double'],
  }
  const { page: one } = await open(
    NO_VIEW,
    laravel(
      placed('cart', { count: 0, double: 0, note: '' }, memo, '<p>{{ count }} {{ double }} {{ note }}</p>'),
      {
        add: (state) => void Object.assign(state, { count: 1, double: 2, note: 'mine' }),
      },
    ),
  )
  const two = await tabs.newPage()
  await two.goto(one.url())
  await whenStarted(two)
  await call(one, 'cart', 'add')
  await expect(two.locator('p')).toHaveText('1 0')
  await two.evaluate(
    `new BroadcastChannel('livue-tab-sync').postMessage({ tabId: 'x', component: 'cart', state: { count: 9 }, properties: ['count'], config: {} })`,
  )
  await expect(one.locator('p')).toHaveText('9 2 mine')
})
