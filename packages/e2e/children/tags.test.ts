import { Action, Component, Island, Modelable, Reactive, State, html, type View } from 'livue/server'
import { expect, test } from '../support/browser.js'

class Editor extends Component {
  @Modelable() isOpen = true

  @Action() save() {
    this.isOpen = false
    this.dispatch('row-saved', { id: 7 })
  }

  render(): View {
    return html`
      <div class="editor" style="color: red; top: 0">
        <button class="save" @click="save()">Save</button>
        <button class="pick" @click="$dispatch('picked', 'x'); $dispatchSelf('picked', 'private')">Pick</button>
      </div>`
  }
}

@Island()
class Apart extends Editor {}

test("@name hears that child's dispatch, from either side, in the parent's scope", async ({ open }) => {
  class Parent extends Component {
    @State() heard: string[] = []
    @State() isOpen = true

    @Action() note(text: string) {
      this.heard.push(text)
    }

    render(): View {
      return html`
        <main>
          <livue:editor v-if="isOpen" v-model="isOpen" class="a" @row-saved="note(${'saved '} + $event.id)" />
          <livue:apart class="b" @picked="heard.push($event)" @picked.once="heard.push('once')" />
          <output>{{ heard.join() }}</output>
        </main>`
    }
  }
  const { page } = await open(Parent, { components: { Editor, Apart } })
  await page.click('.a .pick')
  await page.click('.b .pick')
  await page.click('.b .pick')
  await expect(page.locator('output')).toHaveText('x,once,x')
  // The reply that brings the event also hides the child.
  await page.click('.a .save')
  await expect(page.locator('output')).toHaveText('x,once,x,saved 7')
  await expect(page.locator('.a')).toHaveCount(0)
})

test("class and style join those of the child's root, and follow the parent's render", async ({ open }) => {
  class Parent extends Component {
    @State() isWide = false

    render(): View {
      const top = this.isWide ? 5 : 1
      return html`
        <main>
          <a @click="livue.toggle('isWide')">Widen</a>
          <livue:editor class="given" :class="${{ wide: this.isWide }}" style="top: ${top}px" />
          <livue:apart class="given ${this.isWide && 'wide'}" :style="${{ top: `${top}px` }}" />
        </main>`
    }
  }
  const { page } = await open(html`<livue:parent class="root" />`, { components: { Parent, Editor, Apart } })
  await expect(page.locator('.editor')).toHaveClass(['editor given', 'editor given'])
  await page.click('a')
  await expect(page.locator('.editor')).toHaveClass(['editor given wide', 'editor given wide'])
  await expect(page.locator('main')).toHaveClass('root')
  for (const editor of await page.locator('.editor').all())
    await expect(editor).toHaveAttribute('style', 'color: red; top: 5px;')
})

test('v-model binds several fields, and .live sends the change', async ({ open }) => {
  class Range extends Component {
    @Modelable() from = 0
    @Modelable() @Reactive() upTo = 0

    @Action() double() {
      this.upTo *= 2
    }

    render(): View {
      return html`<p><input id="from" v-model.number="from"><input id="to" v-model.number="upTo"><a @click="double()">×2</a></p>`
    }
  }
  class Parent extends Component {
    @State() price = { low: 1, high: 9 }

    @Action() clear() {
      this.price = { low: 0, high: 100 }
    }

    render(): View {
      return html`
        <main>
          <livue:range v-model="price.low" v-model:up-to.live="price.high" />
          <output>{{ price.low }} {{ price.high }} ${this.price.high}</output>
          <button @click="clear()">Clear</button>
        </main>`
    }
  }
  const { page } = await open(Parent, { components: { Range } })
  await expect(page.locator('#to')).toHaveValue('9')
  await page.fill('#from', '2')
  await page.fill('#to', '20')
  await expect(page.locator('output')).toHaveText('2 20 20')
  await page.click('a')
  await expect(page.locator('output')).toHaveText('2 40 40')
  await page.click('button')
  await expect(page.locator('#from')).toHaveValue('0')
  await expect(page.locator('#to')).toHaveValue('100')
})
