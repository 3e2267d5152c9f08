import {
  Component,
  Defer,
  Island,
  Reactive,
  State,
  component,
  html,
  unsafeHtml,
  type View,
} from 'livue/server'
import { expect, test } from '../support/browser.js'

const SWITCHES = 3
const STEPS = 14

function randomFrom(seed: number): (below: number) => number {
  let state = seed * 7919 + 1
  return (below) => Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * below)
}

/** A tree of views, children and slots that a seed decides. Few switches steer it, so the same parts keep coming back. */
function grow(
  seed: number,
  on: boolean[],
  depth: number,
): [content: unknown, text: (isOpen: boolean) => string] {
  const next = randomFrom(randomFrom(seed)(1e6))
  if (depth === 0) return [`t${seed % 97};`, () => `t${seed % 97};`]
  const [isOn, seedA, seedB] = [on[next(SWITCHES)], next(1e6), next(1e6)]
  const [[a, textA], [b, textB]] = [grow(seedA, on, depth - 1), grow(seedB, on, depth - 1)]
  const child = (Class: typeof Branch) => component(Class, { seed: seedA, on, depth: depth - 1 })
  const both = (isOpen: boolean) => textA(isOpen) + textB(isOpen)
  const rows = [html`<i key="${'a'}">${a}</i>`, html`<i key="${'b'}">${b}</i>`]
  const slotted = (key: string) =>
    html`<livue:holder key="${key}">${key === 'a' ? a : b}<template #end><s></s></template></livue:holder>`
  const shapes: ReturnType<typeof grow>[] = [
    isOn ? [a, textA] : [false, () => ''],
    isOn ? [html`<b>${a}</b>`, textA] : [html`<u>${b}</u>`, textB],
    isOn ? [rows, both] : [rows.toReversed(), (isOpen) => textB(isOpen) + textA(isOpen)],
    isOn ? [rows, both] : [rows.slice(1), textB],
    [html`${a}${b}`, both],
    [html`<b v-if="shared.isOpen">${a}</b>${b}`, (isOpen) => (isOpen ? both(isOpen) : textB(isOpen))],
    [html`<Frame>${isOn && a}</Frame>`, isOn ? textA : () => ''],
    [html`<b>${isOn && unsafeHtml('<s>u;</s>')}${b}</b>`, (isOpen) => (isOn ? 'u;' : '') + textB(isOpen)],
    [child(Branch), textA],
    [child(Apart), textA],
    [child(Late), textA],
    [html`<livue:holder>${a}<template #end><s>${b}</s></template></livue:holder>`, both],
    [html`<livue:holder-apart>${a}</livue:holder-apart>`, (isOpen) => `${textA(isOpen)}end;`],
    [
      html`<livue:holder-late>${isOn && a}<template #end><s>${b}</s></template></livue:holder-late>`,
      isOn ? both : textB,
    ],
    [html`<livue:relay>${a}<template #end><s>${b}</s></template></livue:relay>`, both],
    [
      html`<livue:holder>${a}<template v-if="shared.isOpen" #end><s>${b}</s></template></livue:holder>`,
      (isOpen) => textA(isOpen) + (isOpen ? textB(isOpen) : 'end;'),
    ],
    [
      component(Holder, {}, { slots: { default: a, end: isOn && html`<s>${b}.</s>` } }),
      (isOpen) => textA(isOpen) + (isOn ? `${textB(isOpen)}.` : 'end;'),
    ],
    [
      html`${(isOn ? ['a', 'b'] : ['b', 'a']).map(slotted)}`,
      isOn ? both : (isOpen) => textB(isOpen) + textA(isOpen),
    ],
  ]
  return shapes[next(shapes.length)] as ReturnType<typeof grow>
}

class Branch extends Component {
  @Reactive() seed = 0
  @Reactive() on: boolean[] = []
  @Reactive() depth = 0

  render(): View {
    return html`<span>${grow(this.seed, this.on, this.depth)[0]}</span>`
  }
}

@Island()
class Apart extends Branch {}

@Defer()
class Late extends Branch {}

class Holder extends Component {
  @State() renders = 0

  render(): View {
    return html`<span title="${++this.renders}"><slot />${html`<slot name="end">end;</slot>`}</span>`
  }
}

@Island()
class HolderApart extends Holder {}

@Defer()
class HolderLate extends Holder {}

/** Passes both of its slots on. */
class Relay extends Component {
  render(): View {
    return html`<span><livue:holder><slot /><template #end><slot name="end" /></template></livue:holder></span>`
  }
}

const forestOf = (seed: number, on: boolean[]) => [1, 2, 3].map((tree) => grow(seed * 10 + tree, on, 4))

class Forest extends Component {
  @State() seed = 0
  @State() on = Array<boolean>(SWITCHES).fill(true)

  render(): View {
    return html`<main>${forestOf(this.seed, this.on).map(([content]) => content)}</main>`
  }
}

const SET_UP = `document.addEventListener('livue:init', () => {
  window.shared = Vue.reactive({ isOpen: true })
  LiVue.setup((app) => {
    app.config.globalProperties.shared = shared
    app.component('Frame', (_, { slots }) => Vue.h('em', slots.default()))
  })
})`

const REFRESH_HOLDERS = `Promise.all(
  ['Holder', 'HolderApart', 'Relay'].flatMap((name) => LiVue.getByName(name)).map((holder) => holder.sync()),
)`

const READ = `({
  text: document.querySelector('main').textContent,
  dead: [...document.querySelectorAll('[data-livue-id]')].filter((el) => LiVue.find(el.dataset.livueId)?.$el !== el).length,
})`

test.for(Array.from({ length: 8 }, (_, index) => index + 1))(
  'whatever comes and goes, the page shows the right text in live components (seed %i)',
  async (seed, { open }) => {
    const { page } = await open(html`${component(Forest, { seed })}`, {
      components: { Forest, Branch, Apart, Late, Holder, HolderApart, HolderLate, Relay },
      before: (tab) => tab.addInitScript(SET_UP),
    })
    const next = randomFrom(seed)
    const on = Array<boolean>(SWITCHES).fill(true)
    let isOpen = true
    for (let step = 0; step < STEPS; step++) {
      const text = forestOf(seed, on)
        .map(([, textOf]) => textOf(isOpen))
        .join('')
      await expect.poll(() => page.evaluate(READ), `step ${step}`).toEqual({ text, dead: 0 })
      const index = next(SWITCHES + 2)
      if (index === SWITCHES) await page.evaluate(`shared.isOpen = ${(isOpen = !isOpen)}`)
      else if (index > SWITCHES) await page.evaluate(REFRESH_HOLDERS)
      else {
        on[index] = !on[index]
        await page.evaluate(`LiVue.getByName('Forest')[0].toggle('on.${index}')`)
      }
    }
  },
)
