import { randomBytes } from 'node:crypto'
import { Component, component } from '../../kernel/component.js'
import type { Rendered } from '../../kernel/render.js'
import { html, type View } from '../../view/html.js'
import type { Placement } from '../../view/placement.js'
import type { Tab } from './tab.js'

/** Loads a page on which the subject is the first child of an empty parent, since slot content needs an owner. */
export async function openInParent(tab: Tab, subject: Placement): Promise<Rendered | undefined> {
  class Parent extends Component {
    render(): View {
      return html`<div>${subject}</div>`
    }
  }
  const { registry, hooks } = tab.app
  const name = `test-parent-${randomBytes(4).toString('hex')}`
  registry.add(name, Parent)
  const refusals: unknown[] = []
  const stop = hooks.on('error', (failure) => {
    if (failure.component === registry.nameOf(subject.target)) refusals.push(failure.error)
  })
  const parent = await tab.open(html`${component(Parent)}`, name).finally(stop)
  // A child that is refused leaves only a gap in its parent.
  const first = parent?.children.values().next().value
  if (refusals.length > 0 && first?.run.definition !== registry.find(subject.target)) throw refusals[0]
  return parent
}
