import {
  effectScope,
  onScopeDispose,
  shallowRef,
  watch,
  type DirectiveBinding,
  type EffectScope,
  type ShallowRef,
} from 'vue'
import type { Component, Runtime } from '../../kernel/types.js'
import type { Cleanup } from '../../../../protocol/src/hooks.js'
import { durationOf } from '../../../../protocol/src/modifiers.js'
import { Mark } from '../../../../protocol/src/wire.js'
import { isDirty } from '../dirty.js'
import { ownedState } from '../../support/owned-state.js'
import { isBusy, namesIn } from './busy.js'
import { isBusyInside } from './own-loading.js'

const DELAYS = { shortest: 50, shorter: 100, short: 150, long: 300, longer: 500, longest: 1000 }

/** `targets` are the actions or fields that the directive names. */
type Condition = (
  component: Component,
  targets: string[],
  element: HTMLElement,
  binding: DirectiveBinding,
) => boolean

/** Changes the element as a binding says, and returns the functions that undo the changes. */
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
  bindings: ShallowRef<DirectiveBinding[]>
  /** Whether each binding is on, by its index among the element's directives. */
  states: Map<number, boolean>
  undo: Cleanup[]
  /** Holds the watchers. Absent until the element is first marked. */
  scope?: EffectScope
}

const toggledOf = ownedState<Element, Toggled>(() => ({
  bindings: shallowRef([]),
  states: new Map(),
  undo: [],
}))

/** Call before Vue patches the element, so that the DOM matches Vue's last render. */
export function unmarkToggles(element: HTMLElement): void {
  for (const undo of toggledOf(element).undo.splice(0).reverse()) undo()
}

function remark(element: HTMLElement, own: Toggled): void {
  unmarkToggles(element)
  for (const [index, isOn] of own.states) {
    const binding = own.bindings.value[index] as DirectiveBinding
    const asAttribute = kindOf(binding) === 'target' && { value: 'data-loading', modifiers: { attr: true } }
    own.undo.push(...mark(element, { ...binding, ...asAttribute }, isOn))
  }
}

/** The negation of `navigator.onLine`, as a ref. */
const offlineOf = ownedState((_runtime: Runtime) => {
  const isOffline = shallowRef(!navigator.onLine)
  for (const type of ['online', 'offline'])
    addEventListener(type, () => (isOffline.value = type === 'offline'))
  return isOffline
})

const disables = ({ modifiers, value }: DirectiveBinding): boolean =>
  modifiers.attr === true &&
  !modifiers.remove &&
  /^$|(^|,)(disabled|readonly|inert)(,|$)/.test(namesIn(value).join())

const CONDITIONS: Record<string, Condition> = {
  // A live sync disables nothing: the user is still typing, or on the way to the Save button.
  loading: (component, targets, element, binding) =>
    binding.modifiers.own
      ? isBusyInside(component, targets, element, disables(binding))
      : isBusy(component, targets, undefined, disables(binding)),
  target: (component, targets) => isBusy(component, targets),
  dirty({ host }, targets, element) {
    const paths = targets.length > 0 ? targets : [element.getAttribute(Mark.bind) ?? '']
    return paths.some((path) => host && isDirty(host, path))
  },
  offline: ({ runtime }) => offlineOf(runtime).value,
}

const kindOf = ({ dir }: DirectiveBinding): string => (dir as { toggle?: string }).toggle ?? ''

function follow(element: HTMLElement, own: Toggled, index: number, component: Component): void {
  const binding = own.bindings.value[index] as DirectiveBinding
  const condition = CONDITIONS[kindOf(binding)]
  if (!condition) return
  const { modifiers } = binding
  const named = Object.entries(DELAYS).find(([name]) => modifiers[name])?.[1]
  const delay = modifiers.delay ? durationOf(modifiers, named ?? 200) : 0
  const read = (): boolean => {
    const { arg, value } = own.bindings.value[index] as DirectiveBinding
    const shared: unknown =
      kindOf(binding) === 'loading' && own.bindings.value.find((one) => kindOf(one) === 'target')?.value
    const given = [arg, !modifiers.class && !modifiers.attr && value, shared]
    return condition(component, given.map(namesIn).find(({ length }) => length) ?? [], element, binding)
  }
  const show = (isOn: boolean): void => {
    own.states.set(index, isOn)
    remark(element, own)
  }
  let timer: ReturnType<typeof setTimeout> | undefined
  const change = (isOn: boolean): void => {
    clearTimeout(timer)
    show(isOn && !delay)
    if (isOn && delay) timer = setTimeout(show, delay, true)
  }
  watch(read, change, { immediate: true })
  onScopeDispose(() => clearTimeout(timer))
}

/** Call when Vue has mounted or patched an element that has `v-loading`, `v-target`, `v-dirty` or `v-offline`. */
export function markToggles(element: HTMLElement, bindings: DirectiveBinding[], component: Component): void {
  const own = toggledOf(element)
  own.bindings.value = bindings
  if (own.scope) return remark(element, own)
  own.scope = effectScope(true)
  own.scope.run(() => bindings.forEach((_, index) => follow(element, own, index, component)))
}

export const endToggles = (element: HTMLElement): void => toggledOf(element).scope?.stop()
