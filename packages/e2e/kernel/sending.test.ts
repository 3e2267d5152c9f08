import { Action, Component, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

class Desk extends Component {
  @State() isTicked = false
  @State() heard = []
  @Action() hear(name) {
    this.heard.push(`${name}:${this.isTicked}`)
  }
  render() {
    return html`<div>
      <p @click="hear('around')"><button id="plain" @click="hear('button')">Plain</button></p>
      <p><button id="stopped" @click.stop="hear('stopped')">Stopped</button></p>
      <label id="label" @click.self="hear('label')">Tick <input type="checkbox" v-model="isTicked" @click="hear('box')"></label>
      <form @submit.prevent="hear('submit')"><button id="submit" @click="hear('click')">Submit</button></form>
      <output>{{ heard.join() }}</output>
    </div>`
  }
}

/** Notes, for each request, whether it left before a timer that was set as the click began. */
const WATCH = `{
  const { fetch } = window
  let hasTimerRun = false
  window.sent = []
  addEventListener('click', () => ((hasTimerRun = false), setTimeout(() => (hasTimerRun = true))), true)
  window.fetch = (...given) => (sent.push(hasTimerRun ? 'late' : 'early'), fetch(...given))
}`

test.for([
  ['#plain', 'button:false,around:false', 'early'],
  ['#submit', 'click:false,submit:false', 'early'],
  ['#stopped', 'stopped:false', 'late'],
  ['input', 'box:true', 'late'],
  ['#label', 'label:true,box:true', 'late'],
])('all that a click on %s sets off travels in one request', async ([selector, heard, when], { open }) => {
  const { page } = await open(html`<livue:desk />`, { components: { desk: Desk } })
  await page.evaluate(WATCH)
  await page.click(selector, { position: { x: 4, y: 4 } })
  await expect(page.locator('output')).toHaveText(heard)
  expect(await page.evaluate('sent')).toEqual([when])
})
