import { dialectOfSnapshot } from '../../kernel/dialect.js'
import { walkElements } from '../../kernel/dom/fences.js'
import { Mark } from '../../../../protocol/src/wire.js'
import { FOREIGN_FENCE } from './markup.js'
import { isNativeTag } from './start-tag.js'

const CODE = /^([vx]-|[@:#.]|key$)/
const STRUCTURAL = /^[vx]-(if|else|else-if|for)$/

function fence(element: Element, name: string): void {
  element.before(new Comment(name))
  element.after(new Comment(`/${name}`))
}

/**
 * Turns a template that the browser has parsed into what the first mount expects, so that Vue takes
 * over its elements, with the listeners, focus and media that they already have.
 */
export function prepareForMount(root: Element): void {
  walkElements(root, (element) => {
    const names = element.getAttributeNames()
    const snapshot = element.getAttribute(Mark.snapshot) ?? ''
    const isInner = element !== root
    if (isInner && (names.includes('data-livue-island') || snapshot.includes('"island":true')))
      fence(element, Mark.island)
    // Our own server's markup is ready for mounting as it is.
    if (snapshot && dialectOfSnapshot(snapshot).splitsViews) return true
    if (
      element === document.head ||
      (isInner && !snapshot && 'Alpine' in window && names.includes('x-data'))
    ) {
      fence(element, FOREIGN_FENCE)
      return true
    }
    const { localName } = element
    const isTag = isNativeTag(localName) || customElements.get(localName)
    if (isInner && (!isTag || localName === 'script' || names.some((name) => STRUCTURAL.test(name)))) {
      element.before(new Comment(Mark.gap))
      element.setAttribute(Mark.standIn, '')
    }
    const model = names.find((name) => /^[vx]-model(\.|$)/.test(name))
    if (model) element.setAttribute(Mark.bind, element.getAttribute(model)?.trim() ?? '')
    for (const name of names) {
      if (CODE.test(name) && !(name[0] === 'x' && 'Alpine' in window)) element.removeAttribute(name)
    }
    return false
  })
}
