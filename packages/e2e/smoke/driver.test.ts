import { Component, html } from 'livue/server'
import { expect } from 'vitest'
import { inEachEngine } from '../support/engines/index.js'

class Fields extends Component {
  render() {
    return html`<form><input id="first"><input id="second"></form>`
  }
}

inEachEngine((test) => {
  test('the driver types, presses keys, and reports what a page logs or is refused', async ({
    open,
    logged,
  }) => {
    const { page } = await open(Fields)
    await page.type('#second', 'Ab c!')
    await page.press('Backspace')
    await page.press('Shift+Tab')
    await page.type('#first', 'gone')
    await page.press('Control+a')
    await page.type('#first', 'x')
    await page.expectValue('input', ['x', 'Ab c'])

    await page.evaluate(`console.warn('careful')`)
    await page.evaluate(
      `document.body.insertAdjacentHTML('beforeend', '<button onclick="ran = 1">Run</button>')`,
    )
    await page.click('button')
    await expect.poll(() => logged.length, { timeout: 20_000 }).toBe(2)
    expect(logged.splice(0)).toEqual(['careful', expect.stringMatching(/^CSP: script-src/)])
  })
})
