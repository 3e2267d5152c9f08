import { expect, test, vi } from 'vitest'
import type { Reply, Snapshot } from '../../../../protocol/src/wire.js'
import {
  Action,
  Component,
  Guarded,
  Island,
  Modelable,
  Reactive,
  State,
  html,
  type View,
} from '../../index.js'
import { mount, renderPage, snapshotsIn } from '../../test-support/client.js'

const parse = (snapshot = '') => JSON.parse(snapshot) as Snapshot
const onlyChild = ({ children = {} }: Reply) => Object.values(children)[0]

let isAllowed = true

class List extends Component {
  @Reactive() items = ['default']
  @Reactive() @Guarded() owner = ''
  @State() title = ''
  @State() told = 0
  authorize() {
    return isAllowed
  }
  updatedItems() {
    this.told++
    this.items.push('own')
  }
  render() {
    return html`<p>${this.owner}</p>`
  }
}

class Field extends Component {
  @Modelable() value = ''
  render() {
    return html`<i>${this.value}</i>`
  }
}

class Parent extends Component {
  @State() items: string[] | null = ['a']
  @State() title = 'first'
  @State() form = { name: 'Ada' }
  @Guarded() owner = 'ada'
  @Action() handOver() {
    this.owner = 'grace'
  }
  render(): View {
    return html`<div><livue:list :items="${this.items ?? undefined}" title="${this.title}" owner="${this.owner}" /></div>`
  }
}

/** Mounts a parent, and sends its one child's snapshot with each update, as the browser does. */
async function family(view?: (parent: Parent) => View) {
  isAllowed = true
  class Subject extends Parent {
    render() {
      return view?.(this) ?? super.render()
    }
  }
  const tab = await mount(Subject, { components: { List, Field } })
  let child = snapshotsIn(tab.markup)[1] ?? ''
  return {
    tab,
    child: () => parse(child),
    async send(update: Record<string, unknown>, snapshot = child) {
      const reply = await tab.send({ ...update, held: { children: { [parse(child).memo.id]: snapshot } } })
      child = onlyChild(reply)?.snapshot ?? child
      return reply
    },
  }
}

test('a changed reactive prop updates the child in the same reply, through its hooks, as a copy', async () => {
  const { tab, child, send } = await family()
  await send({ diffs: { items: ['b'], title: 'second' } })
  expect(child().state).toEqual({ items: ['b', 'own'], title: 'first', told: 1 })
  expect(tab.state.items).toEqual(['b'])
})

test('a child whose reactive props are as they were does not run', async () => {
  const { send } = await family()
  await send({ diffs: { items: ['b'] } })
  expect((await send({ diffs: { title: 'second' } })).children).toBeUndefined()
})

test('a prop that is no longer passed goes back to its default', async () => {
  const { child, send } = await family(
    ({ title }) => html`<div>@livue('list', ${title ? { items: ['a'] } : {}})</div>`,
  )
  await send({ diffs: { title: '' } })
  expect(child().state.items).toEqual(['default', 'own'])
})

test('the browser cannot write a reactive field', async () => {
  isAllowed = true
  expect(await (await mount(List)).set({ items: ['b'] })).toMatchObject({
    status: 403,
    code: 'state.read-only',
  })
})

test('a guarded prop follows the parent, and stays out of the snapshot', async () => {
  const { send } = await family()
  const reply = onlyChild(await send({ method: 'handOver' }))
  expect(reply?.view).toContain('grace')
  expect(reply?.snapshot).not.toContain('grace')
})

test("a child that refuses, or another child's snapshot, leaves the parent working", async () => {
  const [{ tab, send }, other] = [await family(), await family()]
  const replies = [await send({ diffs: { items: ['b'] } }, snapshotsIn(other.tab.markup)[1])]
  isAllowed = false
  replies.push(await send({ diffs: { items: ['c'] } }))
  expect(replies.map(({ children }) => children)).toEqual([undefined, undefined])
  expect(tab.errors).toMatchObject([{ code: 'snapshot.invalid' }, { code: 'component.forbidden' }])
  expect(tab.state.items).toEqual(['c'])
})

test("model gives the child the parent's value, at first and when it changes", async () => {
  const { tab, child, send } = await family(
    () => html`<div><livue:field model="form.name" ref="name" /></div>`,
  )
  expect(tab.body).toBe('<div><i>Ada</i></div>')
  expect(child().memo).toMatchObject({ modelable: 'value', model: 'form.name' })
  await send({ diffs: { form: { name: 'Grace' } } })
  expect(child().state).toEqual({ value: 'Grace' })
  expect(tab.memo.refs).toEqual({ name: child().memo.id })
})

test.for([
  [html`<div><livue:list model="title" /></div>`, 'Mark one of its fields with @Modelable()'],
  [
    html`<div><livue:field model="owner" /></div>`,
    'needs "owner" to be state of <subject> that the browser may write',
  ],
  [html`<div><livue:field model="titel" /></div>`, 'needs "titel" to be state'],
  [html`<div><livue:field model="form.town" /></div>`, 'names nothing in the state'],
  [html`<div><livue:field model="form.__proto__" /></div>`, 'names nothing in the state'],
] as const)('a model that cannot be bound is explained (%#)', async ([view, message]) => {
  expect(String((await family(() => view)).tab.errors[0])).toContain(message)
})

test('a model with no parent and two equal refs are explained', async () => {
  const { errors } = await renderPage(html`<livue:field model="name" />`, { components: { Field } })
  expect(String(errors[0])).toContain('has no parent component')

  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  await family(() => html`<div><livue:field ref="a" /><livue:field ref="a" /></div>`)
  expect(warn.mock.calls.join()).toContain('Two children have the ref "a"')
  warn.mockRestore()
})

test("an island is fenced off in its parent's HTML", async () => {
  @Island()
  class Far extends Field {}
  class Sea extends Component {
    render() {
      return html`<div><livue:far value="a" /><livue:field value="b" /></div>`
    }
  }
  const { body, markup } = await mount(Sea, { components: { Far, Field } })
  expect(body).toBe('<div><!--livue:island--><i>a</i><!--/livue:island--><i>b</i></div>')
  expect(snapshotsIn(markup).map((snapshot) => parse(snapshot).memo.island)).toEqual([
    undefined,
    true,
    undefined,
  ])
})
