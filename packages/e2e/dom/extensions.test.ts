import { Action, Component, State, html } from 'livue/server'
import { expect, gate, test, whenStarted } from '../support/browser.js'

class Login extends Component {
  @State() tries = 0
  @Action() submit() {
    this.tries++
  }
  render() {
    return html`<form @submit.prevent="submit()">
      <input id="password" type="password">
      <div><button>Try ${this.tries}</button></div>
      ${this.tries % 2 ? html`<p>Wrong</p>` : null}<input id="last">
    </form>`
  }
}

const ADD_ONS = {
  'a hidden box': '<div data-manager style="position:relative;height:0;width:0;overflow:hidden"></div>',
  'a box with an icon': '<div data-manager style="display:none"><img alt=""></div>',
  'an element of its own': '<manager-button data-manager></manager-button>',
  'two elements': '<span data-manager></span><div data-manager hidden></div>',
}

test.for(Object.entries(ADD_ONS))(
  '%s that an extension adds after a field is left alone, before and after start-up',
  async ([, markup], { open }) => {
    let script!: Awaited<ReturnType<typeof gate>>
    const { page } = await open(Login, {
      started: false,
      before: async (tab) => (script = await gate(tab, '**/livue.slim.js')),
    })
    await page.waitForSelector('#last')
    await page.evaluate(`window.own = [...document.querySelectorAll('form *')]
    for (const field of [password, last]) field.insertAdjacentHTML('afterend', ${JSON.stringify(markup)})
    window.added = [...document.querySelectorAll('[data-manager]')].map((element) => [element, element.outerHTML])`)
    script.open()
    await whenStarted(page)
    for (const tries of [1, 2]) {
      await page.click('button')
      await expect(page.locator('button')).toHaveText(`Try ${tries}`)
    }
    expect(await page.evaluate('own.every((element) => element.isConnected)')).toBe(true)
    expect(
      await page.evaluate(
        'added.filter(([element, markup]) => !element.isConnected || element.outerHTML !== markup).length',
      ),
    ).toBe(0)
  },
)

test('elements that an extension has marked, or put a banner before, are adopted', async ({ open }) => {
  class Rows extends Component {
    render() {
      return html`<main>${[1, 2, 3].map((n) => html`<div><input name="n${n}"></div>`)}<div id="end">End</div></main>`
    }
  }
  let script!: Awaited<ReturnType<typeof gate>>
  const { page } = await open(Rows, {
    started: false,
    before: async (tab) => (script = await gate(tab, '**/livue.slim.js')),
  })
  await page.fill('[name=n2]', 'two')
  await page.evaluate(`window.own = [...document.querySelectorAll('main *')]
    own[0].setAttribute('data-checked', '')
    end.insertAdjacentHTML('beforebegin', '<div class="banner" hidden>Offer</div>')`)
  script.open()
  await whenStarted(page)
  expect(
    await page.evaluate(
      `own.every((element, index) => element === document.querySelectorAll('main *')[index])`,
    ),
  ).toBe(true)
  await expect(page.locator('#end')).toBeVisible()
})

test('a field that a widget wraps stays wrapped, and an element that is removed comes back', async ({
  open,
}) => {
  const { page } = await open(Login)
  await page.evaluate(`{
    const [field, wrapper] = [last, document.createElement('section')]
    field.replaceWith(wrapper)
    wrapper.append(field)
    password.remove()
  }`)
  await page.click('button')
  await expect(page.locator('form > #password + div + p + section > #last')).toHaveCount(1)
})

test('an element that a library takes into its own DOM, or that is under v-ignore, stays where it was put', async ({
  open,
}) => {
  class Widgets extends Component {
    @State() n = 0
    @Action() next() {
      this.n++
    }
    render() {
      return html`<main><aside>Tip ${this.n}</aside><ul v-ignore><li>a</li><li>b</li></ul>${this.n > 0 && html`<hr>`}</main>`
    }
  }
  const { page } = await open(Widgets)
  await page.evaluate(
    `document.body.append(document.querySelector('aside')); document.querySelector('ul').append(document.querySelector('li'))`,
  )
  await page.evaluate(`LiVue.first().call('next')`)
  await expect(page.locator('body > aside')).toHaveText('Tip 1')
  await expect(page.locator('li')).toHaveText(['b', 'a'])
})

test('a patch that fails is reported, and the component is drawn again with its state, input and focus', async ({
  open,
  logged,
}) => {
  class Child extends Component {
    render() {
      return html`<small>child</small>
        @script
        onMounted(() => window.alive++)
        onUnmounted(() => window.alive--)
        @endscript`
    }
  }
  class Fragile extends Component {
    @State() n = 0
    @State() bound = ''
    @Action() next() {
      this.n++
    }
    render() {
      return html`<main><ul>${[...Array(this.n).keys()].map((n) => html`<li>${n}</li>`)}</ul>
        <livue:child /><input id="bound" v-model="bound"><input id="free"><a @click="local++">{{ local }}</a><output>${this.n}</output></main>
        @script
        return { local: ref(0) }
        @endscript`
    }
  }
  const { page } = await open(Fragile, {
    components: { child: Child },
    before: (tab) => tab.addInitScript('window.alive = 0'),
  })
  await page.click('a')
  await page.fill('#bound', 'one')
  await page.fill('#free', 'two')
  await page.evaluate(
    `free.setSelectionRange(1, 2); document.querySelector('ul').insertBefore = () => { throw new Error('Sabotage') }; 0`,
  )
  for (const n of [1, 2]) {
    await page.evaluate(`LiVue.first().call('next')`)
    await expect(page.locator('output')).toHaveText(`${n}`)
    await expect(page.locator('li')).toHaveCount(n)
  }
  expect(logged.splice(0)).toEqual([expect.stringContaining('Sabotage')])
  expect(
    await page.evaluate(`[bound.value, free.value, document.activeElement.id, free.selectionStart, alive]`),
  ).toEqual(['one', 'two', 'free', 1, 1])
  await page.click('a')
  await expect(page.locator('a, small')).toHaveText(['child', '2'])
})

test('an attribute that the DOM refuses is reported, and the rest of the update shows', async ({
  open,
  logged,
}) => {
  class Named extends Component {
    @State() n = 0
    @Action() next() {
      this.n++
    }
    render() {
      return html`<main><p data-n="${this.n}">a</p><output>${this.n}</output></main>`
    }
  }
  const { page } = await open(Named)
  await page.evaluate(
    `void (document.querySelector('p').setAttribute = () => { throw new Error('not valid') })`,
  )
  await page.evaluate(`window.shown = document.querySelector('output'); LiVue.first().call('next')`)
  expect(await page.evaluate('[shown.isConnected, shown.textContent]')).toEqual([true, '1'])
  expect(logged.splice(0)).toEqual([expect.stringContaining('not valid')])
})
