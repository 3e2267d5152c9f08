import { Action, Component, State, html, unsafeHtml } from 'livue/server'
import { describe } from 'vitest'
import { echo, mounted, renderAs } from './laravel.js'
import { expect, patchRoute, sendPatches, test } from './support.js'

const BOX = '<div id="box"><p id="t" class="old"><b>a</b></p></div>'
const NEW = '<p id="t" class="new"><b>b</b></p>'
const OLD = '<p id="t" class="old"><b>a</b></p>'

/** Each mode's spellings, what it sends, the box afterwards, and which of `p` and `b` are still the same nodes. */
const MODES: [string, string, string, string][] = [
  ['outer replace outerHTML', NEW, NEW, ''],
  ['outerMorph morph', NEW, NEW, 'p b'],
  ['inner innerHTML', '<b>b</b>c', '<p id="t" class="old"><b>b</b>c</p>', 'p'],
  ['innerMorph morph_inner', '<b>b</b>c', '<p id="t" class="old"><b>b</b>c</p>', 'p b'],
  ['prepend afterbegin', '<u>1</u>2', '<p id="t" class="old"><u>1</u>2<b>a</b></p>', 'p b'],
  ['append beforeend', '<u>1</u>2', '<p id="t" class="old"><b>a</b><u>1</u>2</p>', 'p b'],
  ['before beforebegin', '<u>1</u>2', `<u>1</u>2${OLD}`, 'p b'],
  ['after afterend', '<u>1</u>2', `${OLD}<u>1</u>2`, 'p b'],
  ['remove delete', '', '', ''],
]

const PLACES: Record<string, string> = {
  'on the page': BOX,
  'in a region': `<main x-data>${BOX}</main>`,
  'in a nested region': `<main x-data><section x-data>${BOX}</section></main>`,
  'in a foreign component': mounted('panel', `<main>${BOX}</main>`),
  'under v-ignore': mounted('panel', `<main><section v-ignore>${BOX}</section></main>`),
}

describe('every mode', () => {
  for (const [place, body] of Object.entries(PLACES)) {
    test(`works ${place}`, async ({ openPlain }) => {
      const { page } = await openPlain(body)
      const cases = MODES.flatMap(([names, ...rest]) => names.split(' ').map((mode) => [mode, ...rest]))
      const results = await page.evaluate(`(async () => {
        const results = []
        for (const [mode, html] of ${JSON.stringify(cases)}) {
          await send([{ selector: '#box', mode: 'inner', html: ${JSON.stringify(OLD)} }])
          const before = [...document.querySelectorAll('#t, #t b')]
          await send([{ selector: '#t', mode, html: html || undefined }])
          results.push([mode, html, box.innerHTML, before.filter((one) => one.isConnected).map((one) => one.localName).join(' ')])
        }
        return results
      })()`)
      expect(results).toEqual(cases)
    })
  }
})

test('patched-in elements are live, and survive renders', async ({ openPlain }) => {
  const view = (note: string) => `<main><h1>${note} {{ n }}</h1><ul id="list"></ul></main>`
  const { page, patch } = await openPlain(
    `${mounted('panel', view('first'), { n: 0 })}<div x-data="{ n: 5 }"><ol id="steps"></ol></div><aside></aside>`,
    echo(),
  )
  const row = '<li @click="n++" x-text="n"></li>'
  await patch(
    { selector: 'ul, ol', mode: 'append', html: row },
    { selector: 'aside', mode: 'append', html: `<menu x-data="{ n: 8 }">${row}</menu>` },
  )
  for (const one of await page.locator('li').all()) await one.click()
  await renderAs(page, view('second'))
  await expect(page.locator('h1')).toHaveText('second 1')
  await expect(page.locator('li')).toHaveText(['1', '6', '9'])
})

test('a component that a patch brings lives until a patch removes it', async ({ openPlain }) => {
  const view = (note: string) => `<main><h1>${note}</h1><div><p id="slot"></p></div></main>`
  const { page, patch } = await openPlain(`${mounted('panel', view('one'))}<aside></aside>`, echo())
  for (const selector of ['#slot', 'aside'])
    await patch({ selector, mode: 'inner', html: mounted('card', '<b @click="n++">{{ n }}</b>', { n: 0 }) })
  await renderAs(page, view('two'))
  for (const card of await page.locator('b').all()) await card.click()
  await expect(page.locator('b')).toHaveText(['1', '1'])
  expect(await page.evaluate('LiVue.getByName("card").length')).toBe(2)
  await patch({ selector: 'b', mode: 'remove' })
  await expect(page.locator('b')).toHaveCount(0)
  expect(await page.evaluate('LiVue.getByName("card").length')).toBe(0)
})

test('a morph keeps the state of a region until its x-data changes, and a replacement never does', async ({
  openPlain,
}) => {
  const region = (start: number, label: string) =>
    `<div id="r" x-data="{ n: ${start} }"><button @click="n++" x-text="'${label}' + n"></button></div>`
  for (const wrapper of ['section', 'section x-data']) {
    const { page, patch } = await openPlain(`<${wrapper} id="s">${region(0, 'a')}</section>`)
    const button = page.locator('button')
    await button.click()
    await patch({ html: region(0, 'b') })
    await expect(button).toHaveText('b1')
    await patch({ html: `<${wrapper} id="s">${region(0, 'c')}</section>` })
    await expect(button).toHaveText('c1')
    await patch({ html: region(7, 'd') })
    await expect(button).toHaveText('d7')
    await button.click()
    await patch({ html: region(7, 'e'), mode: 'outer' })
    await expect(button).toHaveText('e7')
    await patch({ selector: '#r', mode: 'remove' })
    await expect(button).toHaveCount(0)
  }
})

for (const wrapper of ['div', 'div x-data']) {
  test(`a morph of <${wrapper}> keeps what the user entered, and an open modal`, async ({ openPlain }) => {
    const form = (note: string, price: number) => `<${wrapper} id="f"><dialog id="d"><h1>${note}</h1>
      <input id="a"><input id="price" value="${price}"><input id="c" type="checkbox"><textarea></textarea>
      <select><option>x</option><option>y</option></select></dialog></div>`
    const { page, patch } = await openPlain(form('one', 1))
    await page.evaluate('d.showModal()')
    await page.fill('#price', '9')
    await page.check('#c')
    await page.selectOption('select', 'y')
    await page.fill('textarea', 'long')
    await page.fill('#a', 'typed')
    await patch({ html: form('two', 2) })
    await expect(page.locator('dialog:modal h1')).toHaveText('two')
    const entered = `[...d.querySelectorAll('input, textarea, select')].map((one) => one.checked || one.value)`
    expect(await page.evaluate(entered)).toEqual(['typed', '2', true, 'long', 'y'])
    await expect(page.locator('#a')).toBeFocused()
  })
}

test('without a selector, each element goes to its own id', async ({ openPlain }) => {
  const { page, patch } = await openPlain('<p id="a">1</p><table x-data><tr id="b"><td>2</td></tr></table>')
  await patch({ html: '<p id="a">3</p>\n<tr id="b"><td>4</td></tr>' })
  await expect(page.locator('p, td')).toHaveText(['3', '4'])
})

test('unsafeHtml in a patch is never started, in any mode', async ({ openPlain }) => {
  const raw = (id: string) => unsafeHtml(`<p id="${id}" x-data x-init="started++">raw</p>`).fenced
  for (const wrapper of ['main', 'main x-data']) {
    const { page, patch } = await openPlain(`<script>started = 0</script><${wrapper}></main>`)
    for (const mode of MODES.map(([names]) => names.split(' ')[0]).filter((one) => one !== 'remove')) {
      await patch(
        { selector: 'main', mode: 'inner', html: '<div id="t"><p id="r" x-data></p></div>' },
        { selector: '#t', mode, html: raw('r') },
      )
      await page.evaluate('LiVue.start()')
      expect(await page.evaluate('[document.body.innerText.trim(), started]'), mode).toEqual(['raw', 0])
    }
  }
})

test('a script runs once, wherever it stands', async ({ openPlain }) => {
  const { page, patch } = await openPlain('<script>runs = []</script><p></p><div x-data><p></p></div>')
  await patch(
    {
      selector: 'p',
      mode: 'inner',
      html: '<b>x<script>runs.push(document.querySelectorAll("b").length)</script></b>',
    },
    { selector: 'body', mode: 'append', html: '<script x-init="$el.remove()">runs.push("end")</script>' },
    { selector: 'body', html: '<script>runs.push(document.querySelectorAll("b").length)</script>' },
  )
  expect(await page.evaluate('runs')).toEqual([2, 'end', 2])
})

test('limit, scroll, show, focusScroll and view transitions', async ({ openPlain }) => {
  const { page, patch } = await openPlain(`<li>a</li><li>b</li><input id="q" value="word">
    <div id="log" style="height: 20px; overflow: auto"></div><div style="height: 4000px"></div><p id="end"></p>`)
  await page.evaluate('q.focus(); q.setSelectionRange(1, 3)')
  await patch(
    { selector: 'li', mode: 'inner', html: 'c', limit: 1, useViewTransition: true },
    { html: '<input id="q" value="words">', mode: 'outer', focusScroll: true },
    {
      selector: '#log',
      mode: 'append',
      html: '<div style="height: 100px"></div>',
      scroll: 'bottom',
      settle: 1,
    },
    { html: '<p id="end">end</p>', mode: 'outer', show: 'bottom' },
  )
  await expect(page.locator('li')).toHaveText(['c', 'b'])
  await expect(page.locator('#end')).toBeInViewport()
  expect(
    await page.evaluate('[document.activeElement.value, q.selectionStart, q.selectionEnd, log.scrollTop]'),
  ).toEqual(['words', 1, 3, 80])
})

test('a patch that cannot apply says why, and the next one still does', async ({ openPlain, logged }) => {
  const { page, patch } = await openPlain(`<p></p><script>notices = []
    for (const kind of ['error', 'warning']) document.addEventListener('gale:patch-' + kind, () => notices.push(kind))</script>`)
  await patch(
    { selector: 'p', mode: 'sideways', html: 'x' },
    { mode: 'append', html: 'x' },
    { selector: '##', html: 'x' },
    { selector: '#none', html: 'x' },
    { selector: 'p', mode: 'inner', html: 'done' },
  )
  await expect(page.locator('p')).toHaveText('done')
  expect(await page.evaluate('notices')).toEqual(['error', 'error', 'error', 'warning'])
  expect(logged.splice(0)).toEqual(
    ['"sideways" is no patch mode', 'needs a selector', 'not a valid selector'].map((text) =>
      expect.stringContaining(text),
    ),
  )
})

describe('in a server component', () => {
  class Panel extends Component {
    @State() count = 0
    @Action() add() {
      this.count++
    }
    render() {
      return html`<main><button @click="add()">${this.count}</button>
        <div id="widget" v-ignore title="${this.count}"><p id="note">${this.count}</p></div>
        <div id="shell" v-ignore.self title="${this.count}">${this.count}</div>
        <input id="fresh" v-replace><input id="kept">${unsafeHtml('<hr>')}</main>`
    }
  }
  const page = () =>
    html`<livue:panel /><i x-data x-init="window.send = (patches) => $post('/patch', { headers: { 'X-Patches': encodeURIComponent(JSON.stringify(patches)) } })"></i>`
  const options = { csp: false as const, components: { panel: Panel }, routes: patchRoute }

  test('a patch is refused, except under v-ignore', async ({ open, logged }) => {
    const { page: tab } = await open(page, options)
    await sendPatches(tab, [
      { selector: 'button', mode: 'inner', html: 'no' },
      { selector: 'main', html: '<main>no</main>' },
      { selector: '#kept', mode: 'remove' },
      { html: '<div id="widget"><p id="note">half</p></div>' },
      { html: '<p id="note">patched</p>' },
    ])
    expect(logged.splice(0)).toEqual(Array(3).fill(expect.stringMatching(/inside <panel>.*@Fragment/)))
    await tab.click('button')
    await expect(tab.locator('body button, #note')).toHaveText(['1', 'patched'])
  })

  test('v-ignore leaves an element alone, and v-replace makes it anew', async ({ open }) => {
    const { page: tab } = await open(Panel)
    await tab.fill('#fresh', 'x')
    await tab.fill('#kept', 'x')
    await tab.click('button')
    await expect(tab.locator('button, #widget, #shell')).toHaveText(['1', '0', '1'])
    expect(await tab.evaluate('[widget.title, shell.title, fresh.value, kept.value]')).toEqual([
      '0',
      '0',
      '',
      'x',
    ])
  })
})

test('unsafeHtml in a region keeps its place through renders, and can be removed', async ({ openPlain }) => {
  const raw = unsafeHtml('<b>raw</b>').fenced
  const { page, patch } = await openPlain(`<main x-data="{ rows: [1, 2] }" @click="rows = [3, 2]">
    <p id="one">${raw}</p><p id="many"><template x-for="row in rows" :key="row">${raw}<i x-text="row"></i></template></p></main>`)
  await patch(
    { selector: '#one', mode: 'append', html: '-' },
    { selector: '#one', mode: 'prepend', html: '<i>+</i>' },
  )
  await expect(page.locator('#one')).toHaveText('+raw-')
  await page.click('main')
  await expect(page.locator('#many')).toHaveText('raw3raw2')
  await patch({ selector: '#one', mode: 'inner', html: 'gone' })
  await expect(page.locator('#one')).toHaveText('gone')
})
