import { onScopeDispose, shallowRef, watchEffect, type DirectiveBinding, type Ref } from 'vue'
import { toModifiers, type Modifiers } from '../../../../protocol/src/modifiers.js'
import { namesIn } from './busy.js'

const path = shallowRef('')
const notePath = (): void => void (path.value = location.pathname)

/** Marks a link that leads to the page on show, or to a section that holds it. Gives the function that unmarks it. */
function markLink(link: Element, modifiers: Modifiers, classes: unknown): (() => void) | undefined {
  const { origin, pathname } = new URL(link.getAttribute('href') ?? 'about:', document.baseURI)
  const tidy = (text: string): string => (modifiers.strict ? text : text.replace(/\/+$/, ''))
  const [own, here] = [tidy(pathname), tidy(path.value)]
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

function follow(link: Element, read: () => { modifiers: Modifiers; value: unknown }): () => void {
  notePath()
  document.addEventListener('livue:navigated', notePath)
  return watchEffect((onCleanup) => {
    const { modifiers, value } = read()
    onCleanup(markLink(link, modifiers, value) ?? (() => {}))
  })
}

export function current(link: Element, bindings: Ref<DirectiveBinding<unknown>[]>): void {
  onScopeDispose(follow(link, () => bindings.value[0] as DirectiveBinding))
}

const bare = new Map<Element, () => void>()

/** For links outside components, such as a layout's, where the directive is only an attribute. */
export function currentOutside(link: Element, { name, value }: Attr): void {
  for (const [other, stop] of bare) if (!other.isConnected && bare.delete(other)) stop()
  const modifiers = toModifiers(name.split('.'))
  if (!bare.has(link))
    bare.set(
      link,
      follow(link, () => ({ modifiers, value: value.replaceAll("'", '') })),
    )
}
