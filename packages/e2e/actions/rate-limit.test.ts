import { Component, RateLimit, State, html } from 'livue/server'
import { mount } from '../../server/src/test-support/client.js'
import { describeWithRedis, redisForTest } from '../../server/src/test-support/redis.js'
import { usePlayground } from '../playground/process.js'
import { expect, test, whenStarted } from '../support/browser.js'

const playground = usePlayground()

class Sender extends Component {
  @State() count = 0
  @RateLimit({ max: 3, seconds: 600, by: () => 'everyone' }) send() {
    return ++this.count
  }
  render() {
    return html`<p>${this.count}</p>`
  }
}

test('calls that leave together run up to the limit, and the rest reject with the time to wait', async ({
  open,
}) => {
  const { page } = await open(Sender)
  const send = (count: number) =>
    page.evaluate(`Promise.all(Array.from({ length: ${count} }, () => LiVue.first().call('send').catch(
      ({ status, code, retryAfter }) => [status, code, retryAfter > 500 && retryAfter <= 600])))`)
  await page.evaluate(`window.heard = 0; LiVue.onError(() => void heard++)`)
  const refused = [429, 'request.rate-limited', true]
  expect(await send(5)).toEqual([1, 2, 3, refused, refused])
  await expect(page.locator('p').first()).toHaveText('3')
  expect(await send(1)).toEqual([refused])
  expect(await page.evaluate('heard')).toBe(2)
})

test('the demo says how long to wait', async ({ tabs }) => {
  const page = await tabs.newPage()
  await page.goto(`${playground.url}/gallery/rate-limit`)
  await whenStarted(page)
  for (let click = 0; click < 4; click++) await page.getByRole('button', { name: 'Send a code' }).click()
  await expect(page.locator('.live')).toContainText(/Codes sent: 3\s*That address .* in \d+ s/)
})

describeWithRedis('with Redis', () => {
  test('racing servers, each with its own connection, let exactly the allowed calls through', async () => {
    const { url } = await redisForTest()
    const tabs = await Promise.all([1, 2, 3].map(() => mount(Sender, { store: url })))
    const replies = await Promise.all(
      tabs.flatMap((tab) => Array.from({ length: 10 }, () => tab.call('send'))),
    )
    await Promise.all(tabs.map(({ livue }) => livue.close()))
    expect(replies.filter(({ snapshot }) => snapshot)).toHaveLength(3)
    expect(replies.filter(({ status }) => status === 429)).toHaveLength(27)
  })
})
