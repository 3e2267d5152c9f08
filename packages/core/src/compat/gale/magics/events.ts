import { plainHoles } from '../../../../../protocol/src/plain-holes.js'
import { BOOT_QUEUE, type Failure, type PageData } from '../../../../../protocol/src/wire.js'
import type { StreamEvents } from '../../../../../protocol/src/wire/routes.js'
import { errorFromFailure, warn } from '../../../kernel/errors.js'
import { trusted } from '../../../kernel/dom/trusted-types.js'
import { loadAssetsOf } from '../../../features/assets.js'
import { loadViewFeatures } from '../../../features/view-features/index.js'
import { patchElements } from '../../html/patch.js'
import { findEntry } from '../named-components/entries.js'
import { loadPage } from '../../../support/load-page.js'
import type { Receiver } from './receiver.js'

type Handlers = { [Name in keyof StreamEvents]: (lines: StreamEvents[Name], receiver: Receiver) => unknown }

/** Returns `undefined` for invalid JSON, so that its event is skipped. */
export function parse(text?: string): unknown {
  try {
    return JSON.parse(text ?? '')
  } catch {
    return undefined
  }
}

/** An event's data lines by their first word. Lines with the same word are joined. */
function linesOf(data: string): Record<string, string> {
  const lines: Record<string, string> = Object.create(null)
  for (const line of data.split('\n')) {
    const [, key = '', value = ''] = /^(\S*) ?(.*)/s.exec(line) ?? []
    lines[key] = key in lines ? `${lines[key]}\n${value}` : value
  }
  // A state patch may also be a `merge` line, or bare JSON with no first word.
  lines.state ??= lines.merge ?? data
  return lines
}

const HANDLERS: Handlers = {
  'gale-patch-state': ({ state, onlyIfMissing }, receiver) =>
    receiver.patchState(parse(state), onlyIfMissing === 'true'),

  'gale-patch-component'({ component: name, state, onlyIfMissing }, receiver) {
    const { runtime } = receiver
    const { api } = runtime
    const component = findEntry(runtime, name)?.component
    const patch = parse(state)
    if (!component || !(patch instanceof Object)) return
    receiver.keepingEdits(component, () => {
      if (onlyIfMissing === 'true') return void api.createComponentState(name, patch)
      api.updateComponentState(name, patch)
      // In this event a top-level null sets the key to null. A merge patch would delete it.
      for (const [key, value] of Object.entries(patch)) if (value === null) component.state[key] ??= null
    })
  },

  'gale-invoke-method'({ component, method, args = '[]' }, { runtime }) {
    const values = parse(args)
    if (!Array.isArray(values)) return
    // Not awaited: a slow method must not hold up the stream.
    Promise.resolve(runtime.api.invokeComponentMethod(component, method, ...values)).catch((error: unknown) =>
      runtime.report(error),
    )
  },

  'gale-patch-elements'({ elements, useViewTransition, focusScroll, settle, limit, ...rest }, { runtime }) {
    if (elements === undefined && !/^(remove|delete)$/.test(rest.mode ?? '')) return undefined
    return patchElements(runtime, {
      ...rest,
      html: elements ?? '',
      useViewTransition: useViewTransition === 'true',
      focusScroll: focusScroll === 'true',
      settle: Number(settle) || undefined,
      limit: Number(limit) || undefined,
    } as Parameters<typeof patchElements>[1])
  },

  'gale-dispatch'({ event, data, target }) {
    const init = { detail: parse(data), bubbles: true, cancelable: true, composed: true }
    for (const one of target && target !== 'window' ? document.querySelectorAll(target) : [window])
      one.dispatchEvent(new CustomEvent(event, init))
  },

  'gale-redirect': ({ url }) => loadPage(plainHoles.url(url) as string),

  // The script gets no nonce, so the page's CSP decides whether it runs, as for a script in patched markup.
  'gale-execute-script': ({ script: text }) =>
    document.head
      .appendChild(Object.assign(document.createElement('script'), { text: trusted('Script', text) }))
      .remove(),

  'livue-error'({ failure }) {
    throw errorFromFailure(parse(failure) as Failure)
  },

  async 'livue-components'({ data, templates }, { runtime }) {
    const page = parse(data) as PageData
    const sources = parse(templates) as Record<string, string>
    await loadAssetsOf(runtime, Object.values(page.components))
    await loadViewFeatures(runtime, Object.values(sources))
    runtime.templates.load(sources)
    const queues = window as unknown as Record<string, unknown[]>
    ;(queues[BOOT_QUEUE] ??= []).push([page, {}, ''])
  },
}

/** Applies one event. A failure is reported and the stream continues, except that `livue-error` is thrown. */
export async function applyEvent(
  receiver: Receiver,
  name: string,
  data: string,
  isOurs: boolean,
): Promise<void> {
  if (!Object.hasOwn(HANDLERS, name)) return
  if (name === 'livue-components' && !isOurs) return warn('Components start only from your own origin.')
  try {
    await receiver.apply(() => HANDLERS[name as keyof Handlers](linesOf(data) as never, receiver))
  } catch (error) {
    if (name === 'livue-error') throw error
    receiver.runtime.report(error, receiver.sender.component)
  }
}
