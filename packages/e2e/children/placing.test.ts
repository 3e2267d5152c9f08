import { Action, Component, State, component, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

class Badge extends Component {
  @State() count = 0
  @State() isActive = false
  @Action() bump() {
    this.count++
  }
  render() {
    return html`<b>{{ count }} {{ isActive }} {{ livue.$parent.$name }} {{ size }}</b>
      @script
      <script>
      const local = reactive({ size: 0 })
      watchEffect(() => (local.size = count.value * 2))
      onUnmounted(() => (window.gone = (window.gone ?? 0) + 1))
      return { size: computed(() => local.size) }
      </script>
      @endscript`
  }
}

class Board extends Component {
  @State() isShown = true
  render() {
    const badges = html`<livue:badge :count="1" is-active ref="tag" />
      @livue('badge', { count: 2 }, { ref: 'directive' })
      ${component(Badge, { count: 3 }, { ref: 'typed' })}`
    return html`<div>${this.isShown && badges}<p>{{ Object.keys(livue.refs).join() }}</p></div>`
  }
}

test('a tag, @livue and component() place a child alike, and its ref ends with it', async ({ open }) => {
  const { page } = await open(Board, { components: { Badge } })
  await expect(page.locator('p')).toHaveText('tag,directive,typed')
  await page.evaluate(`Promise.all(Object.values(LiVue.first().refs).map((child) => child.call('bump')))`)
  await expect(page.locator('b')).toHaveText(['2 true subject 4', '3 false subject 6', '4 false subject 8'])
  await page.evaluate(`LiVue.first().toggle('isShown')`)
  await expect(page.locator('p')).toHaveText('')
  expect(await page.evaluate('gone')).toBe(3)
})
