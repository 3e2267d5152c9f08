import { describe, expect, test, vi } from 'vitest'
import { testComponent } from '../entries/testing/index.js'
import { Action, Component, html } from '../index.js'
import { mount, post } from '../test-support/client.js'
import { route } from '../test-support/routes.js'

class Jar extends Component {
  @Action() set(...args) {
    this.$cookies.set(...args)
    return this.$cookies.get(args[0], { signed: args[2]?.signed })
  }
  @Action() get(...args) {
    return this.$cookies.get(...args) ?? 'none'
  }
  @Action() drop(name) {
    this.$cookies.delete(name)
    return this.get(name)
  }
  @Action() async late() {
    this.stream('log', 'begun')
    await new Promise((resolve) => setTimeout(resolve, 5))
    this.$cookies.set('a', '1')
  }
  render() {
    return html`<p></p>`
  }
}

async function linesFor(calls, headers = {}) {
  const { livue, snapshot } = await mount(Jar)
  const updates = [{ snapshot, calls: calls.map((params) => ({ method: 'set', params })) }]
  const send = async () => (await post(livue, { updates }, headers)).headers.getSetCookie()
  return { lines: await send(), send }
}

describe('set', () => {
  test.each([
    [['a', 'x; y'], {}, 'a=x%3B%20y; Path=/; HttpOnly; SameSite=Lax'],
    [['a', '1'], { 'x-forwarded-proto': 'https' }, 'a=1; Path=/; HttpOnly; Secure; SameSite=Lax'],
    [['a', '1'], { forwarded: 'for=a;proto=https' }, 'a=1; Path=/; HttpOnly; Secure; SameSite=Lax'],
    [['__Host-a', '1'], {}, '__Host-a=1; Path=/; HttpOnly; Secure; SameSite=Lax'],
    [['a', '1', { httpOnly: false, maxAge: 5, path: '/x' }], {}, 'a=1; Max-Age=5; Path=/x; SameSite=Lax'],
  ])('%j with %j', async (params, headers, line) => {
    expect((await linesFor([params], headers)).lines).toEqual([line])
  })

  test('the last value of a name is the only one sent', async () => {
    const { lines } = await linesFor([
      ['a', '1'],
      ['b', '2'],
      ['a', '3'],
    ])
    expect(lines.map((line) => line.split(';')[0])).toEqual(['b=2', 'a=3'])
  })

  test('a replayed request sets the same cookies', async () => {
    const id = { 'Idempotency-Key': crypto.randomUUID() }
    const { lines, send } = await linesFor([['a', '1', { signed: true, maxAge: 60 }]], id)
    using _ = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 2000)
    expect(lines).toHaveLength(1)
    expect(await send()).toEqual(lines)
  })

  test.each([
    [['a', 1], /was given a number/],
    [['a b', '1'], /cannot be set/],
    [['a', '1', { path: '/\r\nX: y' }], /cannot be set/],
    [['a', '1', { maxAge: 1.5 }], /cannot be set/],
    [['a', 'x'.repeat(4096)], /over 4096 bytes/],
    [['a', '1', { maxage: 1 }], /"maxage" is not one/],
  ])('refuses bad input %#', async (params, message) => {
    const jar = await testComponent(Jar)
    await expect(jar.call('set', ...params)).rejects.toThrow(message)
    expect(jar.cookies).toEqual({})
  })

  test('fails once a stream has begun', async () => {
    await expect((await testComponent(Jar)).stream('late')).rejects.toMatchObject({ code: 'cookie.late' })
  })
})

test('get sees what the request has set and deleted, and so does the next request', async () => {
  const jar = await testComponent(Jar, {}, { headers: { cookie: 'old=1' } })
  expect(await jar.call('set', 'a', 'é ü')).toBe('é ü')
  expect(await jar.call('drop', 'old')).toBe('none')
  expect([await jar.call('get', 'a'), await jar.call('get', 'constructor')]).toEqual(['é ü', 'none'])
  expect(jar.cookies).toEqual({ a: 'é ü' })
})

test('a signed cookie cannot be changed, renamed or kept past its expiry', async () => {
  const secret = 's'.repeat(32)
  const jar = await testComponent(Jar, {}, { secret })
  await jar.call('set', 'user', 'ada.1', { signed: true, maxAge: 60 })
  expect(jar.cookies).toEqual({ user: 'ada.1' })
  const read = async (cookie, name = 'user') =>
    (await testComponent(Jar, {}, { secret: ['n'.repeat(32), secret], headers: { cookie } })).call(
      'get',
      name,
      { signed: true },
    )
  const cookie = jar.cookieHeader
  expect(await read(cookie)).toBe('ada.1')
  expect(await read(cookie.replace('ada.1', 'ada.2'))).toBe('none')
  expect(await read(cookie.replace('user', 'admin'), 'admin')).toBe('none')
  expect(await read(cookie.replace(/=1\.\d+/, '=1.'))).toBe('none')
  expect(await read('user=ada.1')).toBe('none')
  using _ = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 61_000)
  expect(await read(cookie)).toBe('none')
})

test('mount() sets cookies, and makes its page private', async () => {
  class Visit extends Jar {
    mount() {
      this.$cookies.set('seen', 'yes')
    }
  }
  const { headers } = (await mount(Visit)).response
  expect([headers.get('set-cookie'), headers.get('cache-control')]).toEqual([
    expect.stringMatching(/^seen=yes;/),
    'private',
  ])
})

test('a route sets cookies on a stream and on a page, whose components read them', async () => {
  class Reader extends Component {
    render() {
      return html`<p>${this.$cookies.get('a')}</p>`
    }
  }
  const { send } = route(
    (_, reply) => {
      reply.cookies.set('a', 'fresh')
      reply.html(html`<livue:reader />`)
    },
    { components: { reader: Reader } },
  )
  for (const headers of [{}, { accept: 'text/html' }]) {
    const response = await send({ headers })
    expect(response.headers.get('set-cookie')).toMatch(/^a=fresh;/)
    expect(await response.text()).toContain('>fresh</p>')
  }
})
