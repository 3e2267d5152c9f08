import { readFileSync } from 'node:fs'
import { laravel, mounted, renderAs } from '../plain/laravel.js'
import { expect, test } from '../plain/support.js'

const library = (path) => readFileSync(new URL(`../node_modules/${path}`, import.meta.url), 'utf8')

const SETUP = `<script src="/pusher.js"></script><script src="/echo.js"></script><script>
  window.Echo = new (Echo.default ?? Echo)({ broadcaster: 'reverb', key: 'k', wsHost: location.hostname, wsPort: location.port, forceTLS: false, enabledTransports: ['ws'] })
</script>`

/** The real Echo and Pusher clients, and a socket that speaks Pusher's protocol to them. */
async function openWithEcho(openPlain, body, answer = () => ({})) {
  const { routes, updates } = laravel(answer)
  const joined = new Set()
  const left = []
  let socket
  const send = (channel, event, data) =>
    socket.send(JSON.stringify({ channel, event, data: JSON.stringify(data) }))
  const { page } = await openPlain(SETUP + body, {
    routes(app, livue) {
      routes(app, livue)
      app.get('/pusher.js', (c) => c.text(library('pusher-js/dist/web/pusher.min.js')))
      app.get('/echo.js', (c) => c.text(library('laravel-echo/dist/echo.iife.js')))
      app.post('/broadcasting/auth', (c) => c.json({ auth: 'k:signed', channel_data: '{"user_id":1}' }))
    },
    before: (tab) =>
      tab.routeWebSocket(/\/app\/k/, (route) => {
        socket = route
        route.onMessage((text) => {
          const { event, data } = JSON.parse(text)
          if (event === 'pusher:unsubscribe' && joined.delete(data.channel)) left.push(data.channel)
          if (event !== 'pusher:subscribe') return
          joined.add(data.channel)
          send(data.channel, 'pusher_internal:subscription_succeeded', {
            presence: { count: 1, hash: { 1: { name: 'Ada' } } },
          })
        })
        send(undefined, 'pusher:connection_established', { socket_id: '1.1', activity_timeout: 120 })
      }),
  })
  return {
    page,
    send,
    left,
    expectJoined: (...names) => expect.poll(() => joined).toEqual(new Set(names)),
    expectCalls: (...calls) =>
      expect
        .poll(() => updates.map(({ memo, method, params }) => [memo.name, method, ...params]))
        .toEqual(calls),
  }
}

const orders = { channel: 'orders', type: 'public', event: 'Shipped', method: 'shipped' }
const room = (event) => ({ channel: 'room', type: 'presence', event, isPresenceEvent: true, method: event })

test('each kind of channel and event calls its method with the payload', async ({ openPlain }) => {
  const echo = [
    orders,
    { channel: 'orders', type: 'private', event: 'order.paid', isCustomEvent: true, method: 'paid' },
    ...['here', 'joining', 'leaving'].map(room),
  ]
  const { send, expectJoined, expectCalls } = await openWithEcho(
    openPlain,
    mounted('feed', '<p></p>', {}, { echo }),
  )
  await expectJoined('orders', 'presence-room', 'private-orders')
  const calls = [['feed', 'here', [{ name: 'Ada' }]]]
  await expectCalls(...calls)
  for (const [channel, event, data, ...call] of [
    ['orders', 'App\\Events\\Shipped', { id: 1 }, 'shipped', { id: 1 }],
    ['private-orders', 'order.paid', [2, 3], 'paid', [2, 3]],
    [
      'presence-room',
      'pusher_internal:member_added',
      { user_id: 2, user_info: { name: 'Bo' } },
      'joining',
      { name: 'Bo' },
    ],
    ['presence-room', 'pusher_internal:member_removed', { user_id: 2 }, 'leaving', { name: 'Bo' }],
  ]) {
    send(channel, event, data)
    calls.push(['feed', ...call])
    await expectCalls(...calls)
  }
})

test('components share a channel, and the last to go leaves it', async ({ openPlain }) => {
  const child = (name, echo = [orders]) => mounted(name, '<p></p>', {}, { echo })
  const secret = () => child('secret', [{ ...orders, type: 'private' }])
  const { page, send, left, expectJoined, expectCalls } = await openWithEcho(
    openPlain,
    mounted('page', `<div>${child('a')}${child('b')}${secret()}</div>`),
    ({ method, params: [html] }) => (method === 'go' ? { html } : {}),
  )
  await expectJoined('orders', 'private-orders')
  const second = `<div>${child('b')}${secret()}</div>`
  await renderAs(page, second)
  send('orders', 'App\\Events\\Shipped', { id: 1 })
  await expectCalls(['page', 'go', second], ['b', 'shipped', { id: 1 }])
  expect(left).toEqual([])
  await renderAs(page, `<div>${secret()}</div>`)
  await expectJoined('private-orders')
})

test('a component follows a channel whose name changes', async ({ openPlain }) => {
  const { page, expectJoined } = await openWithEcho(
    openPlain,
    mounted('feed', '<p></p>', {}, { echo: [orders] }),
    ({ memo }) => ((memo.echo = [{ ...orders, channel: 'orders.2' }]), {}),
  )
  await expectJoined('orders')
  await page.evaluate('LiVue.first().go()')
  await expectJoined('orders.2')
})

test('without window.Echo there is one warning', async ({ openPlain, logged }) => {
  const feed = () => mounted('feed', '<p>{{ 1 }}</p>', {}, { echo: [orders] })
  const { page } = await openPlain(feed() + feed())
  await expect(page.locator('p')).toHaveText(['1', '1'])
  expect(logged.splice(0)).toEqual([expect.stringContaining('no window.Echo')])
})
