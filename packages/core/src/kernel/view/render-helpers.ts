import * as Vue from 'vue'
import { Vue as wholeVue } from '../vue-api.js'
import { createElementVNode, localComponent } from '../vue-internals.js'

export type RenderHelpers = Record<string, unknown>

/** Holds the place of a directive that no one has registered, since Vue pairs those of two renders by position. */
export const UNKNOWN_DIRECTIVE = {}

/**
 * Vue's render helpers, without the block tree. A block assumes that its template is rendered
 * whole and that slots close over nothing but reactive state. Here parts of a template are kept
 * between renders and slots close over a reply's values, so Vue has to diff children in full.
 */
export function createRenderHelpers(awaitSetup: () => unknown): RenderHelpers {
  return {
    ...wholeVue,
    openBlock() {},
    createBlock: Vue.createVNode,
    createElementBlock: (
      type: unknown,
      props: unknown,
      children: unknown,
      flags: unknown,
      dynamicProps: unknown,
    ) =>
      type === Vue.Fragment
        ? Vue.createVNode(Vue.Fragment, props as Vue.VNodeProps, children)
        : createElementVNode(type, props, children, flags, dynamicProps),
    createCommentVNode: (text?: string) => Vue.createCommentVNode(text),
    // A class that a hole left empty is dropped, like any other attribute.
    normalizeClass: (value: unknown) => (value == null ? value : Vue.normalizeClass(value)),
    resolveComponent: (name: string) => {
      const found = localComponent(name) ?? (customElements.get(name) ? name : Vue.resolveComponent(name))
      if (found === name) awaitSetup()
      return found
    },
    resolveDirective: (name: string) => Vue.resolveDirective(name) ?? (awaitSetup(), UNKNOWN_DIRECTIVE),
  }
}
