import { toRaw, vModelCheckbox, type DirectiveBinding, type ObjectDirective, type VNode } from 'vue'
import type { Component, Runtime } from '../../kernel/types.js'
import type { Modifiers } from '../../../../protocol/src/modifiers.js'
import { toNumber } from '../../../../protocol/src/typed-text.js'
import { hasUserAction } from '../../kernel/calls.js'
import { isRenderingReply } from '../../support/rendering-reply.js'
import { ownedState } from '../../support/owned-state.js'
import { SyncTimer, sendsChanges, waitingEditsOf } from './sync-timer.js'

export type Control = HTMLInputElement & { composing?: boolean; [FIELD]?: Field }

const NOT_TYPED = /^(checkbox|radio|range|color|file|select-one|select-multiple)$/

/** A list is copied, as scripts change it in place. Its items are not, as options may be matched by identity. */
const copyOf = (value: unknown): unknown => (Array.isArray(value) ? toRaw(value).slice() : value)

/** The fields whose entered value a timing modifier has not yet written to the state. */
export const delayedFieldsOf = ownedState((_runtime: Runtime) => new Set<Field>())

// On the control itself, since thousands of entries in a WeakMap slow down garbage collection.
const FIELD = Symbol()

export const fieldOf = (control: (EventTarget & { [FIELD]?: Field }) | null): Field | undefined =>
  control?.[FIELD]

/** A native control under `v-model`: what LiVue adds to Vue's own handling of it. */
export class Field {
  /** Whether the user has changed it since it got its default. */
  wasEdited = false
  #modifiers!: Modifiers
  /** Whether a timing modifier keeps what is entered out of the state for a while. */
  #delays = false
  /** A value from the server that is not shown until the control loses the focus. */
  #withheld?: { value: unknown }
  #isUncommitted = false
  /** What the user entered, while a timing modifier keeps it out of the state. */
  #delayed: unknown
  #revision: number
  #timer?: SyncTimer
  /** What a form's reset goes back to: the last value that the server chose. */
  #defaultValue: unknown
  /** Vue's arguments at the last render. */
  #binding!: DirectiveBinding
  #rendered!: VNode<Control, Control>
  /** That vnode, as Vue's own directive gets it. */
  #vnode!: VNode<Control, Control>

  constructor(
    readonly control: Control,
    readonly component: Component,
    readonly native: ObjectDirective<Control>,
    value: unknown,
  ) {
    control[FIELD] = this
    this.#revision = this.#host.revision
    this.#defaultValue = copyOf(value)
  }

  /** Call after Vue has added its own listeners, which write the value. `isTyped`: it is sure to stay a text field. */
  listen(isTyped: boolean): void {
    const { control } = this
    const { lazy, blur, enter } = this.#modifiers
    if (this.#needsNoEvents) return
    control.addEventListener('input', this)
    if (lazy || !isTyped || this.#readsNumber) control.addEventListener('change', this)
    if (blur) control.addEventListener('blur', this)
    if (enter) control.addEventListener('keydown', this)
  }

  handleEvent(event: Event): void {
    const { type, key, isComposing } = event as KeyboardEvent
    if (type === 'input') this.#onInput()
    else if (type === 'change') this.#onChange()
    else if (type === 'blur') this.#onBlur()
    else if (key === 'Enter' && !isComposing) this.#sync(true)
  }

  get #delayedFields(): Set<Field> {
    return delayedFieldsOf(this.component.runtime)
  }

  get #host(): Component {
    return this.component.host ?? this.component
  }

  /** Vue does all that a checkbox without modifiers needs, and a table may have thousands. */
  get #needsNoEvents(): boolean {
    return this.native === vModelCheckbox && Object.keys(this.#modifiers).length === 0
  }

  /** `.number` on a text control. Vue would take `1,5` for 1, so the text is read here instead. */
  get #readsNumber(): boolean {
    return this.#modifiers.number === true && !/^(number|checkbox|radio|select-.*)$/.test(this.control.type)
  }

  /** Returns the binding to pass to Vue's own directive. Call `bind` first. */
  forVue(binding: DirectiveBinding): DirectiveBinding {
    if (!this.#modifiers.number || this.control.localName === 'select') return binding
    return { ...binding, modifiers: { ...binding.modifiers, number: false } }
  }

  /** True if the control's text is one way of writing this number, and may be unfinished, as `1,` is. */
  spells(value: unknown): boolean {
    return this.#readsNumber && toNumber(this.control.value) === value && value !== undefined
  }

  /** Returns the vnode to pass to Vue's own directive, with a setter that applies our modifiers. */
  bind(binding: DirectiveBinding, vnode: VNode<Control, Control>): VNode<Control, Control> {
    const modifiers = (this.#modifiers = binding.modifiers as Modifiers)
    const { live, blur, enter, debounce, throttle, boolean, number } = modifiers
    const isTimed = blur || enter || debounce || throttle
    this.#delays = !live && isTimed === true && this.component.dialect.modelTimingDelays === 'state'
    this.#binding = binding
    this.#rendered = vnode
    if (!this.#delays && !boolean && !number) return (this.#vnode = vnode)
    const assign = (entered: unknown): void => this.#assign(entered)
    return (this.#vnode = { ...vnode, props: { ...vnode.props, 'onUpdate:modelValue': assign } })
  }

  /** Writes to the bound value, with the last render's setter. */
  #setBound(value: unknown): void {
    const setters = [this.#rendered.props?.['onUpdate:modelValue']].flat() as ((value: unknown) => void)[]
    for (const set of setters) set(value)
  }

  /** The same, after `.number`, `.boolean` and the timing modifiers. */
  #assign(entered: unknown): void {
    // Text that is no number stays text, and the server answers it with a message.
    const read = this.#readsNumber && typeof entered === 'string' ? (toNumber(entered) ?? entered) : entered
    const value = this.#modifiers.boolean ? !/^(|0|false|null)$/.test(String(read)) : read
    this.#delayed = value
    if (this.#delays) this.#delayedFields.add(this)
    else this.#setBound(value)
  }

  /**
   * True if this render must leave the control alone. A server that trims or reformats a value
   * as it is typed would otherwise move the caret and eat the space before the next word.
   */
  withholds({ value, oldValue }: DirectiveBinding): boolean {
    const { revision, lastUpdate } = this.#host
    const isReply = revision !== this.#revision
    this.#revision = revision
    // The server's tidying of what the user entered is no new default.
    if (
      value !== oldValue &&
      isRenderingReply(this.component) &&
      (!this.wasEdited || hasUserAction(lastUpdate))
    ) {
      this.#defaultValue = copyOf(value)
      this.wasEdited = false
    }
    if (this.#delayedFields.has(this)) return true
    if (NOT_TYPED.test(this.control.type) || !this.control.matches(':focus')) this.#withheld = undefined
    else if (value !== oldValue) {
      const isEcho = isReply && lastUpdate?.calls.every(({ method }) => method === null)
      this.#withheld =
        isEcho && Object.keys(lastUpdate?.request.diffs ?? {}).length > 0 ? { value } : undefined
      if (this.#withheld) this.control.addEventListener('blur', this)
    }
    return this.#withheld !== undefined
  }

  /** Writes what a modifier is still holding back, so that an action sees it. */
  commit(): void {
    if (this.#isUncommitted) this.#write()
    if (this.#delayedFields.delete(this)) this.#setBound(this.#delayed)
  }

  /** Sets the value as if the user had, such as when a selected option has been removed. */
  set(value: unknown): void {
    this.#assign(value)
    this.#sync()
  }

  /** Whether an edit reaches the server, or runs a handler, with nothing more from the user. */
  get hasEffects(): boolean {
    const { onInput, onChange } = this.#vnode.props ?? {}
    return sendsChanges(this.#host, this.#modifiers) || Boolean(onInput ?? onChange)
  }

  /** Does for the state what a form's reset does for the control. */
  reset(): void {
    this.#delayedFields.delete(this)
    this.#isUncommitted = this.wasEdited = false
    this.#setBound(copyOf(this.#defaultValue))
    this.#sync(true)
  }

  /** Makes the control show the state again, after the browser has changed it. */
  show(): void {
    // Vue's hooks skip a value that equals the old one.
    const binding = { ...this.forVue(this.#binding), oldValue: {} }
    this.#withheld = undefined
    this.native.beforeUpdate?.(this.control, binding, this.#vnode, this.#vnode)
    this.native.updated?.(this.control, binding, this.#vnode, this.#vnode)
  }

  /** Browsers fire `change` and `blur` on a focused control as it is removed. Those writes are dropped. */
  dispose(): void {
    if (this.#needsNoEvents) return
    this.#delayedFields.delete(this)
    this.#isUncommitted = false
    // What is already in the state is still sent.
    this.#timer?.flush()
    if ((this.control.getRootNode() as Document).activeElement !== this.control) return
    for (const type of ['change', 'blur']) {
      this.control.addEventListener(type, (event) => event.stopImmediatePropagation(), { capture: true })
    }
  }

  #write(): void {
    const { trim } = this.#modifiers
    const text = trim ? this.control.value.trim() : this.control.value
    const parsed = this.control.type === 'number' ? parseFloat(text) : NaN
    this.#isUncommitted = false
    this.#assign(Number.isNaN(parsed) ? text : parsed)
  }

  #onInput(): void {
    this.#withheld = undefined
    if (NOT_TYPED.test(this.control.type) && this.control.type !== 'range' && this.control.type !== 'color')
      return
    this.#isUncommitted = this.#modifiers.lazy === true
    if (this.#isUncommitted) return
    // Vue waits for the end of a composition, and Android keyboards compose every word.
    if (this.control.composing) this.#write()
    this.#sync()
  }

  #onChange(): void {
    // As in Vue, a finished entry shows the number that it was taken for.
    const number = this.#readsNumber ? toNumber(this.control.value) : undefined
    if (number !== undefined) this.control.value = String(number)
    this.#isUncommitted = false
    if (this.#modifiers.lazy || NOT_TYPED.test(this.control.type)) this.#sync()
  }

  #onBlur(): void {
    if (this.#withheld) this.control.value = (this.#withheld.value ?? '') as string
    this.#withheld = undefined
    if (this.#modifiers.blur) this.#sync(true)
  }

  /** `isDue` is true for the event that `.blur` or `.enter` waits for. */
  #sync(isDue = false): void {
    const { blur, enter } = this.#modifiers
    if (!this.#delayedFields.has(this) && !sendsChanges(this.#host, this.#modifiers)) return
    if (!enter && sendsChanges(this.#host, this.#modifiers))
      waitingEditsOf(this.component.runtime).add(this.#host)
    this.#timer ??= new SyncTimer(() => this.#onDue())
    if (isDue) this.#timer.now()
    else if (!blur && !enter) this.#timer.request(this.#modifiers)
  }

  #onDue(): void {
    this.commit()
    if (sendsChanges(this.#host, this.#modifiers))
      void this.#host.call(null, [], { ifDirty: true, origin: this.control })
  }
}
