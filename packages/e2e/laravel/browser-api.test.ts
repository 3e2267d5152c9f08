import { readFileSync } from 'node:fs'
import { laravel, mounted } from '../plain/laravel.js'
import { expect, test } from '../plain/support.js'
import { gate } from '../support/browser.js'

const callsIn = (requests) =>
  requests.flatMap(({ updates }) => updates.flatMap(({ calls = [] }) => calls.map(Object.values)))

const FLAGS = `{{ [livue.actionTargets, livue.formTargets, livue.loadingTargets].map((flags) => Object.keys(flags).join('+')).join('|') }}`

test("actions and forms have the package's signatures, and run once", async ({ openPlain }) => {
  const view = `<div><p>${FLAGS}</p><u>{{ livue.isCallingAction('edit') }} {{ livue.isSubmittingForm('login') }}</u>
    <button @click="livue.runAction('edit', 'act', { id: 4 })">edit</button>
    <a @click="$runFormSubmit('login', 'signIn', [1, [2]])">send</a></div>`
  const { page, requests } = await openPlain(
    mounted('table', view),
    laravel(() => ({})),
  )
  const updates = await gate(page)
  await page.dblclick('button')
  await page.dblclick('a')
  await expect(page.locator('p')).toHaveText('edit|login|act+signIn')
  await expect(page.locator('u')).toHaveText('true true')
  updates.open()
  await expect(page.locator('p')).toHaveText('||')
  await expect(page.locator('u')).toHaveText('false false')
  expect(callsIn(requests)).toEqual([
    ['act', [{ name: 'edit', id: 4 }]],
    ['signIn', [1, [2]]],
  ])
})

test('an action with a question is not busy until the user agrees', async ({ openPlain }) => {
  const { page, requests } = await openPlain(
    mounted('table', '<p></p>'),
    laravel(() => ({})),
  )
  const asked = await page.evaluate(async () => {
    const [livue, seen] = [LiVue.first(), []]
    for (const answer of [false, true]) {
      LiVue.setConfirmHandler(({ message }) => (seen.push([message, livue.isCallingAction('drop')]), answer))
      await livue.runActionWithConfirm('drop', 'act', 'Sure?', { answer })
    }
    return seen
  })
  expect(asked).toEqual(Array(2).fill(['Sure?', false]))
  expect(callsIn(requests)).toEqual([['act', [{ name: 'drop', answer: true }]]])
})

test('any other name is a server method, and getByName has the shape of the package', async ({
  openPlain,
}) => {
  const { page } = await openPlain(
    mounted('table', '<p></p>', { n: 1 }),
    laravel(({ method, params }) => ({ jsonResult: [method, params] })),
  )
  const found = await page.evaluate(async () => {
    const { id, name, state, livue } = LiVue.getByName('table')[0]
    // Awaiting it, or making it reactive, calls nothing.
    const same = Vue.reactive(await livue)
    return [
      LiVue.getComponent(id) === livue,
      LiVue.components.has(id),
      name,
      state.n,
      await same.sortBy('a', 2),
    ]
  })
  expect(found).toEqual([true, true, 'table', 1, ['sortBy', ['a', 2]]])
})

test('debounce and throttle are options, and are not sent', async ({ openPlain }) => {
  const view = `<button @click="[1, 2].forEach((n) => go([n], { debounce: 50 }))">go</button>`
  const { page, requests } = await openPlain(
    mounted('table', view),
    laravel(() => ({ jsonResult: 'ok' })),
  )
  await page.click('button')
  await expect.poll(() => callsIn(requests)).toEqual([['go', [2]]])
  const results = await page.evaluate(async () => {
    const livue = LiVue.first()
    const paced = await Promise.all([3, 4].map((n) => livue.call('find', [n], { throttle: 60_000 })))
    await livue.call('save', [5], { other: 1 })
    return paced
  })
  expect(results).toEqual(['ok', undefined])
  expect(callsIn(requests).slice(1)).toEqual([
    ['find', [3]],
    ['save', [[5], { other: 1 }]],
  ])
})

const streams = (app) =>
  app.post('/livue/stream', async (c) => {
    const { snapshot, diffs, params } = await c.req.json()
    const { state, memo } = JSON.parse(snapshot)
    return c.text(
      JSON.stringify({ snapshot: JSON.stringify({ state: { ...state, ...diffs, phase: params[0] }, memo }) }),
    )
  })

test("a background stream's reply waits for the page, and keeps later edits", async ({ openPlain }) => {
  const view = `<p>{{ phase }} {{ note }} {{ livue.streamingMethod ?? 'none' }}</p>`
  const server = laravel(() => ({}))
  const { page } = await openPlain(mounted('job', view, { phase: 'idle', note: 'a' }), {
    routes: (app, livue) => (server.routes(app, livue), streams(app)),
  })
  await page.evaluate(`addEventListener('livue:stream-complete', ({ detail }) => (window.done = detail))`)
  const stream = await gate(page, '**/livue/stream')
  await page.evaluate(`void LiVue.first().stream('run', ['done'], { background: true })`)
  await expect(page.locator('p')).toHaveText('idle a run')
  await page.evaluate(`LiVue.first().set('note', 'b'), LiVue.first().sync()`)
  stream.open()
  await expect(page.locator('p')).toHaveText('idle b none')
  expect(await page.evaluate('[done.method, done.componentId === LiVue.first().$id]')).toEqual(['run', true])
  await page.evaluate('LiVue.first().applyStreamResponse(Vue.reactive(done).response)')
  await expect(page.locator('p')).toHaveText('done b none')

  // With nothing in between, too, it is not applied.
  await page.evaluate(`LiVue.first().stream('run', ['again'], { background: true })`)
  await expect(page.locator('p')).toHaveText('done b none')
  await page.evaluate(`LiVue.first().stream('run', ['last'], { timeout: 0 })`)
  await expect(page.locator('p')).toHaveText('last b none')
})

test('a stream has the timeout that its call gives', async ({ openPlain, logged }) => {
  const { page } = await openPlain(mounted('job', '<p></p>'), { routes: streams })
  await gate(page, '**/livue/stream')
  expect(
    await page.evaluate(`LiVue.first().stream('run', [], { timeout: 20 }).catch(({ code }) => code)`),
  ).toBe('timeout')
  await expect.poll(() => logged.join()).toContain('took too long')
  logged.splice(0)
})

test('v-resize calls a method on the event, and not before', async ({ openPlain }) => {
  const view = `<div><b v-resize.window="go(1)"></b><u v-resize:go.window="[2]"></u><s v-resize="'own'"></s></div>`
  const { page, requests } = await openPlain(
    mounted('chart', view),
    laravel(() => ({})),
  )
  await page.evaluate('LiVue.first().sync()')
  expect(callsIn(requests)).toEqual([])
  await page.evaluate(
    `dispatchEvent(new Event('resize')); document.querySelector('s').dispatchEvent(new Event('resize'))`,
  )
  await expect
    .poll(() => callsIn(requests))
    .toEqual([
      ['go', [1]],
      ['go', [2]],
      ['own', []],
    ])
})

test('destroy stops the components, and boot and reboot start them from their last snapshots', async ({
  openPlain,
}) => {
  const view = `<button @click="go()">{{ n }}</button>`
  const { page } = await openPlain(
    `<main>a ${mounted('counter', view.replace('>', ' data-livue-scope-c>'), { n: 0 })} z</main>`,
    laravel(({ state }) => (state.n++, { html: view })),
  )
  await page.click('button')
  await expect(page.locator('main')).toHaveText('a 1 z')
  expect(await page.evaluate('LiVue.destroy(), LiVue.components.size')).toBe(0)
  await expect(page.locator('main')).toHaveText('a z')
  await page.evaluate('LiVue.boot()')
  await page.click('button')
  await expect(page.locator('main')).toHaveText('a 2 z')
  await page.evaluate(
    (markup) => {
      document.querySelector('main').insertAdjacentHTML('beforeend', markup)
      return LiVue.reboot()
    },
    mounted('added', '<b>{{ 6*7 }}</b>'),
  )
  await page.click('button[data-livue-scope-c]')
  await expect(page.locator('main')).toHaveText('a 3 z42')
})

test('plugins can hear element.init and be removed, and debug logs the hooks', async ({ openPlain }) => {
  const { page } = await openPlain(
    `<script>
      heard = []
      const plugin = (name) => ({ name, install({ hook }) {
        hook('element.init', ({ el, component }) => heard.push(component.name + ' ' + el.localName))
        hook('request.started', () => heard.push(name))
      } })
      LiVue.removePlugin('early')
      LiVue.use(plugin('early')).use(plugin('late'))
    </script>${mounted('outer', `<div><b></b>${mounted('inner', '<p><u></u></p>')}</div>`)}`,
    laravel(() => ({})),
  )
  const lines = []
  page.on('console', (message) => lines.push(message.text().trim()))
  await page.evaluate(async () => {
    const [{ livue }] = LiVue.getByName('outer')
    await livue.go()
    LiVue.removePlugin('late')
    for (const isOn of [true, false]) await (LiVue.debug(isOn), livue.go())
  })
  expect(await page.evaluate('heard')).toEqual(['inner u', 'outer b', 'late'])
  expect(await page.evaluate('LiVue.getAvailableHooks()')).toContain('element.init')
  expect(lines.filter((line) => line.includes('request.started'))).toEqual(['[LiVue] request.started outer'])
})

test('the progress bar shows until each start is done', async ({ openPlain }) => {
  const { page } = await openPlain('')
  const bar = page.locator('[data-livue-progress]')
  await page.evaluate(
    `LiVue.progress.configure({ color: 'red' }); LiVue.progress.start(); LiVue.progress.start()`,
  )
  await expect(bar).toHaveCSS('background-color', 'rgb(255, 0, 0)')
  expect(await page.evaluate('LiVue.progress.done(), LiVue.progress.isStarted()')).toBe(true)
  await expect(bar).toBeVisible()
  await page.evaluate('LiVue.progress.done()')
  await expect(bar).toHaveCount(0)
})

test('all that the manual lists as unsupported warns once, by name', async ({ openPlain, logged }) => {
  const manual = readFileSync(new URL('../../../docs/laravel.md', import.meta.url), 'utf8')
  const names = /## Not supported[^#]*/.exec(manual)[0].match(/LiVue\.[\w.]+/g)
  const { page } = await openPlain('')
  for (const name of names) await page.evaluate(`${name}(), ${name}()`)
  await page.evaluate(`LiVue.devtools.open(), LiVue.progress.configure({ height: '9px' })`)
  const expected = [...names, 'LiVue.progress.configure({ height })']
  await expect
    .poll(() => logged)
    .toEqual(expected.map((name) => expect.stringContaining(`${name} is not supported`)))
  logged.splice(0)
})
