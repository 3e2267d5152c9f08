import { expect, test } from 'vitest'
import { Component, component, html, unsafeHtml } from '../../index.js'
import { server } from '../../test-support/client.js'

const showing = (render) =>
  class extends Component {
    render = render
  }

/** A page with this content in a row of a list, in a child component. */
async function pageWith(content) {
  const Child = showing(() => html`<ul>${[1, 2].map((id) => html`<li>${id === 2 && content}</li>`)}</ul>`)
  const Parent = showing(() => html`<div>${component(Child)}</div>`)
  const { livue } = server({ components: { Parent, Child } })
  return (await livue.page(new Request('http://app.test/'), Parent)).text()
}

const [CLOAK_RULE, TOUCHES] = ['[v-cloak],[x-cloak]{', 'touched.add']

test.for([
  ['v-cloak', html`<p v-cloak></p>`, CLOAK_RULE],
  ['x-cloak', html`<p x-cloak></p>`, CLOAK_RULE],
  ['a control', html`<input v-if="true">`, TOUCHES],
  ['a control that is in no template', unsafeHtml('<input>'), TOUCHES],
  ['a form', html`<form @submit.prevent="1"></form>`, '<form method="dialog"'],
])('features find %s anywhere in a component', async ([, content, added]) => {
  expect(await pageWith(content)).toContain(added)
  expect(await pageWith('text')).not.toContain(added)
})

test("the first paint's own marks are found too, and text is not searched", async () => {
  const page = await pageWith(html`<button @click.prevent="1">${' v-cloak '}</button>`)
  expect(page).toContain('<button> v-cloak </button>')
  expect(page).not.toContain(CLOAK_RULE)
})
