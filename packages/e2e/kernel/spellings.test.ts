import { Action, Component, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

class Booking extends Component {
  @State() day = new Date('2030-02-03')
  @State() start = new Date('2030-02-03T07:08:09.123Z')
  @State() type = 'date'

  @Action() postpone() {
    this.day.setUTCDate(this.day.getUTCDate() + 1)
  }

  render() {
    return html`
      <div>
        <input id="day" type="date" v-model="day"> <input id="bound" :type="type" v-model="day">
        <input id="start" type="datetime-local" v-model="start">
        <input id="exact" type="datetime-local" step="1" v-model="start">
        <button @click="postpone()">Postpone</button> <output>${this.day} ${this.start}</output>
      </div>`
  }
}

test('date controls show and write a Date', async ({ open }) => {
  const { page, url } = await open(Booking)
  const shown = () =>
    page.locator('input').evaluateAll((all) => all.map((one) => (one as HTMLInputElement).value))
  const first = ['2030-02-03', '2030-02-03', '2030-02-03T07:08', '2030-02-03T07:08:09']
  expect(await shown()).toEqual(first)
  const served = await (await fetch(url)).text()
  expect(Array.from(served.matchAll(/<input [^>]*value="(.*?)"/g), ([, value]) => value)).toEqual(first)

  await page.fill('#day', '2031-05-06')
  await page.fill('#start', '2031-05-06T10:00')
  await page.click('button')
  await expect(page.locator('output')).toHaveText('2031-05-07T00:00:00.000Z 2031-05-06T10:00:00.000Z')
  expect(await shown()).toEqual(['2031-05-07', '2031-05-07', '2031-05-06T10:00', '2031-05-06T10:00'])
})

test('an action may have the name of a keyword', async ({ open }) => {
  class Tasks extends Component {
    @State() log: unknown[] = []
    @State() flags: Record<string, boolean> = { a: true }

    @Action() delete(ids: unknown) {
      this.log.push(ids)
    }

    @Action() export() {
      return 'file'
    }

    render() {
      return html`
        <div>
          <button @click="delete(${7}); delete([1, (2)]); new Set().delete(1); delete flags.a">Delete</button>
          <a @click="export().then((name) => log.push(name))">Export</a>
          <output>{{ JSON.stringify([log, flags]) }}</output>
        </div>`
    }
  }
  const { page } = await open(Tasks)
  await page.click('button')
  await expect(page.locator('output')).toHaveText('[[7,[1,2]],{}]')
  await page.click('a')
  await expect(page.locator('output')).toHaveText('[[7,[1,2],"file"],{}]')
})

test('a handler may await an action', async ({ open }) => {
  class Doubler extends Component {
    @State() results: number[] = []

    @Action() double(number: number) {
      return number * 2
    }

    render() {
      return html`
        <div>
          <button v-for="n in 1" @click="results.push(await double(n))">One</button>
          <button @click="const { type } = $event; const value = await double(${4}); results.push(type.length, value)">Two</button>
          <button @click="async () => results.push(await double(5))">Three</button>
          <output>{{ results.join() }}</output>
        </div>`
    }
  }
  const { page } = await open(Doubler)
  for (const [name, shown] of [
    ['One', '2'],
    ['Two', '2,5,8'],
    ['Three', '2,5,8,10'],
  ] as const) {
    await page.getByText(name).click()
    await expect(page.locator('output')).toHaveText(shown)
  }
})
