import { expect, test } from 'vitest'
import { Component, LiVueError, Title, html } from '../index.js'
import { server } from '../test-support/client.js'

@Title('Secret plans')
class Broken extends Component {
  mount({ status = 500 }) {
    throw new LiVueError('trip.missing', '<b>no trip</b>', status)
  }
  render() {
    return html`<p></p>`
  }
}

const layout = (slot, { title }) => html`<html><head></head><body><nav>${title}</nav>${slot}</body></html>`
const errorPage = ({ status, code, context }) => html`<h1>${status} ${code} ${context.user}</h1>`
const request = (init) => new Request('http://app.test/', { headers: { accept: 'text/html' }, ...init })
const serverWith = (options) =>
  server({ components: { broken: Broken }, layout, context: () => ({ user: 'ada' }), ...options })

test('the default page stands alone, escapes its message, and hides it in production', async () => {
  const answer = async (options) =>
    (await serverWith(options).livue.page(request(), Broken, { status: 404 })).text()
  const page = await answer({ nonce: () => 'n', basePath: '/shop' })
  expect(page).toMatch(/<style nonce="n">.*<h1>Page not found<.*&lt;b&gt;no trip.*href="\/shop\/"/s)
  expect(page).not.toContain('<nav>')
  expect(await answer({ dev: false })).not.toContain('no trip')
})

test.each([
  ['page', (livue) => livue.page(request(), Broken, { status: 404 })],
  ['render', (livue) => livue.render(request(), html`<livue:broken status="${404}" />`)],
  ['handle', (livue) => livue.handle(request(), () => new Broken().mount({ status: 404 }))],
])('errorPage answers for %s, in the layout', async (_, ask) => {
  const { livue, errors } = serverWith({ errorPage })
  const response = await ask(livue)
  expect([response.status, errors.length]).toEqual([404, 1])
  expect(await response.text()).toContain('<nav>Page not found</nav><h1>404 trip.missing ada</h1>')
})

test.each([
  ['gives nothing', { errorPage() {} }, 1],
  ['throws', { errorPage: () => Promise.reject(new Error('again')) }, 2],
  ['gives no view', { errorPage: () => 'text' }, 2],
  ['has a layout that throws', { errorPage, layout: () => Promise.reject(new Error('again')) }, 2],
])('the default page keeps the status when errorPage %s', async (_, options, count) => {
  const { livue, errors } = serverWith(options)
  const response = await livue.page(request(), Broken, { status: 403 })
  expect([response.status, errors.length]).toEqual([403, count])
  expect(await response.text()).toContain('You cannot open this page')
})

test('errorPage may redirect, and in development it keeps the overlay', async () => {
  const redirecting = serverWith({ errorPage: () => Response.redirect('http://app.test/in') })
  expect((await redirecting.livue.page(request(), Broken, { status: 401 })).status).toBe(302)
  expect(await (await serverWith({ errorPage }).livue.page(request(), Broken)).text()).toContain('overlay.js')
})
