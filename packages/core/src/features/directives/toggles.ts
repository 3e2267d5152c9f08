import {
  effectScope,
  onScopeDispose,
  shallowRef,
  watch,
  type DirectiveBinding,
  type EffectScope,
  type ObjectDirective,
  type ShallowRef,
} from 'vue'
import type { Component } from '../../kernel/component.js'
import type { Runtime } from '../../kernel/runtime.js'
import type { Cleanup } from '../../shared/hooks.js'
import { durationOf } from '../../shared/modifiers.js'
import { Mark } from '../../shared/wire.js'
import { isDirty } from '../dirty.js'
import { isBusy, namesIn } from './busy.js'

const DELAYS = { shortest: 50, shorter: 100, short: 150, long: 300, longer: 500, longest: 1000 }

/** `targets` are the actions or fields that the directive names. */
type Condition = (component: Component, targets: string[], element: HTMLElement) => boolean

/** Changes the element as a binding says, and gives the function that puts it back. */
function mark(element: HTMLElement, { modifiers, value }: DirectiveBinding, isOn: boolean): Cleanup[] {
  const { style, classList } = element
  const adds = !modifiers.remove
  if (!modifiers.class && !modifiers.attr) {
    const { display } = style
    if (isOn === adds) return []
    style.setProperty('display', 'none', 'important')
    return [() => (style.display = display)]
  }
  const names = isOn ? namesIn(value) : []
  if (modifiers.class) {
    return names
      .filter((name) => classList.contains(name) !== adds)
      .map((name) => (classList.toggle(name), () => classList.toggle(name, !adds)))
  }
  return (isOn && names.length === 0 ? ['disabled'] : names).map((name) => {
    const write = (text: string | null): void =>
      text === null ? element.removeAttribute(name) : element.setAttribute(name, text)
    const before = element.getAttribute(name)
    write(adds ? (name.startsWith('aria-') ? 'true' : '') : null)
    return () => write(before)
  })
}

interface Toggled {
  bindings: DirectiveBinding[]
  /** By the binding's place among the element's directives. */
  states: Map<number, [isOn: boolean, apply: typeof mark]>
  undo: Cleanup[]
  /** Changes when Vue has patched the element. */
  version: ShallowRef<unknown>
  scope: EffectScope
}

const toggled = new WeakMap<Element, Toggled>()

function unmark(element: HTMLElement): void {
  for (const undo of toggled.get(element)?.undo.splice(0).reverse() ?? []) undo()
}

function remark(element: HTMLElement, own: Toggled): void {
  unmark(element)
  for (const [index, [isOn, apply]] of own.states)
    own.undo.push(...apply(element, own.bindings[index] as DirectiveBinding, isOn))
}

/** `v-loading`, `v-target`, `v-dirty` and `v-offline`. Their marks come off while Vue patches the element. */
export function toggles(runtime: Runtime): Record<string, ObjectDirective<HTMLElement>> {
  const isOffline = shallowRef(!navigator.onLine)
  for (const type of ['online', 'offline'])
    addEventListener(type, () => (isOffline.value = type === 'offline'))

  const toggle = (condition: Condition, apply = mark): ObjectDirective<HTMLElement> => ({
    mounted(element, binding, { dirs }) {
      const own: Toggled = toggled.get(element) ?? {
        bindings: dirs ?? [],
        states: new Map(),
        undo: [],
        version: shallowRef(),
        scope: effectScope(true),
      }
      toggled.set(element, own)
      const index = own.bindings.indexOf(binding)
      const component = runtime.componentOf(binding.instance) as Component
      const { modifiers } = binding
      const named = Object.entries(DELAYS).find(([name]) => modifiers[name])?.[1]
      const delay = modifiers.delay ? durationOf(modifiers, named ?? 200) : 0
      const read = (): boolean => {
        void own.version.value
        const { arg, value } = own.bindings[index] as DirectiveBinding
        const shared: unknown = own.bindings.find(({ dir }) => dir === directives.target)?.value
        const given = [arg, !modifiers.class && !modifiers.attr && value, shared]
        return condition(component, given.map(namesIn).find(({ length }) => length) ?? [], element)
      }
      const show = (isOn: boolean): void => {
        own.states.set(index, [isOn, apply])
        remark(element, own)
      }
      own.scope.run(() => {
        let timer: ReturnType<typeof setTimeout> | undefined
        const follow = (isOn: boolean): void => {
          clearTimeout(timer)
          show(isOn && !delay)
          if (isOn && delay) timer = setTimeout(show, delay, true)
        }
        watch(read, follow, { immediate: true })
        onScopeDispose(() => clearTimeout(timer))
      })
    },
    beforeUpdate: unmark,
    updated(element, _, { dirs }) {
      const own = toggled.get(element)
      if (!own) return
      own.version.value = own.bindings = dirs ?? []
      remark(element, own)
    },
    unmounted: (element) => toggled.get(element)?.scope.stop(),
  })

  const directives = {
    loading: toggle((component, targets) => isBusy(component, targets)),
    target: toggle(
      (component, targets) => isBusy(component, targets),
      (element, binding, isOn) =>
        mark(element, { ...binding, value: 'data-loading', modifiers: { attr: true } }, isOn),
    ),
    dirty: toggle(({ host }, targets, element) => {
      const paths = targets.length > 0 ? targets : [element.getAttribute(Mark.bind) ?? '']
      return paths.some((path) => host && isDirty(host, path))
    }),
    offline: toggle(() => isOffline.value),
  }
  return directives
}
