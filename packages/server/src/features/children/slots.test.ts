import { describe, expect, test } from 'vitest'
import { testComponent } from '../../entries/testing/index.js'
import { Action, Component, Modelable, State, Validate, component, html, type View } from '../../index.js'
import { renderPage, snapshotsIn } from '../../test-support/client.js'

class Card extends Component {
  @State() count = 1

  @Action() given() {
    this.count++
    return Object.keys(this.$slots)
  }

  render(): View {
    return html`<p class="card" title="a class=" style="top: 0"><slot :count="count">none</slot>|<slot name="end" /></p>`
  }
}

class Pair extends Component {
  @Modelable() first = ''
  @Modelable() second = { town: '' }
  @State() plain = ''

  render(): View {
    return html`<i>{{ $modelErrors }}<livue:inner v-model="second.town" /></i>`
  }
}

class Inner extends Component {
  @Modelable() value = ''

  render(): View {
    return html`<b>{{ $modelErrors.value }}</b>`
  }
}

class Styled extends Component {
  @State() style = ''

  render(): View {
    return html`<u>${this.style}<slot /></u><style scoped>:slotted(b) { top: 0 }</style>`
  }
}

class Row extends Component {
  render(): View {
    return html`<tr><slot /></tr>`
  }
}

const components = { Card, Pair, Inner, Styled, Row }

function parentOf(content: () => unknown) {
  return class Parent extends Component {
    @State() word = 'parent'
    @Validate('required') name = ''
    @Validate('required') nameTwo = ''
    @Validate({ '*.town': 'required' }) rows = [{ town: 'Bath' }, { town: '' }]

    @Action() async save() {
      await this.validate()
    }

    render(): View {
      return html`<div>${content()}</div>`
    }
  }
}
const inParent = (content: () => unknown) => testComponent(parentOf(content), {}, { components })
const pageOf = (content: () => unknown) =>
  renderPage(html`<livue:parent />`, { components: { ...components, Parent: parentOf(content) } })

describe('the first paint', () => {
  test.for([
    [() => html`<livue:card />`, 'none|'],
    [() => html`<livue:card> </livue:card>`, 'none|'],
    [() => html`<livue:card> ${false} <template #end>{{ word }}</template></livue:card>`, 'none|parent'],
    [
      () => html`<livue:card v-slot="{ count }">{{ count }} ${'<b>{{ word }}'}</livue:card>`,
      '1 <b>{{ word }}|',
    ],
    [() => html`<livue:card v-slot="{ unknown: { deep } }">{{ deep }}</livue:card>`, '|'],
    [() => html`<b x-data="unknown()"><slot>a</slot></b>`, 'a'],
    [() => component(Card, {}, { slots: { default: null, end: 0 } }), 'none|0'],
    [() => component(Card, {}, { slots: { '"><img>': html`no`, end: [html`a`, html`b`] } }), 'none|ab'],
  ] as const)('has the content or the fallback (%#)', async ([content, text]) => {
    expect((await inParent(content)).text()).toBe(text)
  })

  test('keeps rows in their table', async () => {
    const direct = await inParent(() => html`<table><livue:row><td>a</td></livue:row></table>`)
    const listed = await inParent(
      () => html`<table>${[html`<livue:row key="${1}"><td>a</td></livue:row>`]}</table>`,
    )
    for (const parent of [direct, listed])
      expect(parent.html()).toBe('<div><table><tbody><tr><td>a</td></tr></tbody></table></div>')
  })

  test('marks content for :slotted(), and leaves it out of every snapshot', async () => {
    const { body, markup } = await pageOf(() => html`<livue:styled><b>${'content'}</b></livue:styled>`)
    expect(body).toMatch(/<b data-v-\w+-s="">content/)
    expect(snapshotsIn(markup)).toHaveLength(2)
    expect(JSON.stringify(snapshotsIn(markup))).not.toContain('content')
  })
})

test.for([
  [() => html`<livue:card />`, []],
  [() => html`<livue:card>a<template #end /></livue:card>`, ['default', 'end']],
  [
    () =>
      html`<livue:card><template v-if="${false}" #a /> <template v-else-if="${true}" #b /> <template v-else #c /></livue:card>`,
    ['b'],
  ],
  [() => component(Card, {}, { slots: { default: false, end: html`a` } }), ['end']],
] as const)('this.$slots lists what was given, in later requests too (%#)', async ([content, names]) => {
  expect(await (await inParent(content)).child(Card).call('given')).toEqual(names)
})

test('testComponent gives a component slots, and shows them after its own render', async () => {
  const slots = { default: html`{{ $slotProps.count }}`, end: html`<livue:inner />` }
  const card = await testComponent(Card, {}, { slots, components })
  expect(await card.call('given')).toEqual(['default', 'end'])
  expect(card.html()).toMatch(/^<p [^>]*>2\|<b><\/b><\/p>$/)
})

test('testComponent with slots rejects with the refusal of authorize()', async () => {
  class Closed extends Card {
    authorize() {
      return false
    }
  }
  await expect(testComponent(Closed, {}, { slots: { default: html`a` } })).rejects.toMatchObject({
    status: 403,
  })
})

describe('class and style', () => {
  const rootOf = async (content: () => unknown) =>
    /<p [^>]*>/.exec((await inParent(content)).child(Card).html())?.[0]

  test("follow the root's own", async () => {
    expect(
      await rootOf(
        () => html`<livue:card class="a ${'"><img>'}" :class="{ b: true }" style="left: ${1}px" />`,
      ),
    ).toBe('<p class="card a &quot;&gt;&lt;img&gt; b" title="a class=" style="top: 0;left: 1px">')
  })

  const attack = 'red; background: url(//elsewhere.example)'
  test.for([
    () => html`<livue:card style="color: ${attack}" />`,
    () => html`<livue:card style="${`color: ${attack}`}" />`,
    () => html`<livue:card :style="{ color: ${attack} }" />`,
    () => html`@livue('card', ${{ style: { color: attack } }})`,
    () => html`@livue('card', ${{ style: `color: ${attack}` }})`,
  ])('user text in a style loads nothing (%#)', async (content) => {
    expect(await rootOf(content)).toMatch(/^<p (?!.*url)/)
  })

  test('a field of that name takes it', async () => {
    expect((await inParent(() => html`<livue:styled style="bold" class="a" />`)).html()).toBe(
      '<div><u class="a">bold</u></div>',
    )
  })
})

test("$modelErrors has the messages at and under each bound path, through a child's own child", async () => {
  const parent = await inParent(() => html`<livue:pair v-model="name" v-model:second="rows[${1}]" />`)
  await parent.call('save')
  const [name, town] = [parent.errors.name![0], parent.errors['rows.1.town']![0]]
  expect(parent.child(Pair).text()).toBe(`{ "first": "${name}", "second.town": "${town}" }${town}`)
})

test.for([
  [() => html`<livue:pair v-model:plain="name" />`, /cannot bind "plain".*@Modelable/],
  [() => html`<livue:pair v-model="name" v-model:first="word" />`, /bound by name too/],
  [() => html`<livue:pair v-model="rows[index]" />`, /path in the state.*rows\[\$\{index\}\]/],
  [() => html`<livue:pair v-model.trim="name" />`, /\.trim on the control/],
  [() => html`<livue:card><livue:card v-for="n in 2" /></livue:card>`, /v-for cannot be used/],
  [() => component(Card, {}, { slots: html`a` as never }), /views by slot name/],
] as const)('a mistake is explained (%#)', async ([content, message]) => {
  await expect(inParent(content)).rejects.toThrow(message)
})

test('content needs a parent with a root of its own', async () => {
  class Bare extends Component {
    render(): View {
      return html`<livue:card>a</livue:card>`
    }
  }
  await expect(testComponent(Bare, {}, { components })).rejects.toThrow(/root element.*Wrap it/)
  for (const view of [
    html`<livue:card>a</livue:card>`,
    html`${component(Card, {}, { slots: { default: 'a' } })}`,
  ])
    expect(String((await renderPage(view, { components })).errors[0])).toContain('parent component')
})
