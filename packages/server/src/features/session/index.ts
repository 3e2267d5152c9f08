import { LiVueError, describe } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { Attribute } from '../../kernel/attribute.js'
import { checkOptions } from '../../kernel/check-options.js'
import { defineAttribute } from '../../kernel/decorator.js'
import { runOf, type Run } from '../../kernel/run.js'
import { fillPlaceholders, storeKey } from '../../support/store-key.js'
import { storeOf } from '../store/index.js'
import { fromEntry, toEntry } from '../../support/stored-value.js'
import { filledFromAddress } from '../url/index.js'
import { checkSettings, lifetimeOf, sessionIdOf } from './cookie.js'
import { checkValueSize, reserveRoom } from './sizes.js'

export interface SessionOptions {
  /** With `{field}` placeholders. The default is `livue.COMPONENT.FIELD`. */
  key?: string
}

/** Null fits any scalar or date, as an emptied input gives it. A default of null fits every type. */
const isSameType = (value: unknown, initial: unknown): boolean =>
  initial == null ||
  (value == null
    ? typeof initial !== 'object' || initial instanceof Date
    : describe(value) === describe(initial))

/** Each key is a store entry of its own, written only when its value changes, so requests do not erase each other's. */
class SessionAttribute extends Attribute {
  override overrides = true
  #key = ''
  /** The encoded value that is already saved, or that is the untouched default. */
  #saved?: string
  /** The encoded value at the last check of the key's placeholders. */
  #seen = ''
  readonly options: SessionOptions

  constructor(given: string | SessionOptions = {}) {
    super()
    this.options = checkOptions('@Session()', typeof given === 'string' ? { key: given } : given, ['key'])
    if (!/^(string|undefined)$/.test(typeof this.options.key))
      throw new LiVueError(
        'attribute.invalid',
        "@Session() needs text for a key, as in @Session('draft.{postId}').",
      )
  }

  get #run(): Run {
    return runOf(this.component)
  }

  get #entry(): string {
    return toEntry(this.#run, this.getValue(), this.name)
  }

  #currentKey(): string {
    const { key } = this.options
    return key ? fillPlaceholders(this.#run, key) : `livue.${this.#run.name}.${this.name}`
  }

  /** The identity is part of it, so whoever signs in next on this browser starts afresh. */
  #storeKey(): string {
    const { exchange } = this.#run
    return storeKey('session', sessionIdOf(exchange), exchange.identity, this.#key)
  }

  /** Gives whether there was a value. One of another type, as from before a deploy, counts as none. */
  async #load(): Promise<boolean> {
    const run = this.#run
    const stored = fromEntry(run, await storeOf(run.app).get(this.#storeKey()))
    const initial = run.defaultOf(this.name)
    const fits = stored !== undefined && isSameType(stored.value, initial)
    if (fits) this.setValue(stored.value)
    return fits
  }

  async #save(entry: string): Promise<void> {
    const { app, exchange } = this.#run
    if (entry === this.#saved) return
    const key = this.#storeKey()
    checkValueSize(exchange, this.name, entry)
    // The classes fix how many other keys there are, but a placeholder lets the browser make any number.
    if (this.options.key?.includes('{')) await reserveRoom(exchange, this.name, key, entry)
    await storeOf(app).set(key, entry, lifetimeOf(exchange))
    this.#saved = entry
  }

  async begin(isMounting: boolean): Promise<void> {
    this.#key = this.#currentKey()
    const isFromAddress = this.#run.local(filledFromAddress).has(this.name)
    if (isMounting && !isFromAddress) await this.#load()
    this.#seen = this.#entry
    this.#saved = isFromAddress ? undefined : this.#seen
  }

  /** When a placeholder's value changes, the old key keeps its value and the field takes the new key's. */
  async #follow(isByBrowser = false): Promise<void> {
    const [key, entry] = [this.#currentKey(), this.#entry]
    if (key !== this.#key) {
      // If server code changed both the placeholder and this field, the new value belongs to the new key.
      const isForNewKey = !isByBrowser && entry !== this.#seen
      await this.#save(isForNewKey ? this.#seen : entry)
      this.#key = key
      if (!isForNewKey && !(await this.#load()) && this.#run.previous)
        this.setValue(this.#run.defaultOf(this.name))
      this.#saved = isForNewKey ? undefined : this.#entry
    }
    this.#seen = this.#entry
  }

  hydrate(): Promise<void> {
    // A write that is too large is refused here, before any action has run.
    const entry = this.#entry
    if (entry !== this.#saved) checkValueSize(this.#run.exchange, this.name, entry)
    return this.#follow(true)
  }

  rendering(): Promise<void> {
    return this.#follow()
  }

  async dehydrate(): Promise<void> {
    await this.#follow()
    await this.#save(this.#seen)
  }
}

/**
 * Makes a field state that this browser gets back on its next visit.
 * @example @Session({ key: 'draft.{postId}' }) draft = ''
 */
export const Session = defineAttribute(SessionAttribute, 'property')

async function beginAll(run: Run, isMounting: boolean): Promise<void> {
  for (const attribute of run.attributes)
    if (attribute instanceof SessionAttribute) await attribute.begin(isMounting)
}

export function session(app: App): void {
  checkSettings(app.options.session)
  app.hooks.on('run:filled', ({ run, isMounting }) => run.attributes.length > 0 && beginAll(run, isMounting))
}
