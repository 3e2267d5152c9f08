import type { Page } from '@playwright/test'
import { Action, Component, Guarded, LiVueError, html, type View } from 'livue/server'
import { expect } from '../support/browser.js'

/** Lists of ids that stand for a database, and a component that shows them with `view`. */
export function board(lists: Record<string, number[]>, view: (lists: Record<string, number[]>) => View) {
  const calls: unknown[][] = []
  const server = { lists, calls, answer: 'agree' as 'agree' | 'ignore' | 'fail' }
  class Board extends Component {
    @Guarded() list = 'a'
    @Action() move(...params: [id: number, index: number, from?: unknown]) {
      this.moveTo(this.list, ...params)
    }
    @Action() moveTo(list: string, ...params: [id: number, index: number, from?: unknown]) {
      const [id, index] = params
      calls.push(params)
      if (server.answer === 'fail') throw new LiVueError('board.locked', 'Locked.', 409)
      if (server.answer === 'ignore') return
      for (const name in lists) lists[name] = lists[name]!.filter((one) => one !== id)
      lists[list]!.splice(index, 0, id)
    }
    render() {
      return html`<div>${view(lists)}</div>`
    }
  }
  return { Board, server }
}

export const rows = (ids: number[] = []) =>
  ids.map((id) => html`<li :key="${id}" v-sort-item="${id}" id="r${id}" style="height: 40px">row ${id}</li>`)

export const expectOrder = (page: Page, order: string, list = 'ul') =>
  expect
    .poll(() => page.$$eval(`${list} > [id^=r]`, (all) => all.map(({ id }) => id.slice(1)).join(' ')))
    .toBe(order)

/** Waits until the library has taken every list. */
export const whenSortable = (page: Page, lists = 'ul') =>
  page.waitForFunction(
    (selector) =>
      [...document.querySelectorAll(selector)].every((list) =>
        Object.keys(list).some((key) => key.startsWith('Sortable')),
      ),
    lists,
  )

export async function pointIn(page: Page, selector: string, down = 0.5) {
  const box = (await page.locator(selector).first().boundingBox())!
  return { x: box.x + Math.min(box.width / 2, 20), y: box.y + box.height * down }
}

export async function pickUp(page: Page, selector: string) {
  await whenSortable(page)
  const { x, y } = await pointIn(page, selector)
  await page.mouse.move(x, y)
  await page.mouse.down()
  await page.mouse.move(x + 8, y, { steps: 2 })
  await expect(page.locator('.livue-sort-ghost')).toHaveCount(1)
}

/** Moves the held row over an element, until the list has this order. */
export async function dragOver(page: Page, selector: string, order: string, list = 'ul') {
  const { x, y } = await pointIn(page, selector)
  await expect(async () => {
    await page.mouse.move(x + 1, y)
    await page.mouse.move(x, y)
    const shown = await page.$$eval(`${list} > [id^=r]`, (all) => all.map(({ id }) => id.slice(1)))
    expect(shown.join(' ')).toBe(order)
  }).toPass({ timeout: 12_000 })
}

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key)
}
