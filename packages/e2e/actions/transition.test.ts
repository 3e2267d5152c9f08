import type { Page } from '@playwright/test'
import { Action, Component, State, Transition, html } from 'livue/server'
import { expect, test } from '../support/browser.js'
import { NONCE } from '../support/site.js'

class Wizard extends Component {
  @State() step = 1
  @Transition({ type: 'forward' }) next() {
    this.step++
  }
  @Transition({ type: 'backward' }) back() {
    this.step--
  }
  @Transition({ type: 'zoom' }) zoom() {
    this.step *= 10
  }
  @Transition({ skip: true }) jump() {
    this.step = 7
  }
  @Action() plain() {
    this.step++
  }
  render() {
    return html`<h1>${this.step}</h1>`
  }
}

/** Notes, for each transition, the text before it and what then animates. */
const before = (page: Page) =>
  page.addInitScript(`{
    window.seen = []
    const start = document.startViewTransition.bind(document)
    document.startViewTransition = (update) => {
      const note = { from: document.querySelector('h1').textContent }
      seen.push(note)
      const transition = (window.latest = start(update))
      transition.ready.then(() => {
        const enter = document.getAnimations().find(({ effect }) => effect.pseudoElement === '::view-transition-new(livue)')
        Object.assign(note, { html: document.documentElement.className, types: [...transition.types], enters: enter.effect.getKeyframes()[0].translate })
      }, () => {})
      return transition
    }
  }`)

const call = (page: Page, method: string) =>
  page.evaluate(`LiVue.first().call('${method}').then(() => window.latest?.finished)`)

test('only actions with a transition start one, and it leaves nothing behind', async ({ open }) => {
  const { page } = await open(Wizard, {
    before,
    csp: `default-src 'self'; script-src 'self' 'nonce-${NONCE}'; style-src 'nonce-${NONCE}'`,
  })
  for (const method of ['next', 'plain', 'back', 'zoom', 'jump']) await call(page, method)
  await expect(page.locator('h1')).toHaveText('7')
  expect(await page.evaluate('seen')).toEqual([
    { from: '1', html: 'livue-transition-forward', types: ['forward'], enters: '48px' },
    { from: '3', html: 'livue-transition-backward', types: ['backward'], enters: '-48px' },
    { from: '2', html: 'livue-transition-zoom', types: ['zoom'] },
  ])
  expect(
    await page.evaluate('[document.documentElement.className, document.adoptedStyleSheets.length]'),
  ).toEqual(['', 0])
})

test('the replies of one request share a transition, and quick calls all land', async ({ open }) => {
  const { page } = await open(html`<livue:wizard /><livue:wizard />`, { before, components: { Wizard } })
  await page.evaluate(`Promise.all(LiVue.all().map((livue) => livue.call('next')))`)
  await expect(page.locator('h1')).toHaveText(['2', '2'])
  expect(await page.evaluate('seen.length')).toBe(1)
  await page.evaluate(`LiVue.first().call('next').then(() => LiVue.first().call('next'))`)
  await expect(page.locator('h1')).toHaveText(['4', '2'])
  await expect(page.locator('html')).not.toHaveClass(/livue/)
})

test('with reduced motion, or no View Transitions API, the update is instant', async ({ open }) => {
  const { page } = await open(Wizard, { before })
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await call(page, 'next')
  await page.emulateMedia({ reducedMotion: 'no-preference' })
  await page.evaluate('document.startViewTransition = undefined')
  await call(page, 'next')
  await expect(page.locator('h1')).toHaveText('3')
  expect(await page.evaluate('seen')).toEqual([])
})
