// The browser's own prompt before a reload or closing, which each engine shows in its own way.
import { Action, Component, State, html } from 'livue/server'
import { expect } from 'vitest'
import { inEachEngine } from '../support/engines/index.js'

class Draft extends Component {
  @State() text = ''
  @Action() save() {}
  render() {
    return html`<form v-confirm-leave @submit.prevent="save()">
      <input v-model="text"><button>Save</button><output>{{ livue.hasUnsaved }}</output>
    </form>`
  }
}

/** WebKit's driver hides the prompt, so the page notes whether it asked for one. */
const NOTE_REQUESTS = `addEventListener('beforeunload', (event) => { localStorage.asked = event.defaultPrevented })`
const RELOAD = '(window.isOld = true, void setTimeout(() => location.reload()))'
const HAS_RELOADED = '[window.livueStarted && !window.isOld, localStorage.asked]'
const PATIENCE = { timeout: 20_000 }

inEachEngine((test, engine) => {
  test('a reload asks while the form is unsaved, and not once it is saved', async ({ open }) => {
    const { page } = await open(Draft)
    let prompts = 0
    const isPromptShown = page.onLeavePrompt(() => (prompts++, false))
    await page.evaluate(NOTE_REQUESTS)
    await page.type('input', 'saved')
    await page.expectText('output', 'true')
    await page.click('button')
    await page.expectText('output', 'false')
    await page.evaluate(RELOAD)
    await page.expectResult(HAS_RELOADED, [true, 'false'])

    await page.evaluate(NOTE_REQUESTS)
    await page.type('input', '!')
    await page.evaluate(RELOAD)
    if (isPromptShown) {
      await expect.poll(() => prompts, PATIENCE).toBe(1)
      await page.expectResult(`window.isOld && document.querySelector('input').value.endsWith('!')`, true)
    } else await page.expectResult(HAS_RELOADED, [true, 'true'])
    expect(prompts).toBe(isPromptShown ? 1 : 0)
  })

  // WebKit's driver closes a window without `beforeunload`.
  test.skipIf(engine === 'WebKit')('closing the window asks while the form is unsaved', async ({ open }) => {
    const { page } = await open(Draft)
    let prompts = 0
    page.onLeavePrompt(() => ++prompts > 0)
    await page.type('input', 'draft')
    await page.close()
    await expect.poll(() => prompts, PATIENCE).toBe(1)
  })
})
