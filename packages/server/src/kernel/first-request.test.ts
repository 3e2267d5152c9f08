import { expect, test, vi } from 'vitest'
import { testComponent } from '../entries/testing/index.js'
import {
  Component,
  Layout,
  State,
  Url,
  UsePagination,
  Validate,
  component,
  html,
  type View,
} from '../index.js'
import { mount, server } from '../test-support/client.js'

class Child extends Component {
  props = {}
  mount(props: object) {
    this.props = props
  }
  render() {
    return html`<i>${JSON.stringify(this.props)}</i>`
  }
}

function show(view: () => View) {
  class Parent extends Component {
    render = view
  }
  return testComponent(Parent, {}, { components: { child: Child } })
}

test('a child that changes a prop changes neither its parent nor what it was given', async () => {
  class Sorter extends Component {
    @State() data = { sizes: [0], tags: new Set(['']), seen: new Map([[0, new Date(0)]]) }
    render() {
      this.data.tags.clear()
      this.data.seen.get(1)?.setTime(9)
      return html`<i>${this.data.sizes.sort((a, b) => a - b)}</i>`
    }
  }
  const make = () => ({ sizes: [3, 1, 2], tags: new Set(['a']), seen: new Map([[1, new Date(5)]]) })
  class Owner extends Component {
    @State() data = make()
    render() {
      return html`<p>${component(Sorter, { data: this.data })}</p>`
    }
  }
  const owner = await testComponent(Owner, {}, { components: { Sorter } })
  expect(owner.text()).toBe('123')
  expect(owner.state.data).toEqual(make())

  const shared = make()
  await testComponent(Sorter, { data: shared })
  expect(shared).toEqual(make())
})

test('the tag and the directive give the same props', async () => {
  const tag = await show(() => html`<p><livue:child :list-id="7" open="${true}" /></p>`)
  const directive = await show(() => html`<p>@livue('child', { 'list-id': 7, open: true })</p>`)
  expect([tag.text(), directive.text()]).toEqual(Array(2).fill('{"listId":7,"open":true}'))
})

test.for([
  [() => html`<p><livue:child sizes="${[1, 2]}" /></p>`, /passes text.*:sizes=/],
  [() => html`<p><livue:child v-model="name + 1" /></p>`, /v-model takes a path in the state/],
  [() => html`<p><livue:child @click.stop="go()" /></p>`, /no DOM event.*element round the tag/],
  [() => html`<p>@livue('child', 5)</p>`, /as objects/],
  [() => html`<p>${Child}</p>`, /component\(Class\)/],
  // oxlint-disable-next-line typescript/no-base-to-string -- this is the slip
  [() => html`<p>${[html`<b>1</b>`].join('')}</p>`, /first-request\.test\.ts.* was used as text.*join\(\)/],
  [() => html`<p>{{ 1 + this.count }}</p>`, /no `this`\. Write count/],
  [() => html`<p @click="this.save()"></p>`, /no `this`\. Write save/],
  [() => html`<p>{{ await total() }}</p>`, /not valid JavaScript.*Only a handler/],
  [() => html`<p :title="await total()"></p>`, /not valid JavaScript.*Only a handler/],
  [() => html`<input ?disabled="${true}">`, /Write disabled="/],
] as const)('a slip that would show the wrong thing is explained (%#)', async ([view, message]) => {
  await expect(show(view)).rejects.toThrow(message)
})

test('`this` in a string or a function of its own is allowed', async () => {
  const shown = await show(() => html`<p @click="function () { this.x }">{{ 'read this.now' }}</p>`)
  expect(shown.text()).toBe('read this.now')
})

test('a @script in a comment is no script', async () => {
  class Draft extends Component {
    render() {
      return html`<p>a</p> <!-- @script oldCode() @endscript --> @script newCode() @endscript <!-- @script -->`
    }
  }
  const { markup, errors } = await mount(Draft)
  expect(errors).toEqual([])
  expect(markup).toContain('newCode')
  expect(markup).not.toContain('oldCode')
})

test('v-for takes a paginator, whose source may have a ready count', async () => {
  class Letters extends UsePagination(Component) {
    async render() {
      const letters = await this.paginate(
        { count: 5, fetch: (from, size) => 'abcde'.slice(from, from + size) },
        2,
      )
      return html`<p><b v-for="letter in ${letters}">{{ letter }}</b> of {{ ${letters}.total }}</p>`
    }
  }
  expect((await testComponent(Letters, {}, { url: '/?page=2' })).text()).toBe('cd of 5')
})

test('validation that fails in mount() shows its messages', async () => {
  class Search extends Child {
    @Url() @Validate('min:3') text = ''
    override async mount() {
      await this.validate()
    }
  }
  const { livue, body } = await mount(Search, { url: 'http://app.test/?text=a' })
  expect(body).toContain('at least 3 characters')
  const page = await livue.page(new Request('http://app.test/?text=a'), Search)
  expect([page.status, await page.text()]).toEqual([422, expect.stringContaining('at least 3 characters')])
})

test('a field in snake case has its updated hook in either spelling', async () => {
  class Person extends Child {
    @State() first_name = ''
    @State() last_name = ''
    updatedFirstName(name: string) {
      this.first_name = name.toUpperCase()
    }
    updatedLast_name(name: string) {
      this.last_name = name.toUpperCase()
    }
  }
  const tab = await mount(Person)
  await tab.set({ first_name: 'a', last_name: 'b' })
  expect(tab.state).toEqual({ first_name: 'A', last_name: 'B' })
})

test('a layout that leaves the page out is pointed to', async () => {
  @Layout(() => html`<html><body>{{ $slot }}</body></html>`)
  class Lost extends Child {}
  @Layout((slot) => html`<main>${[html`<div>${slot}</div>`]}</main>`)
  class Found extends Child {}
  const { livue } = server({ components: { Lost, Found } })
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  for (const Class of [Lost, Found]) await livue.page(new Request('http://app.test/'), Class, {})
  expect(warn.mock.calls).toEqual([[expect.stringContaining('leaves the page out')]])
  warn.mockRestore()
})

test("a framework's own request, and a list of components, are explained", () => {
  const wrapper = { url: 'http://app.test/', header: () => '' }
  expect(() => server().livue.render(wrapper as never, html``)).toThrow(/standard Request.*c\.req\.raw/)
  expect(() => server({ components: [Child] as never })).toThrow(/Give each class a name/)
})

test.for([
  [false, 403],
  [null, 403],
  [0, 403],
  ['', 403],
  [true, 200],
  [undefined, 200],
])('authorize() giving %j answers %i', async ([verdict, status]) => {
  class Gate extends Child {
    override authorize() {
      return Promise.resolve(verdict as boolean)
    }
  }
  expect((await mount(Gate)).response.status).toBe(status)
})
