import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { Component, State, component, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

/** The part of Vue Devtools that runs in the page. Its panel only shows what this gives. */
async function devtoolsScript() {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { devtools } from '@vue/devtools-kit'; devtools.init(); window.devtools = devtools.ctx.api`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  return outputFiles[0].text
}

class Row extends Component {
  @State() title = ''
  render() {
    return html`<li>{{ title }}</li>`
  }
}

class List extends Component {
  @State() titles = ['tea']
  render() {
    return html`<ul>${this.titles.map((title) => component(Row, { title }, { key: title }))}</ul>`
  }
}

const inspect = (page) =>
  page.evaluate(async () => {
    const inspectorId = 'components'
    const flatten = (node) => [node, ...node.children.flatMap(flatten)]
    const nodes = ((await devtools.getInspectorTree({ inspectorId, filter: '' })) ?? []).flatMap(flatten)
    const seen = []
    for (const { id, name } of nodes) {
      const { state = [] } = (await devtools.getInspectorState({ inspectorId, nodeId: id })) ?? {}
      const data = state.filter(({ type }) => type === 'data').map(({ key, value }) => [key, value])
      seen.push(`${name} ${JSON.stringify(Object.fromEntries(data))}`)
    }
    return seen
  })

test('Vue Devtools lists components by name with their state, and follows changes', async ({ open }) => {
  const content = await devtoolsScript()
  const before = (page) => page.addInitScript({ content })
  const { page } = await open(html`<livue:todo-list />`, {
    before,
    components: { 'todo-list': List, 'todo-row': Row },
  })
  await expect.poll(() => inspect(page)).toEqual(['todo-list {"titles":["tea"]}', 'todo-row {"title":"tea"}'])

  await page.evaluate(() => (LiVue.first().set('titles', ['milk']), LiVue.first().sync()))
  await expect
    .poll(() => inspect(page))
    .toEqual(['todo-list {"titles":["milk"]}', 'todo-row {"title":"milk"}'])
})
