import { mapValues } from '../../../protocol/src/values.js'
import type { JsonObject, Memo } from '../../../protocol/src/wire.js'
import '../../../protocol/src/wire/lazy.js'
import { LiVueError, describe, messageOf } from '../errors.js'
import type { App } from '../kernel/app.js'
import { Attribute } from '../kernel/attribute.js'
import { checkOptions } from '../kernel/check-options.js'
import { defineAttribute } from '../kernel/decorator.js'
import type { Exchange } from '../kernel/exchange.js'
import { admit, mount, resolveView, type Mounting, type Rendered } from '../kernel/render.js'
import { toReply } from '../kernel/reply.js'
import { sealSnapshot } from '../kernel/state/snapshot.js'
import { View, html } from '../view/html.js'
import type { Props } from '../view/placement.js'
import { perClass } from '../kernel/per-class.js'

export interface LazyOptions {
  /** Loads as soon as the page has started, as `@Defer()` does. */
  onLoad?: boolean
}

class LazyAttribute extends Attribute {
  constructor(readonly options: LazyOptions = {}) {
    super()
    checkOptions('@Lazy()', options, ['onLoad'])
  }
}

class DeferAttribute extends LazyAttribute {
  constructor() {
    super({ onLoad: true })
  }
}

/** Shows the component's `placeholder(props)`, and mounts it when that comes near the viewport. */
export const Lazy = defineAttribute(LazyAttribute, 'class')

/** Shows the component's `placeholder(props)`, and mounts it as soon as the page has started. */
export const Defer = defineAttribute(DeferAttribute, 'class')

const purposeOf = ({ name, id }: Memo): string => `lazy\n${name}\n${id}`

export const isPlaceholder = (memo: Memo): boolean => memo.lazy?.props !== undefined

/** The props that a placeholder holds for its component. */
export function propsOf({ app }: Exchange, memo: Memo): Props {
  const text = app.keys.decrypt(purposeOf(memo), memo.lazy?.props ?? '')
  if (text === undefined)
    throw new LiVueError('snapshot.invalid', 'The props cannot be read. Reload the page.', 403)
  return mapValues(JSON.parse(text) as JsonObject, (value) => app.types.decode(value))
}

const PLACEMENT_KEYS = [
  'key',
  'title',
  'island',
  'isolate',
  'reactive',
  'modelable',
  'model',
  'models',
  'slots',
] as const

/** A placeholder's snapshot has its encrypted props and its link to its parent, but no listeners or actions. */
export function sealPlaceholder(exchange: Exchange, memo: Memo, props: Props): string {
  const { types, keys } = exchange.app
  const encoded = mapValues(props, (value, prop) => {
    try {
      return types.encode(value, prop)
    } catch (cause) {
      const message = `A lazy component's props wait in the browser, so they must be fit for state. ${messageOf(cause)}`
      throw new LiVueError('lazy.props', message, 500, { cause })
    }
  })
  const placement = Object.fromEntries(PLACEMENT_KEYS.map((key) => [key, memo[key]]))
  const lazy = {
    onLoad: memo.lazy?.onLoad === true,
    props: keys.encrypt(purposeOf(memo), JSON.stringify(encoded)),
  }
  return sealSnapshot(exchange, {}, { id: memo.id, name: memo.name, ...placement, lazy })
}

async function renderPlaceholder(mounting: Mounting, onLoad: boolean): Promise<Rendered> {
  const { run, props } = mounting
  const snapshot = sealPlaceholder(run.exchange, { ...run.memo, lazy: { onLoad } }, props)
  await admit(mounting)
  const view: unknown =
    (await run.callComponent('placeholder', [props])) ??
    html`<div :aria-busy="!$lazy.failed"><button v-if="$lazy.failed" type="button" @click="$lazy.retry()">Loading failed. Try again</button></div>`
  if (!(view instanceof View))
    throw new LiVueError(
      'view.missing',
      `placeholder() gave ${describe(view)}. Return a view: html\`<div>…</div>\`.`,
    )
  run.printable.$lazy = { failed: false }
  const rendered = { run, snapshot, ...(await resolveView(run, view)) }
  run.app.hooks.emit('run:rendered', rendered)
  return rendered
}

const lazyOf = perClass((definition) => definition.attributes(LazyAttribute).at(-1))

export function lazy(app: App): void {
  app.steps.mount.wrap((mounting, next) => {
    const attribute = lazyOf(mounting.run.definition)
    return attribute && !mounting.placeholder
      ? renderPlaceholder(mounting, attribute.options.onLoad === true)
      : next()
  })

  app.steps.update.wrap(({ run, snapshot: { memo }, calls, held }, next) => {
    if (!isPlaceholder(memo)) return next()
    if (calls.length > 0) {
      const message =
        'It has not loaded yet, so it can run no action. Load it first, with an update that has no calls.'
      throw new LiVueError('lazy.not-loaded', message, 409)
    }
    const given = { props: propsOf(run.exchange, memo), options: { key: memo.key }, placeholder: memo }
    return mount(run.exchange, run.definition, given, memo.id).then((loaded) => toReply(loaded, held))
  })
}
