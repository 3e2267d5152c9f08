import fc from 'fast-check'
import { Action, Component, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

// A view is a random tree of these templates. `x` is any string, and `inner` more of the tree.
const TEMPLATES = [
  (x, inner) => html`<div title="${x}">${x}${inner}</div>`,
  (x, inner) => html`<section class="a ${x}" data-x="${x}">${inner}</section>`,
  (x, inner) => html` <span>{{ ${x} }}</span> text ${inner} `,
  (x, inner) => html`<div :data-y="'<' + '${x}' + \`>${x}\`" @click="void ${x}">${inner}</div>`,
  (x) => html`<a href="${x}">link</a>`,
  (x) => html`<textarea>${x}</textarea><pre>${x}</pre>`,
  (x, inner) => html`<div v-if="${x.length} % 2">${inner}</div><hr v-else>`,
  (x, inner) => html`<ul><li v-for="n in ${x.length % 3}">{{ n }}${inner}</li></ul>`,
  (x, inner) => html`<table><tr><td>${x}</td><td>${inner}</td></tr></table>`,
  (x) => html`<svg><text>${x}</text></svg><input value="${x}">`,
  (x, inner) => html`${inner}${x}`,
  (x, inner) => html`<transition-group tag="div" :css="false"><div key="k">${inner}</div></transition-group>`,
] satisfies ((x: string, inner: unknown) => unknown)[]

const HOSTILE = [
  '{{ window.ran = 1 }}',
  '"><img src=x onerror="window.ran = 1">',
  `');window.ran=1;('`,
  '`;window.ran=1;`${window.ran=1}',
  '</script><script>window.ran = 1</script>',
  '</textarea></pre><!--',
  ' java\tscript:window.ran=1',
  '<livue:subject /> @script @endscript livueHole0_',
  '\nline\r\n&amp; \\',
  '',
]
const text = fc.oneof(
  fc.constantFrom(...HOSTILE),
  fc.string({ unit: 'grapheme', maxLength: 4 }).filter((x) => !x.includes('\0')),
)

type Tree =
  | null
  | string
  | { template: number; x: string; inner: Tree }
  | { rows: [key: number, Tree][]; isKeyed: boolean; padding: number }

const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    fc.option(text),
    {
      weight: 4,
      arbitrary: fc.record({ template: fc.nat(TEMPLATES.length - 1), x: text, inner: tie('tree') }),
    },
    {
      weight: 2,
      arbitrary: fc.record({
        rows: fc.uniqueArray(fc.tuple(fc.nat(5), tie('tree')), { selector: ([key]) => key, maxLength: 4 }),
        isKeyed: fc.boolean(),
        padding: fc.constantFrom(0, 0, 20),
      }),
    },
  ),
}))

function viewOf(node: Tree, map = (x: string) => x): unknown {
  if (node === null || typeof node === 'string') return node && map(node)
  if ('template' in node) return TEMPLATES[node.template](map(node.x), viewOf(node.inner, map))
  const padding = Array.from({ length: node.padding }, (_, index): [number, Tree] => [
    index + 10,
    `row ${index}`,
  ])
  return [...node.rows, ...padding].map(([key, row]) =>
    node.isKeyed ? html`<div key="${key}">${viewOf(row, map)}</div>` : viewOf(row, map),
  )
}

/** The next tree of a sequence: like the last one, so that updates patch and do not just replace. */
function mutate(node: Tree, other: Tree, dice: () => number): Tree {
  if (node === null || typeof node === 'string' || dice() % 7 === 0) return dice() % 2 ? other : node
  if ('template' in node)
    return {
      ...node,
      x: dice() % 3 ? node.x : HOSTILE[dice() % HOSTILE.length],
      inner: mutate(node.inner, other, dice),
    }
  const rows = node.rows
    .filter(() => dice() % 5)
    .map(([key, row]): [number, Tree] => [key, mutate(row, other, dice)])
  const key = dice() % 10
  if (!rows.some(([used]) => used === key)) rows.unshift([key, other])
  return { ...node, rows: dice() % 2 ? rows : rows.reverse() }
}

const RUNS = 60
const STEPS = 5
const sequences = fc
  .sample(
    fc.tuple(tree, fc.array(tree, { minLength: STEPS, maxLength: STEPS }), fc.infiniteStream(fc.nat(1000))),
    { seed: 1221, numRuns: RUNS },
  )
  .map(([first, others, dice]) => {
    let last = first
    return others.map((other) => (last = mutate(last, other, () => dice.next().value)))
  })

class Random extends Component {
  @State() run = 0
  @State() step = 0
  @State() isTame = false
  @Action() next() {
    this.step++
  }
  render() {
    return html`<main>${viewOf(sequences[this.run][this.step], this.isTame ? (x) => 'x'.repeat(x.length) : undefined)}</main>`
  }
}

// Describes the content of each root, without comments or the joins between text nodes.
const DESCRIBE = `window.describe = (root, withValues = true) => [...root.querySelectorAll('main')].map(function describe(node) {
  if (node.nodeType !== 1) return node.nodeType === 3 && withValues ? node.data : ''
  const names = node.getAttributeNames().filter((name) => !name.startsWith('data-livue')).sort()
  const attributes = names.map((name) => withValues ? name + '=' + JSON.stringify(node.getAttribute(name).trim()) : name)
  return '<' + node.localName + ' ' + attributes + '>' + [...node.childNodes].map(describe).join('') + '</>'
})`

test('for random views and values, the updated DOM equals a fresh render, and no string runs or changes the structure', async ({
  open,
}) => {
  const all = (step: number, isTame: boolean) =>
    html`${sequences.map((_, run) => html`<livue:random :run="${run}" :step="${step}" :is-tame="${isTame}" />`)}`
  // Without a policy, so that anything which could run would.
  const { page } = await open(all(0, false), {
    csp: false,
    components: { random: Random },
    routes: (app, livue) =>
      app.get('/fresh/:step/:kind', (c) =>
        livue.render(c.req.raw, all(Number(c.req.param('step')), c.req.param('kind') === 'tame')),
      ),
  })
  await page.evaluate(DESCRIBE)
  const fresh = (step: number, kind: string, withValues: boolean) =>
    page.evaluate(`fetch('/fresh/${step}/${kind}').then((response) => response.text())
      .then((markup) => describe(new DOMParser().parseFromString(markup, 'text/html'), ${withValues}))`)

  for (let step = 0; step < STEPS; step++) {
    if (step > 0) await page.evaluate(`Promise.all(LiVue.all().map((one) => one.call('next')))`)
    const shown = await page.evaluate<string[]>('describe(document)')
    expect(shown).toHaveLength(RUNS)
    expect(shown).toEqual(await fresh(step, 'hostile', true))
    expect(await page.evaluate('describe(document, false)')).toEqual(await fresh(step, 'tame', false))
    expect(
      await page.evaluate(`[...document.links].filter((link) => link.protocol === 'javascript:').length`),
    ).toBe(0)
  }
  await page.evaluate(
    `document.querySelectorAll('[data-y]').forEach((element) => element.dispatchEvent(new Event('click')))`,
  )
  expect(await page.evaluate('window.ran')).toBeUndefined()
})
