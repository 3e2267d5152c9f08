import { nextTick, shallowReactive, shallowRef, type Ref } from 'vue'
import type { Call, Component, Runtime } from '../../kernel/types.js'
import { Mark } from '../../../../protocol/src/wire.js'
import { askToConfirm } from '../confirm.js'
import { currentOrigin } from '../../support/call-origin.js'
import type { RouteRequest } from '../../compat/gale/magics/types.js'
import { navigationOf } from '../navigation/state.js'
import { ownedState } from '../../support/owned-state.js'

declare module '../../kernel/helper.js' {
  interface LivueHelper {
    /** Whether the user is waiting for this component. Polls do not count. */
    readonly loading: boolean
    /** The name of the action under way. */
    readonly processing: string | null
    /** The same as `loading`, or for the named actions and fields only. */
    isLoading(target?: string | string[]): boolean
    /** For `v-bind`: `data-loading` and `aria-busy` while `isLoading(target)`. */
    loadingAttrs(target?: string | string[]): Record<string, string>
    callWithConfirm(method: string, message?: string, ...params: unknown[]): Promise<unknown>
    /** Calls an action, unless an earlier call of it is still in progress. */
    runAction(method: string, ...params: unknown[]): Promise<unknown>
    runActionWithConfirm(method: string, message?: string, ...params: unknown[]): Promise<unknown>
    isCallingAction(method?: string): boolean
    /** `runAction` for a form. Forms that share an action can be told apart by `key`. */
    runFormSubmit(method: string, key?: string): Promise<unknown>
    isSubmittingForm(key?: string): boolean
  }
}

/** One press of the mouse button, or one tap. */
interface Press {
  target: Node
  isOver: Ref<boolean>
}

declare module '../../kernel/types.js' {
  interface CallOptions {
    /** The press that it began in, if that was on another element. */
    press?: Press
  }
}

declare module '../../compat/gale/magics/types.js' {
  interface RouteRequest {
    /** Made by a timer, and not by the user. */
    background?: boolean
    press?: Press
  }
}

export const busyOf = ownedState((_runtime: Runtime) => ({
  requests: shallowReactive(new Set<RouteRequest>()),
  isBackground: false,
}))

/** Marks the calls and requests that `start` makes synchronously as background work, which shows no loading state. */
export function inBackground<Result>(runtime: Runtime, start: () => Result): Result {
  const state = busyOf(runtime)
  state.isBackground = true
  try {
    return start()
  } finally {
    state.isBackground = false
  }
}

const callsOf = ({ host }: Component): Call[] => [...(host?.pending ?? [])]

/** Names in a list, or in text with commas or spaces between them. */
export const namesIn = (value: unknown): string[] =>
  [value].flat().flatMap((one) => (typeof one === 'string' ? (one.match(/[^\s,]+/g) ?? []) : []))

/**
 * Pressing a button takes the focus from a field, which may then send a request. That shows no loading state
 * until the press is over, as the click would be lost if the button were disabled or hidden under the pointer.
 */
export const isAwaited = ({ background, press }: Pick<Call, 'background' | 'press'>): boolean =>
  !background && press?.isOver.value !== false

/** The name by which a directive can follow a call. */
export const targetOf = ({ method, origin }: Call): string =>
  method ?? origin?.getAttribute(Mark.bind) ?? '$refresh'

/** Whether the user is waiting for a component: for any of `targets`, or for anything that came from `within`. */
export function isBusy(
  component: Component,
  targets: string[],
  within?: Element,
  ignoresTyping?: boolean,
): boolean {
  if (targets.length > 0) {
    return callsOf(component).some((call) => targets.includes(targetOf(call)))
  }
  const area = within ?? component.el
  const senders = [...busyOf(component.runtime).requests].filter(
    (one) => isAwaited(one) && one.component?.host === component.host,
  )
  return (
    callsOf(component).some(
      (call) =>
        isAwaited(call) &&
        !(ignoresTyping && call.ifDirty) &&
        (!within || !call.origin || within.contains(call.origin)),
    ) ||
    senders.some((one) => area?.contains(one.element) || (!within && one.component === component)) ||
    area?.contains(navigationOf(component.runtime).pending.value?.trigger.element ?? null) === true
  )
}

function addHelpers(component: Component): void {
  const { helper, runtime } = component
  /** Returns a function that ignores work while its key is in progress, and a test for that. */
  const guard = () => {
    const running = shallowReactive(new Set<string>())
    const run = async (key: string, work: () => Promise<unknown>): Promise<unknown> =>
      running.has(key) ? undefined : (running.add(key), work().finally(() => running.delete(key)))
    return [run, (key?: string) => (key ? running.has(key) : running.size > 0)] as const
  }
  const [[runAction, isCallingAction], [runForm, isSubmittingForm]] = [guard(), guard()]
  Object.assign(helper, { isCallingAction, isSubmittingForm })
  helper.isLoading = (target) => isBusy(component, namesIn(target))
  helper.loadingAttrs = (target): Record<string, string> =>
    helper.isLoading(target) ? { 'data-loading': '', 'aria-busy': 'true' } : {}
  helper.callWithConfirm = async (method, message, ...params) =>
    (await askToConfirm(runtime, { message })) ? helper.call(method, ...params) : undefined
  helper.runAction = (method, ...params) => runAction(method, () => helper.call(method, ...params))
  helper.runActionWithConfirm = (method, ...rest) =>
    runAction(method, () => helper.callWithConfirm(method, ...rest))
  helper.runFormSubmit = (method, key = method) => runForm(key, () => helper.call(method))
  Object.defineProperties(helper, {
    loading: { get: () => helper.isLoading() },
    processing: { get: () => callsOf(component).find(({ method }) => method)?.method ?? null },
  })
}

/** Tracks the requests that the user is waiting for, and restores the focus to a control that was disabled during one. */
export function busy(runtime: Runtime): void {
  const { hooks } = runtime
  const state = busyOf(runtime)
  hooks.on('helper:created', addHelpers)

  let focused: HTMLElement | null
  const noteFocus = (): void => {
    if (document.activeElement !== document.body) focused = document.activeElement as HTMLElement
  }
  const returnFocus = async (): Promise<void> => {
    await nextTick()
    if (document.activeElement === document.body) focused?.focus({ preventScroll: true })
    if (!focused?.matches(':disabled')) focused = null
  }
  // The user has moved on, or the page's own code has taken the focus away.
  addEventListener('pointerdown', () => (focused = null), true)
  addEventListener('focusout', () => focused?.matches(':disabled') || (focused = null), true)

  // Mouse events, since a tap moves the focus between these two, and after its pointer events.
  let press: Press | undefined
  const endPress = (): void => {
    const ended = press
    press = undefined
    if (ended) setTimeout(() => (ended.isOver.value = true))
  }
  for (const type of ['mousedown', 'mouseup', 'dragend', 'contextmenu', 'keydown', 'click'])
    addEventListener(type, endPress, true)
  addEventListener(
    'mousedown',
    ({ target }) => (press = { target: target as Node, isOver: shallowRef(false) }),
    true,
  )
  const pressBeside = (origin?: Element): Press | undefined =>
    press && origin?.contains(press.target) === false ? press : undefined

  runtime.steps.call.wrap((call, next) => {
    call.origin ??= currentOrigin(runtime)
    call.background ||= state.isBackground
    call.press = pressBeside(call.origin)
    noteFocus()
    return next()
  })
  hooks.on('route:start', (request) => {
    request.background ||= state.isBackground || request.options?.background
    request.press = pressBeside(request.element)
    state.requests.add(request)
    noteFocus()
  })
  hooks.on('route:end', (request) => state.requests.delete(request) && returnFocus())
  hooks.on('update:settled', () => setTimeout(returnFocus))
}
