import { randomBytes } from 'node:crypto'
import { appOf, createLiVue } from '../../create.js'
import { LiVueError, describe } from '../../errors.js'
import type { LiVueServer } from '../../kernel/app.js'
import {
  component,
  extendsComponent,
  type Component,
  type ComponentClass,
  type PropsOf,
} from '../../kernel/component.js'
import type { LiVueOptions } from '../../kernel/options.js'
import { html } from '../../view/html.js'
import type { ChildOptions } from '../../view/placement.js'
import { hyphenate } from '../../view/vue-internals.js'
import { openInParent } from './parent.js'
import { Tab, type Visitor } from './tab.js'
import { TestedComponent } from './tested-component.js'

export type { TestedComponent }

export interface TestOptions extends LiVueOptions, Visitor {
  /** The application's own server, in place of one made from these options. */
  livue?: LiVueServer
  /** Views by slot name, as a parent would give them. */
  slots?: ChildOptions['slots']
}

function serverFor(Class: ComponentClass, { components = {}, ...options }: LiVueOptions): LiVueServer {
  const isListed = Object.values(components).includes(Class)
  return createLiVue({
    secret: randomBytes(32).toString('base64'),
    // Failures reject the call that met them.
    onError() {},
    ...options,
    components: isListed ? components : { [hyphenate(Class.name) || 'subject']: Class, ...components },
  })
}

/**
 * Mounts a component, and talks to it through real requests and snapshots, with no browser.
 * @example
 * const counter = await testComponent(Counter, { count: 1 })
 * await counter.call('increment')
 * assert.equal(counter.state.count, 2)
 */
export async function testComponent<Instance extends Component>(
  Class: ComponentClass<Instance>,
  props?: PropsOf<Instance>,
  { livue, slots, url, headers, address, ...options }: TestOptions = {},
): Promise<TestedComponent<Instance>> {
  if (!extendsComponent(Class)) {
    const message = `testComponent() was given ${describe(Class)}. Give it a class that extends Component.`
    throw new LiVueError('testing.misuse', message)
  }
  const tab = new Tab(appOf(livue ?? serverFor(Class, options)), { url, headers, address })
  if (slots) {
    const parent = await openInParent(tab, component(Class, props, { slots }))
    return new TestedComponent(tab, parent?.children.values().next().value, parent)
  }
  const shown = await tab.open(html`${component(Class, props)}`, tab.app.registry.nameOf(Class))
  return new TestedComponent(tab, shown)
}
