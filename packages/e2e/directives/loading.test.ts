import { Action, Component, State, html, type View } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'

const saver = (content: View) =>
  class extends Component {
    @State() saves = 0
    @State() name = ''
    @State() note = ''
    @Action() save() {
      this.saves++
    }
    @Action() other() {}
    render() {
      return html`<div><output>${this.saves}</output>${content}</div>
        @script
        return { isBusy: ref(false), isLocked: ref(false) }
        @endscript`
    }
  }

const LOADING = html`
  <span id="shown" x-loading>a</span> <span id="hidden" x-loading.remove>b</span>
  <span id="classes" class="own idle" x-loading.class="own dim wait" x-loading.class.remove="idle">c</span>
  <input id="field" x-loading.attr="readonly aria-busy">`

test.for(['a server component', 'a region'])('x-loading follows %s', async (kind, { open }) => {
  const isRegion = kind === 'a region'
  const { page } = await open(
    isRegion
      ? html`<div x-data><button @click="$action('/save')">go</button>${LOADING}</div><p x-data><b x-loading>other</b></p>`
      : saver(html`<button @click="save()">go</button>${LOADING}`),
    { csp: isRegion ? false : undefined, routes: (app) => app.post('/save', (c) => c.body(null, 204)) },
  )
  const look = () =>
    page.evaluate(`[shown.checkVisibility(), hidden.checkVisibility(), [...classes.classList].sort().join(' '),
      field.readOnly, field.ariaBusy, document.querySelector('b')?.checkVisibility() ?? false].join()`)
  const idle = 'false,true,idle own,false,,false'
  await expect.poll(look).toBe(idle)
  const requests = await gate(page, isRegion ? '**/save' : undefined)
  await page.getByText('go').click()
  await expect.poll(look).toBe('true,false,dim own wait,true,true,false')
  requests.open()
  await expect.poll(look).toBe(idle)
})

test('what shows only while loading is hidden in the first HTML', async ({ open }) => {
  const { page } = await open(saver(html`${LOADING}<i v-dirty>d</i><i v-offline>e</i>`), {
    started: false,
    before: (tab) => gate(tab, '**/livue.slim.js'),
  })
  await expect(page.locator('#hidden')).toBeVisible()
  for (const element of await page.locator('#shown, i').all()) await expect(element).toBeHidden()
})

test('targets, delays and the livue flags', async ({ open }) => {
  const { page } = await open(
    saver(html`
      <button @click="save()" v-target="'save'">save</button> <button @click="other()">other</button>
      <input v-model.live="name">
      <i v-loading="'save'">saving</i> <i v-loading:other.remove>no other</i> <i v-loading v-target="'name'">syncing</i>
      <i v-loading.delay.5s>slow</i>
      <p v-bind="livue.loadingAttrs('save')">{{ livue.loading }} {{ livue.processing }} {{ $isLoading('other') }}</p>`),
    { before: (tab) => tab.clock.install() },
  )
  const visible = page.locator('i:visible')
  const updates = await gate(page)
  await page.clock.pauseAt(Date.now() + 60_000)
  await page.getByText('save', { exact: true }).click()
  await expect(visible).toHaveText(['saving', 'no other'])
  await expect(page.locator('p[data-loading]')).toHaveText('true save false')
  await expect(page.locator('button[data-loading]')).toHaveText('save')
  await page.getByText('other', { exact: true }).click()
  await page.locator('input').fill('x')
  await page.clock.runFor(5000)
  await expect(visible).toHaveText(['saving', 'syncing', 'slow'])
  await page.clock.resume()
  updates.open()
  await expect(visible).toHaveText(['no other'])
  await expect(page.locator('[data-loading]')).toHaveCount(0)
})

test('marks survive a render, and leave what Vue has set meanwhile', async ({ open }) => {
  const { page } = await open(
    saver(html`<button @click="save()">go</button> <button @click="isLocked = true">lock</button>
      <input :class="{ locked: isLocked }" :disabled="isLocked" v-loading.class="'dim'" v-loading.attr>`),
  )
  const updates = await gate(page)
  await page.getByText('go').click()
  await expect(page.locator('input')).toBeDisabled()
  await page.getByText('lock').click()
  await expect(page.locator('input')).toHaveClass('locked dim')
  updates.open()
  await expect(page.locator('input')).toHaveClass('locked')
  await expect(page.locator('input')).toBeDisabled()
})

test.for([
  html`<button @click="save()" x-loading.attr="disabled">go</button>`,
  html`<button @click="save()" :disabled="livue.loading">go</button>`,
])(
  'a button that was disabled gets the focus back, also after a failure (%#)',
  async (content, { open, logged }) => {
    const { page } = await open(saver(content))
    await page.route('**/livue/update', (route) => route.fulfill({ status: 500, json: {} }), { times: 1 })
    const updates = await gate(page)
    for (const saves of ['0', '1']) {
      await page.getByText('go').press('Enter')
      await updates.held()
      await expect(page.getByText('go')).not.toBeFocused()
      updates.releaseOne()
      await expect(page.getByText('go')).toBeFocused()
      await expect(page.locator('output')).toHaveText(saves)
    }
    expect(logged.splice(0).join()).toContain('500')
  },
)

test('x-indicator follows the requests from inside its element', async ({ open }) => {
  const { page } = await open(
    saver(html`<p x-indicator="isBusy"><button @click="save()">inside</button></p>
      <button @click="other()">outside</button><i>{{ isBusy }} {{ livue.loading }}</i>`),
  )
  await page.waitForLoadState('networkidle')
  const updates = await gate(page)
  await page.getByText('outside').click()
  await expect(page.locator('i')).toHaveText('false true')
  await page.getByText('inside').click()
  await expect(page.locator('i')).toHaveText('true true')
  updates.open()
  await expect(page.locator('i')).toHaveText('false false')
})

test('v-dirty and v-offline', async ({ open }) => {
  const { page } = await open(
    saver(html`<input id="name" v-model="name" v-dirty.class="'edited'"> <input id="note" v-model="note">
      <i v-dirty>any</i> <i v-dirty="'name'">name</i> <i v-dirty.remove>saved</i> <i v-offline>offline</i>
      <button @click="save()" v-offline.attr="'disabled'">go</button>`),
  )
  const visible = page.locator('i:visible')
  await page.locator('#note').fill('x')
  await expect(visible).toHaveText(['any'])
  await expect(page.locator('.edited')).toHaveCount(0)
  await page.locator('#name').fill('x')
  await expect(page.locator('.edited')).toHaveCount(1)
  await page.context().setOffline(true)
  await expect(visible).toHaveText(['any', 'name', 'offline'])
  await expect(page.getByText('go')).toBeDisabled()
  await page.context().setOffline(false)
  await page.getByText('go').click()
  await expect(visible).toHaveText(['saved'])
})

test.for(["runAction('save')", "runFormSubmit('save', 'main')", "runActionWithConfirm('save', 'Sure?')"])(
  '%s ignores a second click',
  async (call, { open }) => {
    const { page } = await open(
      saver(html`<i>{{ livue.isCallingAction('save') || livue.isSubmittingForm('main') }}</i>`),
    )
    const updates = await gate(page)
    await page.evaluate(
      `LiVue.configureConfirm(() => true); for (const _ of [1, 2]) void LiVue.first().${call}`,
    )
    await expect(page.locator('i')).toHaveText('true')
    updates.open()
    await expect(page.locator('i')).toHaveText('false')
    await page.evaluate(`LiVue.first().${call}`)
    await expect(page.locator('output')).toHaveText('2')
  },
)

test('x-confirm holds back clicks, submits and visits until the user agrees', async ({ open }) => {
  const { page } = await open(
    saver(html`
      <button x-confirm="Delete ${'"it" {{ 1 }}'}?" @click="save()"><b>static</b></button>
      <button :x-confirm="'Save ' + saves + '?'" v-click="save">bound</button>
      <button v-confirm="saves > 99 && 'Never?'" @click="save()">off</button>
      <form v-confirm="'Send?'" v-submit="save"><button>send</button></form>
      <input type="checkbox" x-confirm="Tick?"> <a href="/?next" x-navigate x-confirm="Leave?">leave</a>`),
  )
  await page.evaluate(
    `window.asked = []; LiVue.configureConfirm(async (message) => asked.push(message) % 2 === 0)`,
  )
  let count = 0
  const refuseThenAgree = async (selector: string, saves: number) => {
    for (let round = 0; round < 2; round++) {
      await page.locator(selector).click()
      await expect.poll(() => page.evaluate('asked.length')).toBe(++count)
    }
    await expect(page.locator('output')).toHaveText(`${saves}`)
  }
  await refuseThenAgree('text=static', 1)
  await refuseThenAgree('text=bound', 2)
  await page.getByText('off').click()
  await refuseThenAgree('text=send', 4)
  await refuseThenAgree('input', 4)
  await expect(page.locator('input')).toBeChecked()
  await refuseThenAgree('text=leave', 0)
  expect(await page.evaluate('[...new Set(asked)]')).toEqual([
    'Delete "it" {{ 1 }}?',
    'Save 1?',
    'Send?',
    'Tick?',
    'Leave?',
  ])
})
