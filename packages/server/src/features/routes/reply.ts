import { isRecord, mapValues, toPlain } from '../../../../protocol/src/values.js'
import { describe } from '../../errors.js'
import { View, html } from '../../view/html.js'
import { cookiesOf, type Cookies } from '../cookies.js'
import { flashOf } from '../flash/messages.js'
import { findFragments } from '../fragments/find.js'
import {
  checkContent,
  checkUrl,
  patchLines,
  patchOf,
  refuse,
  type Content,
  type PatchMode,
  type PatchOptions,
} from './arguments.js'
import type { Outbox } from './outbox.js'

export interface NavigateOptions {
  /** Reaches the next route as `navigateKey`. */
  key?: string
  /** Keep the current query's parameters. */
  merge?: boolean
  only?: string[]
  except?: string[]
  /** Make no new history entry. */
  replace?: boolean
}

type ModeOptions = Omit<PatchOptions, 'mode'>
type ModeArguments =
  [selector: string, content: Content, options?: ModeOptions] | [content: Content, options?: ModeOptions]

const json = (value: unknown): string => JSON.stringify(toPlain(value))

/**
 * What a route says to the page. Each call is sent at once, in order, and can be chained. Await a
 * call in a loop, and it waits while the browser is behind.
 */
export class RouteReply implements PromiseLike<void> {
  readonly #outbox: Outbox

  /** @internal */
  constructor(outbox: Outbox) {
    this.#outbox = outbox
  }

  /** Aborts when the browser leaves or cancels the request, and when the server closes. */
  get signal(): AbortSignal {
    return this.#outbox.signal
  }

  /** Reads the request's cookies, and sets the response's. Set them before anything is sent. */
  get cookies(): Cookies {
    return cookiesOf(this.#outbox.exchange)
  }

  /** Shows a message once: on this page when the handler ends, or on the next if it redirects. */
  flash(message: string, kind?: string): this {
    flashOf(this.#outbox.exchange).add(message, kind)
    if (this.#outbox.location !== undefined) this.#outbox.sendFlash()
    return this
  }

  // oxlint-disable-next-line unicorn/no-thenable -- so that one call can be either chained or awaited
  then<Result = void, Recovered = never>(
    onReady?: ((value: void) => Result | PromiseLike<Result>) | null,
    onFailure?: ((reason: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Result | Recovered> {
    return this.#outbox.ready().then(onReady, onFailure)
  }

  /** Merges into the sender's state: objects merge, lists replace, and `null` deletes. */
  state(patch: object, options?: { onlyIfMissing?: boolean }): this
  state(key: string, value: unknown, options?: { onlyIfMissing?: boolean }): this
  state(first: string | object, ...rest: unknown[]): this {
    const patch = typeof first === 'string' ? { [first]: rest.shift() ?? null } : first
    const [options] = rest as [{ onlyIfMissing?: boolean }?]
    this.#outbox.send('gale-patch-state', {
      onlyIfMissing: options?.onlyIfMissing ? 'true' : undefined,
      state: patchOf(patch, 'state'),
    })
    return this
  }

  /** Sets what `x-message` shows, by field. Of a list the first is shown, and `''` clears one field. */
  messages(messages: Record<string, string | readonly string[] | null | undefined>): this {
    if (!isRecord(messages)) refuse(`reply.messages() needs an object, and was given ${describe(messages)}.`)
    return this.state(
      this.#outbox.messageKey,
      mapValues(messages, (texts) => [texts].flat()[0] ?? ''),
    )
  }

  clearMessages(): this {
    // An empty object would merge, and clear nothing.
    return this.state(this.#outbox.messageKey, [])
  }

  /** Patches the page with a view. Components in it start. */
  html(content: Content, options: PatchOptions = {}): this {
    checkContent(content)
    const view = content instanceof View ? content : html`${content}`
    this.#outbox.patch(view, [{ parts: view.template.document, values: view.values }], patchLines(options))
    return this
  }

  #inMode(mode: PatchMode, args: ModeArguments): this {
    if (typeof args[0] !== 'string' || args.length === 1)
      return this.html(args[0] as Content, { ...(args[1] as ModeOptions), mode })
    return this.html(args[1] as Content, { ...args[2], selector: args[0], mode })
  }

  /** Changes the target to match. Nodes, focus and state survive. */
  outerMorph(...args: ModeArguments): this {
    return this.#inMode('outerMorph', args)
  }

  /** The same as `outerMorph`. */
  morph(...args: ModeArguments): this {
    return this.#inMode('outerMorph', args)
  }

  /** Changes the target's children to match. */
  innerMorph(...args: ModeArguments): this {
    return this.#inMode('innerMorph', args)
  }

  /** Swaps the target for new nodes, with fresh state. */
  outer(...args: ModeArguments): this {
    return this.#inMode('outer', args)
  }

  /** The same as `outer`. */
  replace(...args: ModeArguments): this {
    return this.#inMode('outer', args)
  }

  /** Swaps the target's children for new nodes. */
  inner(...args: ModeArguments): this {
    return this.#inMode('inner', args)
  }

  prepend(...args: ModeArguments): this {
    return this.#inMode('prepend', args)
  }

  append(...args: ModeArguments): this {
    return this.#inMode('append', args)
  }

  before(...args: ModeArguments): this {
    return this.#inMode('before', args)
  }

  after(...args: ModeArguments): this {
    return this.#inMode('after', args)
  }

  remove(selector: string, options?: ModeOptions): this {
    this.#outbox.send('gale-patch-elements', patchLines({ ...options, selector, mode: 'remove' }))
    return this
  }

  /** The same as `remove`. */
  delete(selector: string, options?: ModeOptions): this {
    return this.remove(selector, options)
  }

  /** Patches the page with one `@fragment` of a view. An ordinary page load gets the whole view. */
  fragment(view: View, name: string, options: PatchOptions = {}): this {
    this.#outbox.patch(view, findFragments(view, name), patchLines(options))
    return this
  }

  /** Several fragments, each in an event of its own. */
  fragments(view: View, names: readonly string[], options?: PatchOptions): this
  fragments(list: readonly { view: View; fragment: string; options?: PatchOptions }[]): this
  fragments(
    first: View | readonly { view: View; fragment: string; options?: PatchOptions }[],
    names: readonly string[] = [],
    shared?: PatchOptions,
  ): this {
    const list =
      first instanceof View ? names.map((fragment) => ({ view: first, fragment, options: shared })) : first
    // All are found first, so that one wrong name sends none.
    const patches = list.map(
      ({ view, fragment, options = {} }) =>
        [view, findFragments(view, fragment), patchLines(options)] as const,
    )
    for (const patch of patches) this.#outbox.patch(...patch)
    return this
  }

  /** Merges into the state of a component that `x-component` names, or of a server component. */
  componentState(name: string, patch: object, options?: { onlyIfMissing?: boolean }): this {
    const onlyIfMissing = options?.onlyIfMissing ? 'true' : undefined
    this.#outbox.send('gale-patch-component', {
      component: name,
      onlyIfMissing,
      state: patchOf(patch, 'componentState'),
    })
    return this
  }

  /** Calls a method of a named region, or an action of a server component. */
  componentMethod(name: string, method: string, args: readonly unknown[] = []): this {
    if (!Array.isArray(args))
      refuse(`reply.componentMethod() takes its arguments as a list, and was given ${describe(args)}.`)
    this.#outbox.send('gale-invoke-method', { component: name, method, args: json(args) })
    return this
  }

  /** Fires a `CustomEvent` on `window`, or on each match of a selector. */
  dispatch(event: string, detail?: unknown, options?: { selector?: string }): this {
    this.#outbox.send('gale-dispatch', { event, data: json(detail), target: options?.selector })
    return this
  }

  /** Loads another page in full. */
  redirect(url: string | URL): this {
    this.#outbox.send('gale-redirect', { url: this.#outbox.leaveFor(checkUrl(url)) })
    return this
  }

  /** Visits another page without a full load, as `x-navigate` does. */
  navigate(url: string | URL, { key, ...options }: NavigateOptions = {}): this {
    const address = checkUrl(url)
    // A keyed visit changes only a part of the page, so the flash messages stay with this one.
    if (key === undefined || this.#outbox.isPageLoad) this.#outbox.leaveFor(address)
    return this.dispatch('gale:navigate', { url: address, key, options }, { selector: 'html' })
  }
}
