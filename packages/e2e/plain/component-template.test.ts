import { Component, html } from 'livue/server'
import { expect, test } from './support.js'

const SETUP = `<script>LiVue.setup((app) => app.component('fold-out', {
  props: ['title'],
  emits: ['opened'],
  data: () => ({ isOpen: false }),
  components: { Arrow: { props: ['down'], template: '<i>{{ down ? "v" : ">" }}</i>' } },
  mounted() { this.$refs.button.focus() },
  template: \`
    <section>
      <button ref="button" @click="isOpen = !isOpen; $emit('opened', title)"><Arrow :down="isOpen" /> {{ title }}</button>
      <slot v-if="isOpen" :letter-count="title.length" unit="letters" />
      <footer><slot name="foot">No foot</slot></footer>
    </section>\`,
}))</script>`

test('livue.js renders the template option of a Vue component, with slots, refs and events', async ({
  openPlain,
}) => {
  const { page } = await openPlain(`${SETUP}<div x-data="{ last: '' }">
    <fold-out id="a" title="Maps" @opened="last = $event" v-slot="own"><p x-text="own.letterCount + ' ' + own.unit"></p></fold-out>
    <fold-out id="b" title="Rail"><template #foot><b x-text="'After ' + last"></b></template></fold-out>
  </div>`)
  await expect(page.locator('#a')).toHaveText('> MapsNo foot')
  await expect(page.locator('#b button')).toBeFocused()
  await page.click('#a button')
  await expect(page.locator('#a')).toHaveText('v Maps4 lettersNo foot')
  await expect(page.locator('#b')).toHaveText('> RailAfter Maps')
})

test("a page's own app can use window.Vue with a template in the page", async ({ openPlain }) => {
  const { page } = await openPlain(`<div id="app"><input v-model="name"><p>Hello, {{ name }}</p></div>
    <script>Vue.createApp({ setup: () => ({ name: Vue.ref('you') }) }).mount('#app')</script>`)
  await expect(page.locator('p')).toHaveText('Hello, you')
  await page.fill('input', '{{ 6*7 }}')
  await expect(page.locator('p')).toHaveText('Hello, {{ 6*7 }}')
})

test('the injected script says that it cannot compile a template', async ({ open, logged }) => {
  class Host extends Component {
    render() {
      return html`<p>Before <my-badge /></p>`
    }
  }
  const { page } = await open(Host, {
    before: (tab) =>
      tab.addInitScript(
        `addEventListener('livue:init', () => LiVue.setup((app) => app.component('my-badge', { template: '<b>New</b>' })))`,
      ),
  })
  await expect(page.locator('p')).toHaveText('Before')
  expect(logged.splice(0)).toEqual([
    expect.stringContaining('Give it a render function, or load the full runtime'),
  ])
})
