import { Action, Component, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

class Misspelt extends Component {
  @State() title = ''
  @State() saves = 0
  @Action() save() {
    this.saves++
  }
  render() {
    return html`
      <div>
        <input v-model.lvie="title">
        <p>{{ titel }} {{ fromPlugin }}</p>
        <button @click="save()">Saved ${this.saves}</button>
      </div>`
  }
}

const addPlugin = (page) =>
  page.addInitScript(() =>
    document.addEventListener('livue:init', () =>
      LiVue.setup((app) => (app.config.globalProperties.fromPlugin = 'plugged')),
    ),
  )

test("the overlay shows unknown names and modifiers once, and not a plugin's names", async ({ open }) => {
  const { page } = await open(Misspelt, { errorOverlay: true, before: addPlugin })
  const overlay = page.locator('#livue-overlay')
  await expect(overlay).toContainText('nothing named "titel". Did you mean "title"?')
  await expect(overlay.getByText(/no modifier "lvie"/)).not.toContainText('fromPlugin')
  await expect(overlay.getByText(/^> *\d+ \|/)).toContainText('v-model.lvie')

  await page.getByRole('button', { name: 'Close' }).click()
  for (const saves of [0, 1]) await page.getByRole('button', { name: `Saved ${saves}` }).click()
  await expect(page.getByRole('button', { name: 'Saved 2' })).toBeVisible()
  await expect(overlay).toHaveCount(0)
})
