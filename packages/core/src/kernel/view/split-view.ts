import type { VNode } from 'vue'
import type { WireView } from '../../../../protocol/src/wire.js'
import type { Component, ComponentView } from '../types.js'
import type { Scope } from '../scope.js'
import { registerLocally } from '../vue-internals.js'
import { ViewNode, type ViewContext } from './view-node.js'
import type { Template } from './templates.js'

/** A view from our server: template ids and values. */
export class SplitView implements ComponentView {
  readonly scriptKey: string
  readonly scopeId?: string
  readonly #template: Template
  #context?: ViewContext
  #root?: ViewNode

  constructor(
    readonly component: Component,
    readonly value: WireView,
    previous?: ComponentView,
  ) {
    this.#template = component.runtime.templates.get(value[0])
    const { script, scopeId } = this.#template
    this.scopeId = scopeId
    this.scriptKey = (script?.key ?? '') + (scopeId ?? '')
    if (previous instanceof SplitView) {
      this.#context = previous.#context
      this.#root = previous.#root
    }
  }

  get location(): string | undefined {
    return this.#template.place
  }

  setup(scope: Scope): unknown {
    // Holes in the script read the latest render, so a `computed` over one follows the server.
    const latest = new Proxy(this.value, {
      get: (first, index) => {
        const view = this.component.view.value
        return Reflect.get(
          view instanceof SplitView && view.scriptKey === this.scriptKey ? view.value : first,
          index,
        )
      },
    })
    return this.#template.script?.run(scope, latest, registerLocally)
  }

  render(scope: Scope): VNode {
    // Kept vnodes belong to the Vue instance that rendered them.
    if (this.#context?.scope !== scope) {
      this.#context = { component: this.component, scope, keeps: true }
      this.#root = undefined
    }
    this.#root = new ViewNode(this.#context, this.value, '', this.#root)
    return this.#root.build()
  }
}
