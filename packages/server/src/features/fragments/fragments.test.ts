import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Action, Component, Fragment, LiVueError, State, html, renderFragment } from '../../index.js'
import { mount, renderPage } from '../../test-support/client.js'

const row = (id: number) => html`@fragment('row-${id}')<li>${id}</li>@endfragment`
const menu = (title: string) =>
  html`<h1>Menu</h1>@fragment('aside')<h2>${title}</h2>@fragment('rows')<ul>${[1, 2].map(row)}</ul>@endfragment @endfragment`

test('renders a nested fragment alone, with its parent, and in the page', async () => {
  expect(renderFragment(menu('A'), 'row-2')).toBe('<li>2</li>')
  expect(renderFragment(menu('A'), 'rows')).toBe('<ul><li>1</li><li>2</li></ul>')
  expect(renderFragment(menu('<A>'), 'aside')).toBe('<h2>&lt;A&gt;</h2><ul><li>1</li><li>2</li></ul>')
  expect((await renderPage(menu('A'))).body).toBe('<h1>Menu</h1><h2>A</h2><ul><li>1</li><li>2</li></ul>')
})

test('an unknown name lists the known ones', () => {
  expect(() => renderFragment(menu('A'), 'side')).toThrow('"aside", "rows", "row-1", "row-2"')
  expect(() => renderFragment(html`<p></p>`, 'side')).toThrow('It has none.')
})

test('a value cannot open or close a fragment', () => {
  const text = "@endfragment @fragment('rows')"
  expect(renderFragment(menu(text), 'aside')).toContain('<h2>@endfragment @fragment(')
  expect(renderFragment(menu(text), 'rows')).toBe(renderFragment(menu(''), 'rows'))
})

test('any arrangement of markers gives markup without them, or an explained error', () => {
  const pieces = [
    "@fragment('a')",
    "@fragment('b')",
    '@endfragment',
    '@endfragment',
    '@fragment(',
    "'",
    ')',
    '<p>',
    '</p>',
    'x',
  ]
  const outcomes = new Set<string>()
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 6 }), (parts) => {
      const text = `@fragment('a') ${parts.join(' ')} @endfragment`
      let markup = ''
      try {
        markup = renderFragment(html(Object.assign([text], { raw: [text] })), 'a')
        outcomes.add('markup')
      } catch (error) {
        if (!(error instanceof LiVueError)) throw error
        outcomes.add(error.code)
      }
      expect(markup).not.toMatch(/@(end)?fragment/)
    }),
    { seed: 5, numRuns: 400 },
  )
  expect(outcomes).toEqual(new Set(['markup', 'view.invalid']))
})

class Score extends Component {
  @State() points = 0
  @Fragment('points') add() {
    this.points++
  }
  @Fragment('pionts') slip() {}
  @Action() reset() {
    this.points = 0
  }
  render() {
    return html`<div><p>${`outside ${this.points}`}</p>@fragment('points')<b>${`inside ${this.points}`}</b>@endfragment</div>`
  }
}

test('@Fragment sends only its part, unless another call shares the request', async () => {
  const tab = await mount(Score)
  const partial = JSON.stringify((await tab.call('add')).view)
  expect(partial).toContain('inside 1')
  expect(partial).not.toContain('outside')
  const whole = await tab.send({
    calls: [
      { method: 'reset', params: [] },
      { method: 'add', params: [] },
    ],
  })
  expect(JSON.stringify(whole.view)).toContain('outside 1')
})

test('@Fragment with an unknown name lists the known ones', async () => {
  const tab = await mount(Score)
  await tab.call('slip')
  expect(String(tab.errors)).toContain('no fragment "pionts". Its fragments are: "points"')
})
