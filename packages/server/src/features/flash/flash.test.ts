import { expect, test } from 'vitest'
import { testComponent } from '../../entries/testing/index.js'
import { Action, Component, html } from '../../index.js'
import { bodyOf, mount, post, server } from '../../test-support/client.js'
import { route } from '../../test-support/routes.js'

class Form extends Component {
  @Action() say(...messages) {
    for (const message of messages) this.$flash(message)
  }
  @Action() leave(...messages) {
    this.say(...messages)
    this.redirect('/next')
  }
  @Action() fail() {
    this.$flash('Saved')
    throw new Error('not saved')
  }
  render() {
    return html`<p><i v-for="one in $flash">{{ one.kind }}: {{ one.message }}</i></p>`
  }
}

class Members extends Form {
  authorize() {
    this.$flash('Sign in first', 'info')
    this.redirect('/sign-in')
    return false
  }
}

const pairsOf = (response) => response.headers.getSetCookie().map((line) => line.split(';')[0])

async function cookieFor(...params) {
  const { livue, snapshot } = await mount(Form)
  return pairsOf(await post(livue, { updates: [{ snapshot, calls: [{ method: 'leave', params }] }] }))[0]
}

async function load(headers, Class = Form) {
  let flash
  const { livue } = server({
    components: { form: Form, members: Members },
    layout: (slot, details) => ((flash = details.flash), html`${slot}`),
  })
  const response = await livue.page(new Request('http://app.test/next', { headers }), Class)
  return { response, body: bodyOf(await response.text()), texts: flash?.map(({ message }) => message) }
}

test('without a redirect the reply has the messages, and two with the same text are two', async () => {
  const { messages } = (await (await mount(Form)).call('say', 'Saved', 'Saved')).flash
  expect(messages).toMatchObject([{ kind: 'success', message: 'Saved' }, { message: 'Saved' }])
  expect(messages[0].id).not.toBe(messages[1].id)
})

test('an action that fails flashes nothing, not even through the next update of its batch', async () => {
  const { livue, snapshot } = await mount(Form)
  const response = await post(livue, { updates: [{ snapshot, method: 'fail' }, { snapshot }] })
  expect(await response.text()).not.toContain('"flash"')
})

test('the page after a redirect paints the message as text, gives it to the layout, and uses it up', async () => {
  const cookie = await cookieFor('</script><b>Saved')
  const { response, body, texts } = await load({ cookie })
  expect(texts).toEqual(['</script><b>Saved'])
  expect(body).toContain('success: &lt;/script&gt;&lt;b&gt;Saved')
  expect(body).not.toContain('<b>')
  expect(pairsOf(response)).toEqual([`${cookie.split('=')[0]}=`])
  expect(response.headers.get('cache-control')).toContain('no-store')
})

test.each([
  ['an in-app visit', { 'X-LiVue-Navigate': '1' }, 200],
  ['a prefetch', { 'X-LiVue-Navigate': '1', 'X-LiVue-Prefetch': '1' }, 204],
  ["the browser's prefetch", { 'Sec-Purpose': 'prefetch;prerender' }, 503],
  ["a script's fetch", { 'Sec-Fetch-Dest': 'empty', 'Sec-Fetch-Mode': 'cors' }, 200],
  ['a request for an image', { Accept: 'image/png,*/*' }, 200],
])('%s does not use it up', async (_, headers, status) => {
  const { response } = await load({ cookie: await cookieFor('Saved'), ...headers })
  expect([response.status, pairsOf(response)]).toEqual([status, []])
})

test('it outlasts a second redirect, and a prefetch that is refused leaves no message behind', async () => {
  const first = await cookieFor('Saved')
  const second = pairsOf((await load({ cookie: first }, Members)).response)
  expect((await load({ cookie: [first, ...second].join('; ') })).texts).toEqual(['Saved', 'Sign in first'])
  expect(pairsOf((await load({ 'X-LiVue-Prefetch': '1' }, Members)).response)).toEqual([])
})

test('a forged cookie shows nothing, and long or many messages still fit a cookie', async () => {
  expect((await load({ cookie: 'livue_flash_1=abc' })).texts).toEqual([])
  const long = await cookieFor('Short', '🙂'.repeat(5000))
  const many = await cookieFor(...Array.from({ length: 200 }, (_, index) => `Row ${index} is saved`))
  expect(Math.max(long.length, many.length)).toBeLessThan(4096)
  expect((await load({ cookie: long })).texts).toEqual(['Short', expect.stringMatching(/^🙂+.?…$/u)])
  expect((await load({ cookie: many })).texts.at(-1)).toBe('Row 199 is saved')
})

test("a route's message goes to this page, the page that it renders, or the next", async () => {
  const asPage = { headers: { accept: 'text/html' } }
  expect((await route((_, reply) => reply.flash('Here')).events()).flat().join()).toMatch(/livue:flash.*Here/)
  const rendering = route((_, reply) => reply.flash('Drawn').html(html`<livue:form />`), {
    components: { form: Form },
  })
  const page = await rendering.send(asPage)
  expect([await page.text(), pairsOf(page)]).toEqual([expect.stringContaining('success: Drawn'), []])
  for (const [handler, call] of [
    [(_, reply) => reply.flash('Next').redirect('/next')],
    [(_, reply) => reply.redirect('/next').flash('Next')],
    [(_, reply) => reply.flash('Next').navigate('/next'), asPage],
    [(_, reply) => (reply.flash('Next'), Response.redirect('http://app.test/next', 303))],
  ]) {
    const [cookie] = pairsOf(await route(handler).send(call))
    expect((await load({ cookie })).texts).toEqual(['Next'])
  }
})

test('testComponent shows the flash, and follows an authorize() that redirects', async () => {
  const form = await testComponent(Form)
  await form.call('say', 'Saved')
  expect([form.flash, form.text()]).toEqual([[{ kind: 'success', message: 'Saved' }], 'success: Saved'])
  await form.refresh()
  expect(form.flash).toEqual([])
  await expect(form.call('say', {})).rejects.toMatchObject({ code: 'flash.invalid' })

  const members = await testComponent(Members)
  expect([members.redirect, members.flash]).toEqual([
    '/sign-in',
    [{ kind: 'info', message: 'Sign in first' }],
  ])
  expect(() => members.html()).toThrow(/redirected to \/sign-in/)
})
