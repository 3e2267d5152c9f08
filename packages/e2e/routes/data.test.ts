import { html, renderFragment, unsafeHtml } from 'livue/server'
import { expect, test } from '../support/browser.js'
import { serving } from './support.js'

const RUN = 'window.ran=1'
const TEXTS = [
  '{{ 6*7 }}',
  `'+(${RUN})+'`,
  `"+(${RUN})+"`,
  `\${${RUN}}\`+(${RUN})+\``,
  `\\'+(${RUN})//`,
  `x in [${RUN}]//`,
  `&quot;+(${RUN})+&quot;`,
  `</p><img src=x onerror="${RUN}"><p x-init="${RUN}">`,
  `a\n\nevent: gale-execute-script\ndata: script ${RUN}\n\n\u2028é🚲`,
  RUN,
]

const sample = (
  text: string,
) => html`<section x-data="{ a: ${text}, b: '${text}', c: { d: [${text}] }, e: '', f: '' }"
    x-init="e = ${text}" x-component="${text}" x-sync="${text}" x-poll-stop="${text}">
  <p>${text}</p><p x-text="a"></p><p x-text="b"></p><p x-text="c.d[0]"></p><p x-text="e"></p>
  <p x-text="${text}"></p><p X-TEXT="${text}"></p><p x-text="\`${text}\`"></p><p x-show="${text}">${text}</p>
  <template x-for="item in [${text}]"><p x-text="item"></p></template>
  <template x-for="{ item = ${text} } in [{}]"><p x-text="item"></p></template>
  <template x-if="${text}"><p>${text}</p></template>
  <i x-init="${text}" x-message="${text}" x-loading.class="${text}" :title="${text}"></i>
  <button x-confirm="${text}" @click="f = '${text}'">Set</button><p x-text="f"></p>
</section>`

test('a value cannot name the field of x-indicator', () => {
  expect(() => renderFragment(html`<p x-indicator="${RUN}"></p>`, 'any')).toThrow('cannot name a field')
  expect(() => renderFragment(html`<p v-indicator="${RUN}"></p>`, 'any')).toThrow('cannot name a field')
})

test('unsafeHtml at the top of an HTML reply is not compiled', async ({ open }) => {
  const markup = renderFragment(
    html`@fragment('a')${unsafeHtml(`<p id="note" x-init="${RUN}">Note</p>`)}@endfragment`,
    'a',
  )
  const { page } = await open(html`<i x-data x-init="await $get('/r'); document.title = 'done'"></i>`, {
    csp: false,
    routes: (app) => app.get('/r', (c) => c.html(markup)),
  })
  await expect(page).toHaveTitle('done')
  await expect(page.locator('#note')).toHaveText('Note')
  expect(await page.evaluate('window.ran')).toBeUndefined()
})

test('values stay data in a region, on the page and in a patch', async ({ open }) => {
  const { site } = serving({ '/r': (_, reply) => reply.append('main', TEXTS.map(sample)) })
  const { page } = await open(html`<main>${TEXTS.map(sample)}</main><i x-data x-init="$get('/r')"></i>`, site)
  const asked: string[] = []
  page.on('dialog', (dialog) => void (asked.push(dialog.message()) && dialog.accept()))
  await expect(page.locator('section')).toHaveCount(TEXTS.length * 2)
  for (const button of await page.locator('button').all()) await button.click()
  const twice = [...TEXTS, ...TEXTS]
  await expect
    .poll(() => page.locator('p').allTextContents())
    .toEqual(twice.flatMap((text) => Array(13).fill(text)))
  expect(asked).toEqual(twice)
  expect(await page.evaluate('window.ran')).toBeUndefined()
})
