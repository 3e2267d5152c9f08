import { Action, Component, State, html } from 'livue/server'
import { expect } from 'vitest'
import { inEachEngine } from '../support/engines/index.js'
import { REWRITERS } from './other-code.js'

class Rows extends Component {
  @State() names = ['a', 'b', 'c', 'd']
  @Action() order(names: string) {
    this.names = names.split('')
  }
  render() {
    return html`<ul>${this.names.map(
      (name, index) => html`
        <li key="${name}" id="${name}"><b>${name}</b> is ${index}<input @blur="window.blurs++">
          ${name === 'a' && html`<iframe src="/frame"></iframe><textarea rows="2">${'\n'.repeat(30)}</textarea>`}</li>`,
    )}</ul>`
  }
}

const IDS = `[...document.querySelectorAll('li')].map(({ id }) => id).join('')`

inEachEngine((test) => {
  test('a row that moves keeps the focus, the caret, its scroll and its frame', async ({ open }) => {
    const { page } = await open(Rows, { routes: (app) => app.get('/frame', (c) => c.text('frame')) })
    const frame = `document.querySelector('iframe').contentWindow`
    await page.expectResult(`${frame}.location.pathname`, '/frame')
    await page.type('#a input', 'typed')
    await page.evaluate(
      `(window.blurs = 0, ${frame}.isFirst = true, document.querySelector('textarea').scrollTop = 50, document.activeElement.setSelectionRange(1, 3))`,
    )
    for (const order of ['bcda', 'abcd', 'dcba', 'cabd']) {
      await page.evaluate(`LiVue.first().call('order', '${order}')`)
      expect(
        await page.evaluate(
          `[${IDS}, document.activeElement.parentNode.id, document.activeElement.selectionEnd, blurs, ${frame}.isFirst, document.querySelector('textarea').scrollTop]`,
        ),
      ).toEqual([order, 'a', 3, 0, true, 50])
    }
  })

  test('a row that moves without the focus keeps its frame', async ({ open }) => {
    const { page } = await open(Rows, { routes: (app) => app.get('/frame', (c) => c.text('frame')) })
    const frame = `document.querySelector('iframe').contentWindow`
    await page.expectResult(`${frame}.location.pathname`, '/frame')
    await page.evaluate(`${frame}.isFirst = true`)
    for (const order of ['bcda', 'abcd', 'dcba', 'cabd', 'bdac', 'ab']) {
      await page.evaluate(`LiVue.first().call('order', '${order}')`)
      expect(await page.evaluate(`[${IDS}, ${frame}.isFirst]`)).toEqual([order, true])
    }
  })

  test('an update shows after a translator and a drag library', async ({ open }) => {
    const { page } = await open(Rows, { routes: (app) => app.get('/frame', (c) => c.text('frame')) })
    await page.evaluate(`void (${REWRITERS})`)
    await page.evaluate(
      `(rewriters.merge(document.body), b.parentNode.prepend(d), LiVue.first().call('order', 'dbc'))`,
    )
    await page.expectText('li', ['d is 0', 'b is 1', 'c is 2'])
  })

  test('a native template is current', async ({ open }) => {
    class Stamp extends Component {
      @State() n = 1
      @Action() next() {
        this.n++
      }
      render() {
        const { n } = this
        return html`<div><template><b title="${n}">${n}</b>${n > 1 && html`<i>more</i>`}</template><template>${n}</template>${n > 1 && html`<template><u>${n}</u></template>`}</div>`
      }
    }
    const { page } = await open(Stamp)
    const contents = `[...document.querySelectorAll('template')].map((one) => one.childNodes.length + one.innerHTML.replace(/<!--.*?-->/g, ''))`
    expect(await page.evaluate(contents)).toEqual(['0<b title="1">1</b>', '01'])
    await page.evaluate(`LiVue.first().call('next')`)
    expect(await page.evaluate(contents)).toEqual(['0<b title="2">2</b><i>more</i>', '02', '0<u>2</u>'])
  })
})
