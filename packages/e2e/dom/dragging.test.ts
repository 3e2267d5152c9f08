import fc from 'fast-check'
import { Action, Component, State, html } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'

class Card extends Component {
  @State() name = ''
  render() {
    return html`<li id="${this.name}">${this.name}</li>`
  }
}

const ROWS = {
  'on one line': (name: string) => html`<li key="${name}" id="${name}">${name}</li>`,
  'after a line break': (name: string) => html`
    <li key="${name}" id="${name}">${name}</li>
  `,
  'a child component': (name: string) => html`<livue:card key="${name}" name="${name}" />`,
}

const boardOf = (row: (name: string) => unknown) =>
  class extends Component {
    @State() lists = [['a', 'b', 'c'], ['d', 'e'], []]
    @Action() save(lists: string[][]) {
      this.lists = lists
    }
    render() {
      return html`<main>${this.lists.map((list) => html`<ul>${list.map(row)}</ul>`)}</main>`
    }
  }

const LISTS = `[...document.querySelectorAll('ul')].map((list) => [...list.children].map(({ id }) => id))`
const drag = (name: string, list: number, index: number) => `{
  const [card, list] = [document.getElementById('${name}'), document.querySelectorAll('ul')[${list}]]
  list.insertBefore(card, [...list.children].filter((other) => other !== card)[${index}] ?? null)
}`
const save = (lists: string[][]) => `LiVue.first().call('save', [${JSON.stringify(lists)}])`

test.for(Object.entries(ROWS))(
  'whatever is dragged and whatever the server decides, the lists are the server’s: a row %s',
  async ([, row], { open }) => {
    const { page } = await open(boardOf(row), { components: { card: Card } })
    const move = fc.tuple(fc.constantFrom('a', 'b', 'c', 'd', 'e'), fc.nat(2), fc.nat(3))
    const steps = fc.sample(fc.tuple(move, fc.constantFrom('agrees', 'refuses', 'differs'), move), {
      seed: 14,
      numRuns: 40,
    })
    let lists = [['a', 'b', 'c'], ['d', 'e'], []]
    for (const [dragged, answer, other] of steps) {
      if (answer !== 'refuses') {
        const [name, list, index] = answer === 'agrees' ? dragged : other
        lists = lists.map((names) => names.filter((one) => one !== name))
        lists[list].splice(index, 0, name)
      }
      await page.evaluate(`${drag(...dragged)}; ${save(lists)}`)
      expect(await page.evaluate(LISTS), `${dragged.join()} ${answer}`).toEqual(lists)
    }
  },
)

test('a row stays where it is dragged while the pointer is down and until the server answers, and goes back if the request fails', async ({
  open,
  logged,
}) => {
  const { page } = await open(boardOf(ROWS['after a line break']))
  await page.mouse.down()
  await page.evaluate(drag('a', 1, 0))
  await page.evaluate('LiVue.first().$refresh()')
  await page.mouse.move(30, 30)
  await page.evaluate(drag('a', 1, 1))
  await page.evaluate(save([['a', 'c'], ['d', 'e'], ['b']]))
  expect(await page.evaluate(LISTS)).toEqual([['c'], ['d', 'a', 'e'], ['b']])

  await page.mouse.up()
  await page.route('**/livue/update', (route) => route.fulfill({ status: 403, json: { error: 'Not yours' } }))
  const updates = await gate(page)
  await page.evaluate(`void ${save([['c'], ['d', 'a', 'e'], ['b']])}.catch(() => {})`)
  await updates.held()
  expect(await page.evaluate(LISTS)).toEqual([['c'], ['d', 'a', 'e'], ['b']])
  updates.open()
  await expect.poll(() => page.evaluate(LISTS)).toEqual([['a', 'c'], ['d', 'e'], ['b']])
  expect(logged.splice(0).join()).toContain('Not yours')
})
