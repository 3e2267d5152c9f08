import { Action, Component, State, Validate, ValidationError, html } from 'livue/server'
import { expect, test } from '../support/browser.js'
import { serving } from './support.js'

const basket = html`<p id="basket" x-component="basket" data-tags="shop, top" x-text="sum"
  x-data="{ sum: 1, owner: { name: 'Ann', nick: 'A' }, add(a, b) { return this.sum += a * b } }"></p>`

test('a template reads, changes, calls and watches another region', async ({ open }) => {
  const { page } = await open(
    html`<div x-data="{ seen: [] }" x-init="$components.watch('basket', 'sum', (now, was) => seen.push(was + '>' + now))">
      <output x-text="[$components.state('basket')?.sum, $components.has('basket'), $components.getByTag('top').length, seen.at(-1)]+''"></output>
      <button id="set" @click="$components.update('basket', { sum: 5 })">Set</button>
      <button id="call" @click="$invoke('basket', 'add', 2, 3)">Call</button></div>${basket}`,
    { csp: false },
  )
  await page.click('#set')
  await expect(page.locator('output')).toHaveText('5,true,1,1>5')
  await page.click('#call')
  await expect(page.locator('output')).toHaveText('11,true,1,5>11')
  await expect(page.locator('#basket')).toHaveText('11')
})

test('the functions on LiVue manage names and state', async ({ open }) => {
  const { page } = await open(html`${basket}<b x-data="{ v: 1 }"></b>`, { csp: false })
  const log = await page.evaluate(`(async () => {
    const log = []
    LiVue.onComponentRegistered(({ name, tags }) => log.push('added ' + name + ' ' + tags))
    LiVue.onComponentUnregistered(({ name }) => log.push('removed ' + name))
    const stop = LiVue.onComponentStateChanged(({ name, updates }) => log.push(name + JSON.stringify(updates)))
    LiVue.updateComponentState('basket', { owner: { nick: null } })
    stop()
    LiVue.createComponentState('basket', { sum: 9, code: 'X', gone: 1 })
    LiVue.deleteComponentState('basket', 'gone')
    log.push(JSON.stringify(LiVue.getComponentState('basket')), LiVue.getComponentState('basket', 'owner.name'))
    LiVue.onComponentReady(['basket', 'late'], (one, other) => log.push('ready ' + one.sum + other.v))
    const late = LiVue.whenComponentReady('late')
    LiVue.registerComponent(document.querySelector('b'), 'late', ['shop'])
    log.push((await late) === LiVue.getComponent('late'), LiVue.getComponentsByTag('shop').map(({ name }) => name).join())
    LiVue.unregisterComponent('late')
    log.push(LiVue.getAllComponents().length, LiVue.updateComponentState('late', {}))
    log.push(await LiVue.whenComponentReady('never', 1).catch(({ code }) => code))
    return log
  })()`)
  expect(log).toEqual([
    'basket{"owner":{"nick":null}}',
    '{"sum":1,"owner":{"name":"Ann"},"code":"X"}',
    'Ann',
    'added late shop',
    'ready 11',
    true,
    'basket,late',
    'removed late',
    1,
    false,
    'registry.timeout',
  ])
})

test('a name comes and goes with its element', async ({ open }) => {
  const { page } = await open(
    html`<div x-data="{ shown: false }"><button @click="shown = !shown" x-text="$components.has('basket')"></button>
      <template x-if="shown">${basket}</template></div>`,
    { csp: false },
  )
  for (const text of ['true', 'false', 'true']) {
    await page.click('button')
    await expect(page.locator('button')).toHaveText(text)
  }
})

test('a route patches and calls regions and server components alike', async ({ open }) => {
  class Stock extends Component {
    @State() left = 9
    @Action() take(count: number) {
      this.left -= count
    }
    render() {
      return html`<b>${this.left}</b>`
    }
  }
  const { calls, site } = serving({
    '/r': (_, reply) =>
      reply
        .componentState('basket', { sum: 10 })
        .componentState('basket', { sum: 0 }, { onlyIfMissing: true })
        .componentMethod('basket', 'add', [2, 3])
        .componentState('absent', { a: 1 })
        .componentState('stock', { left: 5 })
        .componentMethod('stock', 'take', [2]),
  })
  const { page } = await open(
    html`${basket}<livue:stock /><button x-data @click="$action('/r', { includeComponents: ['stock'] })">Go</button>`,
    { ...site, components: { stock: Stock } },
  )
  await page.click('button')
  await expect(page.locator('#basket')).toHaveText('16')
  await expect(page.locator('b')).toHaveText('3')
  expect(calls[0]?.components).toEqual({ stock: { left: 9 } })
})

test.for(['messages', 'problems'])(
  'x-message shows what a route says, from the key %s',
  async (stateKey, { open }) => {
    const { site } = serving({
      '/bad': () =>
        Promise.reject(new ValidationError({ mail: 'No <b>mail</b>.', 'rows.0.qty': 'Too few.' })),
      '/good': (_, reply) => reply.clearMessages().messages({ mail: '[SUCCESS] Saved.' }),
    })
    const { page } = await open(
      html`<div x-data x-component="form"><p id="mail" x-message="mail"></p><p id="both" x-message="mail,rows.0.qty"></p>
      <p id="qty" x-message="rows.0.qty"></p>
      <button id="bad" @click="$post('/bad')">Bad</button><button id="good" @click="$post('/good')">Good</button></div>`,
      site,
    )
    await page.evaluate(`LiVue.configureMessage({ stateKey: '${stateKey}' })`)
    await page.click('#bad')
    await expect(page.getByRole('alert')).toHaveText([
      'No <b>mail</b>.',
      'No <b>mail</b>. Too few.',
      'Too few.',
    ])
    await page.click('#good')
    await expect(page.locator('#mail.message-success')).toHaveText('Saved.')
    await expect(page.locator('#qty')).toBeHidden()
    expect(await page.evaluate(`Object.keys(LiVue.getComponent('form'))`)).toEqual([stateKey])
  },
)

test("x-message and v-message follow a server component's own validation", async ({ open }) => {
  class Signup extends Component {
    @Validate('required') name = ''
    @Action() async save() {
      await this.validate()
    }
    render() {
      return html`<div><input v-model="name"><p x-message="name"></p><p v-message="'na' + 'me'"></p><button @click="save()">Save</button></div>`
    }
  }
  const { page } = await open(Signup)
  await page.click('button')
  await expect(page.getByRole('alert')).toHaveText([/required/, /required/])
  await page.fill('input', 'Ann')
  await page.click('button')
  await expect(page.getByRole('alert')).toHaveCount(0)
})
