import { Action, Component, Island, State, component, html, type View } from 'livue/server'
import { expect, test } from '../support/browser.js'

class Tally extends Component {
  @State() count = 0

  @Action() add() {
    this.count++
  }

  render() {
    return html`<button id="tally" @click="add()">${this.count}</button>`
  }
}

@Island()
class Apart extends Tally {}

const components = { tally: Tally, apart: Apart }

function parentOf(content: (isOn: boolean) => unknown) {
  return class extends Component {
    @State() isOn = true
    @State() isOpen = true

    render(): View {
      return html`
        <div>
          <button id="switch" @click="livue.toggle('isOn')">${String(this.isOn)}</button>
          <button id="fold" @click="isOpen = !isOpen">Fold</button>
          <p v-if="isOpen">${content(this.isOn)}</p>
        </div>`
    }
  }
}

const SHAPES: Record<string, (isOn: boolean) => unknown> = {
  alone: (isOn) => isOn && component(Tally),
  'in a template': (isOn) => isOn && html`<b><livue:tally /></b>`,
  'in a list': (isOn) => isOn && [component(Tally, {}, { key: 1 })],
  'in turn with text': (isOn) => html`<b>Now: ${isOn ? component(Tally) : 'nothing'}</b>`,
  'as an island': (isOn) => isOn && component(Apart),
}

for (const [shape, content] of Object.entries(SHAPES)) {
  test(`a child that comes back ${shape} starts afresh, and works`, async ({ open }) => {
    const { page } = await open(parentOf(content), { components })
    const tally = page.locator('#tally')
    // The second time it goes and comes while a v-if hides its place.
    for (const folds of [false, true]) {
      await tally.click()
      await expect(tally).toHaveText('1')
      if (folds) await page.click('#fold')
      for (const shown of ['false', 'true']) {
        await page.click('#switch')
        await expect(page.locator('#switch')).toHaveText(shown)
      }
      if (folds) await page.click('#fold')
      await expect(tally).toHaveText('0')
    }
  })
}
