import { onScopeDispose, shallowRef, watchEffect, type DirectiveBinding, type Ref } from 'vue'
import { toModifiers, type Modifiers } from '../../../../protocol/src/modifiers.js'
import type { Component, Runtime } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'
import { namesIn } from './busy.js'

/** `location.pathname` as a ref. */
const pathOf = ownedState((_runtime: Runtime) => {
  const path = shallowRef(location.pathname)
  document.addEventListener('livue:navigated', () => (path.value = location.pathname))
  return path
})

/** Marks a link to the current path or to a parent of it. Returns a function that removes the marks. */
function markLink(
  link: Element,
  path: string,
  modifiers: Modifiers,
  classes: unknown,
): (() => void) | undefined {
  const { origin, pathname } = new URL(link.getAttribute('href') ?? 'about:', document.baseURI)
  const tidy = (text: string): string => (modifiers.strict ? text : text.replace(/\/+$/, ''))
  const [own, here] = [tidy(pathname), tidy(path)]
  // Every path is under "/", so that link is current only there.
  const isAbove = !modifiers.exact && own.length > 1 && here.startsWith(own.replace(/\/?$/, '/'))
  if (origin !== location.origin || (own !== here && !isAbove)) return undefined
  const added = namesIn(classes).filter((name) => !link.classList.contains(name))
  link.classList.add(...added)
  link.setAttribute('data-current', '')
  link.setAttribute('aria-current', own === here ? 'page' : 'true')
  return () => {
    link.classList.remove(...added)
    link.removeAttribute('data-current')
    link.removeAttribute('aria-current')
  }
}

function follow(
  runtime: Runtime,
  link: Element,
  read: () => { modifiers: Modifiers; value: unknown },
): () => void {
  const path = pathOf(runtime)
  path.value = location.pathname
  return watchEffect((onCleanup) => {
    const { modifiers, value } = read()
    onCleanup(markLink(link, path.value, modifiers, value) ?? (() => {}))
  })
}

export function current(
  link: Element,
  bindings: Ref<DirectiveBinding<unknown>[]>,
  { runtime }: Component,
): void {
  onScopeDispose(follow(runtime, link, () => bindings.value[0] as DirectiveBinding))
}

/** The followed links outside components, each with the function that stops its watcher. */
const bareLinksOf = ownedState((_runtime: Runtime) => new Map<Element, () => void>())

/** For links outside components, such as a layout's, where the directive is only an attribute. */
export function currentOutside(runtime: Runtime, link: Element, { name, value }: Attr): void {
  const bare = bareLinksOf(runtime)
  for (const [other, stop] of bare) if (!other.isConnected && bare.delete(other)) stop()
  const modifiers = toModifiers(name.split('.'))
  if (!bare.has(link))
    bare.set(
      link,
      follow(runtime, link, () => ({ modifiers, value: value.replaceAll("'", '') })),
    )
}
