import { onScopeDispose, watch, type DirectiveBinding, type Ref } from 'vue'
import type { Component } from '../../kernel/types.js'
import { getPath } from '../../kernel/paths.js'
import { warn } from '../../kernel/errors.js'
import { isSame, toPlain } from '../../../../protocol/src/values.js'
import { Mark } from '../../../../protocol/src/wire.js'
import { isDirty } from '../dirty.js'
import { SyncTimer } from '../model/sync-timer.js'
import { invoke, type Deferred } from './invoke.js'

type Bindings = Ref<DirectiveBinding<unknown>[]>

export function observe(
  element: Element,
  onChange: (isIn: boolean) => void,
  options?: IntersectionObserverInit,
): void {
  const threshold = Number(options?.threshold ?? 0)
  const observer = new IntersectionObserver((entries) => {
    for (const { isIntersecting, intersectionRatio } of entries)
      onChange(isIntersecting && intersectionRatio >= threshold)
  }, options)
  observer.observe(element)
  onScopeDispose(() => observer.disconnect())
}

export function intersect(element: Element, bindings: Bindings, component: Component): void {
  for (const [index, { arg, modifiers }] of bindings.value.entries()) {
    const names = Object.keys(modifiers)
    const margin = names.filter((name) => /^-?\d+(px|%)$/.test(name)).join(' ')
    const percent = modifiers.threshold && Number(names[names.indexOf('threshold') + 1]) / 100
    // Rounding can keep an element that is wholly in view just under 1.
    const threshold = Math.min(percent || (modifiers.full ? 1 : modifiers.half ? 0.5 : 0), 0.99)
    const wantsIn = arg !== 'leave' && !modifiers.leave
    let [wasIn, isSpent] = [false, false]
    const onChange = (isIn: boolean): void => {
      if (isIn !== wasIn && isIn === wantsIn && !isSpent) {
        isSpent = modifiers.once === true
        void invoke(component, element, bindings.value[index]?.value as Deferred)
      }
      wasIn = isIn
    }
    observe(element, onChange, { threshold, rootMargin: margin || undefined })
  }
}

export function watchField(element: Element, bindings: Bindings, { host }: Component): void {
  for (const [index, { modifiers }] of bindings.value.entries()) {
    const path = (): string => {
      const { arg, value } = bindings.value[index] as DirectiveBinding<string>
      return arg ?? value ?? element.getAttribute(Mark.bind) ?? ''
    }
    if (!host || !path() || getPath(host.state, path().split('.')[0] as string) === undefined) {
      warn(
        `v-watch on <${element.localName}> needs a state field of a server component, and was given "${path()}".`,
      )
      continue
    }
    const timer = new SyncTimer(() => void host.call(null, [], { ifDirty: true, origin: element }))
    onScopeDispose(() => timer.cancel())
    if (modifiers.blur) {
      element.addEventListener('focusout', () => isDirty(host, path()) && timer.now())
      continue
    }
    const sync = (): void => timer.request({ debounce: !modifiers.throttle, ...modifiers })
    // The field may have changed while this code was loading. A change by the server is not dirty, so it is not sent.
    if (isDirty(host, path())) sync()
    watch(
      () => toPlain(getPath(host.state, path())),
      (value, before) => !isSame(value, before) && isDirty(host, path()) && sync(),
    )
  }
}
