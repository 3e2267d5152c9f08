// Random sequences of what users and networks do. A failure prints the seed and the steps.
import type { Page } from '@playwright/test'
import { Action, Component, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'
import { NOTICE, UPDATE, forgetFailures, whenGuarded } from './support.js'

const SEEDS = process.env.MODEL_SEEDS?.split(',').map(Number) ?? [1, 2, 3]
const STEPS = 40
const TEXTS = ['now', 'paused', 'left', 'a', 'b', 'c']

/** A linear congruential generator. */
function createRandom(seed: number) {
  const next = () => (seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32
  return <Item>(items: readonly Item[]): Item => items[Math.floor(next() * items.length)]
}

function createBoard() {
  const database = {
    form: { now: '', paused: '', left: '', isOn: false },
    notes: { a: '', b: '', c: '' } as Record<string, string>,
    isDone: false,
    clicks: [] as number[],
  }
  class Board extends Component {
    @State() form = { ...database.form }
    @State() notes = { ...database.notes }
    @State() order = ['a', 'b', 'c']
    updated(field: 'form' | 'notes') {
      Object.assign(database[field], this[field])
    }
    @Action() count(click: number) {
      database.clicks.push(click)
    }
    @Action() rotate() {
      this.order.push(this.order.shift()!)
    }
    @Action() setDone(isDone: boolean) {
      database.isDone = isDone
    }
    render() {
      return html`<div>
        <form @submit.prevent>
          <input id="now" v-model.live="form.now"><input id="paused" v-model.live.debounce.60ms="form.paused">
          <input id="left" v-model.live.blur="form.left"><input id="on" type="checkbox" v-model.live="form.isOn">
          <button id="reset" type="reset">Reset</button>
        </form>
        <input id="done" type="checkbox" checked="${database.isDone}" @change="setDone($event.target.checked)">
        <button id="count" @click="count(++window.clicks)">Count</button><button id="rotate" @click="rotate()">Rotate</button>
        ${this.order.map((id) => html`<p key="${id}"><input id="${id}" v-model.live="notes[${id}]"></p>`)}
      </div>`
    }
  }
  return { Board, database }
}

const FATES = ['answered', 'answered', 'answered', 'slow', 'slow', 'request lost', 'reply lost'] as const

/** Gives each request a random fate. A slow reply waits for `release`. */
async function disturb(page: Page, pick: ReturnType<typeof createRandom>) {
  const slow: (() => void)[] = []
  const network = { isCalm: false, isOffline: false, release: () => slow.splice(0).forEach((go) => go()) }
  await page.route(UPDATE, async (route) => {
    const fate = network.isOffline ? 'request lost' : network.isCalm ? 'answered' : pick(FATES)
    if (fate === 'request lost') return route.abort()
    const response = await route.fetch()
    if (fate === 'slow' && !network.isCalm) await new Promise<void>((resolve) => slow.push(resolve))
    return fate === 'reply lost' ? route.abort() : route.fulfill({ response })
  })
  return network
}

test.for(SEEDS)(
  'the controls, the state and the server agree, or a notice shows: seed %i',
  async (seed, { open, logged }) => {
    const { Board, database } = createBoard()
    const { page } = await open(Board)
    await whenGuarded(page)
    await page.evaluate('window.clicks = 0, LiVue.configure({ retries: 1 })')
    const network = await disturb(page, createRandom(seed + 1000))
    const pick = createRandom(seed)
    const wanted = { ...Object.fromEntries(TEXTS.map((id) => [id, ''])), isOn: false }
    const setOffline = (isOffline: boolean) => page.context().setOffline((network.isOffline = isOffline))
    let clicks = 0

    async function type() {
      const [id, key] = [pick(TEXTS), pick(['x', 'y', 'Backspace'])]
      await page.press(`#${id}`, 'End')
      await page.keyboard.press(key)
      wanted[id] = key === 'Backspace' ? wanted[id].slice(0, -1) : wanted[id] + key
    }
    const steps = {
      type,
      typeMore: type,
      typeOn: type,
      tick: () => ((wanted.isOn = !wanted.isOn), page.click('#on')),
      choose: () => page.click('#done'),
      count: () => (clicks++, page.click('#count')),
      reorder: () => page.click('#rotate'),
      reset: () => (
        Object.assign(wanted, { now: '', paused: '', left: '', isOn: false }),
        page.click('#reset')
      ),
      answer: network.release,
      goOffline: () => setOffline(pick([true, false])),
      goOnline: () => setOffline(false),
    }
    const taken: string[] = []
    while (taken.length < STEPS) await steps[taken[taken.push(pick(Object.keys(steps))) - 1]]()

    await page.focus('#count')
    network.isCalm = true
    network.release()
    await setOffline(false)

    // Edits always arrive, whatever happened to their first requests.
    const { now, paused, left, isOn, ...notes } = wanted as Record<string, unknown>
    const data = { form: { now, paused, left, isOn }, notes }
    const look = async () => ({
      ...(await page.evaluate<object>(`{
      const { state, loading, dirtyFields } = LiVue.first()
      const texts = ${JSON.stringify(TEXTS)}.map((id) => [id, document.getElementById(id).value])
      ;({
        controls: { ...Object.fromEntries(texts), isOn: document.getElementById('on').checked },
        state: JSON.parse(JSON.stringify({ form: state.form, notes: state.notes })),
        isAtRest: !loading && dirtyFields.size === 0,
      })
    }`)),
      server: { form: database.form, notes: database.notes },
    })
    await expect
      .poll(look, { message: taken.join(), timeout: 25_000 })
      .toEqual({ controls: wanted, state: data, server: data, isAtRest: true })
    await expect(page.locator('[data-livue-notice=unsent]')).toHaveCount(0)

    // An action runs at most once. If one is missing, the user has been told.
    expect(new Set(database.clicks).size).toBe(database.clicks.length)
    const agrees = database.clicks.length === clicks && (await page.isChecked('#done')) === database.isDone
    if (!agrees) await expect(page.locator(NOTICE), taken.join()).toBeVisible()
    await page.unrouteAll({ behavior: 'ignoreErrors' })
    forgetFailures(logged)
  },
)
