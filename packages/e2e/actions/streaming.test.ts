import { PassThrough } from 'node:stream'
import { Action, Component, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

/** A component whose action streams whatever the test writes to `source`. */
function createWriter() {
  const source = new PassThrough({ objectMode: true })
  const signals: AbortSignal[] = []
  class Writer extends Component {
    @State() answer = 'Nothing yet'
    @State() note = ''
    @Action() async write(to: string, keeps = false) {
      signals.push(this.streamSignal)
      const text = await this.stream(to, source)
      if (keeps) this.answer = text.toUpperCase()
      return text.length
    }
    @Action() count() {
      for (const step of [1, 2, 3]) this.stream('status', step)
    }
    render() {
      return html`
        <div>
          <p class="empty" v-stream="'empty'"></p>
          <p class="answer" v-stream="'answer'"><b>${this.answer}</b></p>
          <p class="status" v-stream.replace="'status'"></p>
          <input v-model="note"> <output>{{ note }} {{ livue.streaming ? 'busy' : 'idle' }}</output>
          <p class="server">${this.note}</p>
        </div>`
    }
  }
  return { Writer, source, signals }
}

const start = (...params: unknown[]) =>
  `void (window.result = LiVue.first().stream('write', ...${JSON.stringify(params)}).catch((error) => error.code))`

test('pieces show as they come, as text, in their own component only', async ({ open }) => {
  const { Writer, source } = createWriter()
  const { page } = await open(html`<livue:writer /><livue:writer />`, { components: { writer: Writer } })
  await page.evaluate(start('empty'))
  source.write('<img src=x onerror=alert(1)>')
  await expect(page.locator('.empty')).toHaveText(['<img src=x onerror=alert(1)>', ''])
  await expect(page.locator('output')).toHaveText(['busy', 'idle'])
  source.end(' {{ 6*7 }} 語🙂')
  expect(await page.evaluate('result')).toBe(42)
  await expect(page.locator('.empty')).toHaveText(['<img src=x onerror=alert(1)> {{ 6*7 }} 語🙂', ''])
  await expect(page.locator('output')).toHaveText(['idle', 'idle'])
})

test("streamed text outlasts typing, and gives way when the element's own content changes", async ({
  open,
}) => {
  const { Writer, source } = createWriter()
  const { page } = await open(Writer)
  await page.evaluate(start('answer', true))
  source.write('one')
  await expect(page.locator('.answer')).toHaveText('one')
  await page.fill('input', 'typed')
  await expect(page.locator('output')).toHaveText('typed busy')
  source.write(' two')
  await expect(page.locator('.answer')).toHaveText('one two')
  source.end()
  await expect(page.locator('.answer b')).toHaveText('ONE TWO')
  await expect(page.locator('.answer')).toHaveText('ONE TWO')
  await expect(page.locator('input')).toHaveValue('typed')
})

test('v-stream.replace shows only the latest piece', async ({ open }) => {
  const { page } = await open(createWriter().Writer)
  await page.evaluate(`LiVue.first().stream('count')`)
  await expect(page.locator('.status')).toHaveText('3')
})

test('stopStream() tells the action, keeps the text, and loses no edit', async ({ open }) => {
  const { Writer, source, signals } = createWriter()
  const { page } = await open(Writer)
  await page.fill('input', 'typed')
  await page.evaluate(start('answer', true))
  source.write('one')
  await expect(page.locator('.answer')).toHaveText('one')
  await page.evaluate('LiVue.first().stopStream()')
  expect(await page.evaluate('result')).toBeUndefined()
  await expect.poll(() => signals.map(({ aborted }) => aborted)).toEqual([true])
  await page.evaluate('LiVue.first().sync()')
  await expect(page.locator('.server')).toHaveText('typed')
  await expect(page.locator('output')).toHaveText('typed idle')
  await expect(page.locator('.answer')).toHaveText('one')
})

test('a stream closes when its component is removed', async ({ open }) => {
  const { Writer, source, signals } = createWriter()
  class Panel extends Component {
    @State() isOpen = true
    render() {
      return html`<section>${this.isOpen && html`<livue:writer />`}</section>`
    }
  }
  const { page } = await open(Panel, { components: { writer: Writer } })
  await page.evaluate(`void LiVue.getByName('writer')[0].stream('write', 'empty')`)
  source.write('one')
  await expect(page.locator('.empty')).toHaveText('one')
  await page.evaluate(`LiVue.getByName('subject')[0].toggle('isOpen')`)
  await expect.poll(() => signals.map(({ aborted }) => aborted)).toEqual([true])
})

test('an action that fails midway rejects the call, and what had come stays', async ({ open, logged }) => {
  const { Writer, source } = createWriter()
  const { page } = await open(Writer)
  await page.evaluate(start('empty'))
  source.write('one')
  await expect(page.locator('.empty')).toHaveText('one')
  source.destroy(new Error('The source broke.'))
  expect(await page.evaluate('result')).toBe('server.error')
  await expect(page.locator('output')).toHaveText('idle')
  await expect(page.locator('.empty')).toHaveText('one')
  expect(logged.splice(0)).toEqual([expect.stringContaining('The source broke.')])
})

test('a stream that is cut short is fetched again, with no piece shown twice and the action run once', async ({
  open,
}) => {
  const { Writer, source, signals } = createWriter()
  const { page } = await open(Writer)
  source.write('one')
  source.end(' two')
  await page.route(
    '**/livue/stream',
    async (route) => {
      const response = await route.fetch()
      const body = await response.text()
      await route.fulfill({ response, body: body.slice(0, body.indexOf(' two')) })
    },
    { times: 1 },
  )
  await page.evaluate(start('empty'))
  expect(await page.evaluate('result')).toBe(7)
  await expect(page.locator('.empty')).toHaveText('one two')
  expect(signals).toHaveLength(1)
})

test('a target may stand in a region of the component', async ({ open }) => {
  class Panel extends Component {
    @Action() write() {
      this.stream('log', 'Hello')
    }
    render() {
      return html`<div><section x-data="{ isOpen: true }"><p x-show="isOpen" v-stream="'log'"></p></section></div>`
    }
  }
  const { page } = await open(Panel)
  await page.evaluate("LiVue.first().stream('write')")
  await expect(page.locator('section p')).toHaveText('Hello')
})
