import { Action, Component, Fragment, Island, Lazy, State, component, html, type View } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'

class Card extends Component {
  @State() count = 0
  @State() word = 'child'
  @State() isOpen = true

  @Action() add() {
    this.count++
  }

  render(): View {
    return html`
      <section>
        <button class="child" @click="add()">${this.count}</button>
        <button class="fold" @click="isOpen = !isOpen">Fold</button>
        <slot v-if="isOpen">Empty</slot>
        ${html`<footer><slot name="footer" :count="count" :add="add">No footer</slot></footer>`}
      </section>`
  }
}

@Island()
class Apart extends Card {}

class Relay extends Component {
  render(): View {
    return html`
      <div>
        <livue:card>
          <template v-for="(_, name) in $slots" #[name]="props"><slot :name="name" v-bind="props" /></template>
        </livue:card>
      </div>`
  }
}

class Tally extends Component {
  @State() taps = 0

  @Action() tap() {
    this.taps++
  }

  render(): View {
    return html`<button class="tally" @click="tap()">${this.taps}</button>`
  }
}

function parentOf(view: (parent: { count: number }) => unknown) {
  return class extends Component {
    @State() count = 0
    @State() word = 'parent'

    @Action() add() {
      this.count += 10
    }

    render(): View {
      return html`<main><h1>{{ word }}</h1>${view(this)}</main>`
    }
  }
}

const components = { Card, Apart, Relay, Tally }
const body = (count: number) =>
  html`<p>${count} {{ word }}</p><input id="free"><input id="bound" v-model="word"><button class="parent" @click="add()">Add</button><livue:tally />`

const FORMS: Record<string, (parent: { count: number }) => unknown> = {
  'a child': ({ count }) =>
    html`<livue:card>${body(count)}<template #footer="{ count: own }">${count}/{{ own }}</template></livue:card>`,
  'an island': ({ count }) =>
    html`<livue:apart>${body(count)}<template #footer="{ count: own }">${count}/{{ own }}</template></livue:apart>`,
  'a child that passes them on': ({ count }) =>
    html`<livue:relay>${body(count)}<template #footer="{ count: own }">${count}/{{ own }}</template></livue:relay>`,
  'component()': ({ count }) =>
    component(Card, {}, { slots: { default: body(count), footer: html`${count}/{{ $slotProps.count }}` } }),
}

test.for(Object.keys(FORMS))('slots belong to the parent, in %s', async (form, { open }) => {
  const { page, url } = await open(parentOf(FORMS[form]!), {
    components,
    before: (tab) =>
      tab.addInitScript(
        `addEventListener('livue:init', () => { window.served = document.querySelector('#free') }, true)`,
      ),
  })
  const served = await (await fetch(url)).text()
  expect(served).toContain('<p>0 parent</p>')
  expect(served).toContain('<footer>0/0</footer>')
  expect(await page.evaluate(`served === document.querySelector('#free')`)).toBe(true)

  await page.fill('#free', 'typed')
  await page.fill('#bound', 'mine')
  await expect(page.locator('h1')).toHaveText('mine')
  await page.click('.tally')
  await expect(page.locator('.tally')).toHaveText('1')
  await page.click('.child')
  await expect(page.locator('footer')).toHaveText('0/1')

  const reply = page.waitForResponse('**/livue/update')
  await page.click('.parent')
  expect((await (await reply).json()).responses[0].children).toBeUndefined()
  await expect(page.locator('p')).toHaveText('10 mine')
  await page.click('.child')
  await expect(page.locator('footer')).toHaveText('10/2')
  await expect(page.locator('#free')).toHaveValue('typed')

  await page.click('.fold')
  await expect(page.locator('p')).toHaveCount(0)
  await page.click('.fold')
  await expect(page.locator('p')).toHaveText('10 mine')
  await expect(page.locator('.tally')).toHaveText('1')
})

test("a slot prop can be the child's action, and fallback content shows until there is content", async ({
  open,
}) => {
  const { page } = await open(
    parentOf(
      ({ count }) => html`
        <button class="parent" @click="add()">Add</button>
        <livue:card>
          ${count > 0 && html`<p>Given</p>`}
          <template v-if="${count > 0}" #footer="{ add }"><a @click="add()">More</a></template>
        </livue:card>`,
    ),
    { components },
  )
  await expect(page.locator('section')).toHaveText(/Empty\s+No footer/)
  await page.click('.parent')
  await expect(page.locator('section')).toHaveText(/Given\s+More/)
  await page.click('a')
  await expect(page.locator('.child')).toHaveText('1')
})

test('regions, refs and directives in a slot belong to the parent', async ({ open }) => {
  const { page } = await open(
    parentOf(
      () => html`
        <livue:apart>
          <div x-data="{ n: 1 }"><button class="region" @click="livue.call('add')">{{ n }} {{ count }}</button></div>
          <input ref="box"><i v-loading>Saving</i>
        </livue:apart>
        <a @click="$refs.box.focus()">Focus</a>`,
    ),
    { components },
  )
  const requests = await gate(page)
  await page.click('.region')
  await expect(page.locator('i')).toBeVisible()
  requests.open()
  await expect(page.locator('.region')).toHaveText('1 10')
  await expect(page.locator('.child')).toHaveText('0')
  await page.click('a')
  await expect(page.locator('input')).toBeFocused()
})

test('a lazy child shows the latest content when it loads', async ({ open }) => {
  @Lazy()
  class Below extends Component {
    render(): View {
      return html`<section>${this.$slots.default ? 'Given' : 'None'} <slot /></section>`
    }
  }
  const { page } = await open(
    parentOf(
      ({ count }) =>
        html`<button @click="add()">Add</button><hr style="margin-top: 5000px"><livue:below>${count}<livue:tally /></livue:below>`,
    ),
    { components: { Below, Tally } },
  )
  await page.click('button')
  await expect.poll(() => page.evaluate(`LiVue.getByName('subject')[0].state.count`)).toBe(10)
  await page.locator('hr').scrollIntoViewIfNeeded()
  await expect(page.locator('section')).toHaveText('Given 100')
  await page.click('.tally')
  await expect(page.locator('section')).toHaveText('Given 101')
})

test('content follows a slot that the child teleports', async ({ open }) => {
  class Popup extends Component {
    render(): View {
      return html`<div><Teleport to="body"><aside><slot /></aside></Teleport></div>`
    }
  }
  const { page } = await open(
    parentOf(({ count }) => html`<livue:popup>${body(count)}</livue:popup>`),
    { components: { Popup, Tally } },
  )
  await page.fill('body > aside #free', 'typed')
  await page.click('.parent')
  await page.click('.tally')
  await expect(page.locator('body > aside p')).toHaveText('10 parent')
  await expect(page.locator('.tally')).toHaveText('1')
  await expect(page.locator('#free')).toHaveValue('typed')
})

test.for([
  ['tags', (id: string) => html`<livue:card key="${id}"><input name="${id}"><livue:tally /></livue:card>`],
  [
    'component()',
    (id: string) =>
      component(Card, {}, { key: id, slots: { default: html`<input name="${id}"><livue:tally />` } }),
  ],
] as const)('content moves with its row in a keyed list of %s', async ([, row], { open }) => {
  const { page } = await open(
    parentOf(
      ({ count }) => html`<a @click="add()">Turn</a>${(count ? ['c', 'b', 'a'] : ['a', 'b']).map(row)}`,
    ),
    { components },
  )
  await page.fill('[name=a]', 'typed')
  await page.locator('.tally').first().click()
  await expect(page.locator('.tally')).toHaveText(['1', '0'])
  await page.click('a')
  await expect(page.locator('.tally')).toHaveText(['0', '0', '1'])
  await expect(page.locator('input').last()).toHaveValue('typed')
})

test('a child that reads this.$slots renders again when they change', async ({ open }) => {
  class Aware extends Component {
    render(): View {
      return html`<section>${this.$slots.footer && html`<footer><slot name="footer" /></footer>`}</section>`
    }
  }
  const { page } = await open(
    parentOf(
      ({ count }) =>
        html`<a @click="add()">Add</a>${component(Aware, {}, { slots: { footer: count === 10 && html`Ten` } })}`,
    ),
    { components: { Aware } },
  )
  await page.click('a')
  await expect(page.locator('footer')).toHaveText('Ten')
  await page.click('a')
  await expect(page.locator('footer')).toHaveCount(0)
})

test("the parent's scoped styles reach its content, and the child's only through :slotted()", async ({
  open,
}) => {
  class Frame extends Component {
    render(): View {
      return html`
        <section><slot />{{ names }}</section>
        <script setup>
        const names = Object.keys(Vue.useSlots()).join()
        </script>
        <style scoped>b { left: 9px } :slotted(b) { right: 2px }</style>`
    }
  }
  class Parent extends Component {
    render(): View {
      return html`
        <main><livue:frame><b>Slots: </b></livue:frame></main>
        <style scoped>b, section { top: 1px }</style>`
    }
  }
  const { page } = await open(Parent, { components: { Frame } })
  await expect(page.locator('section')).toHaveText('Slots: default')
  await expect(page.locator('section')).toHaveCSS('top', '1px')
  await expect(page.locator('b')).toHaveCSS('inset', '1px 2px auto auto')
})

test('a fragment in a slot is replaced, and a refused child shows none of its content', async ({ open }) => {
  class Closed extends Card {
    authorize() {
      return false
    }
  }
  class Parent extends Component {
    @State() count = 0

    @Action() @Fragment('total') add() {
      this.count++
    }

    render(): View {
      return html`
        <main>
          <a @click="add()">Add</a>
          <livue:card><p>${this.count} @fragment('total')${this.count}@endfragment</p></livue:card>
          <livue:closed><p>Hidden</p></livue:closed>
        </main>`
    }
  }
  const { page } = await open(Parent, { components: { Card, Closed }, onError() {} })
  await page.click('a')
  await expect(page.locator('p')).toHaveText(['0 1'])
})
