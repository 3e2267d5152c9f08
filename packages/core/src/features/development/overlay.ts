import {
  OVERLAY_ID,
  type FaultDetails,
  type FaultQuery,
  type Mistake,
} from '../../../../protocol/src/wire/development.js'
import type { Runtime } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'

function element(tag: string, style: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag)
  // Set through the CSSOM, which a Content Security Policy allows.
  made.style.cssText = `all:revert;${style}`
  made.append(...children)
  return made
}

const block = (style: string, text: string): HTMLElement =>
  element('div', `white-space:pre-wrap;${style}`, text)

const hideOverlay = (): void => document.getElementById(OVERLAY_ID)?.remove()

/** Shows a fault in a panel that leaves the page usable, and adds the source once the server has given it. */
export async function showOverlay(endpoint: string, query: FaultQuery): Promise<void> {
  hideOverlay()
  const close = Object.assign(element('button', 'float:right', 'Close'), { onclick: hideOverlay })
  const panel = element(
    'aside',
    'inset:auto 0 0;width:auto;max-height:50vh;padding:1em;border:0;border-top:4px solid #f55;background:#1b1b1f;color:#eee;font:14px/1.5 monospace',
    close,
    block('color:#f99;margin-bottom:1em', query.message),
  )
  // A popover is in the top layer, above everything, modal dialogs included.
  Object.assign(panel, { id: OVERLAY_ID, role: 'alert', popover: 'manual' })
  document.body.appendChild(panel).showPopover()

  const { place, excerpt, frames }: FaultDetails = await fetch(`${endpoint}/fault`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(query),
  })
    .then((response) => response.json() as FaultDetails)
    .catch(() => ({}))
  panel.append(
    block('color:#8cf', place ?? ''),
    ...(excerpt ?? []).map(({ number, text, isFaulty }) =>
      block(isFaulty ? 'background:#622' : '', `${isFaulty ? '>' : ' '}${`${number}`.padStart(4)} | ${text}`),
    ),
    block('color:#aaa;margin-top:1em', frames?.join('\n') ?? ''),
  )
}

const shownOf = ownedState((_runtime: Runtime) => new Set<string>())

const isFromPlugin = ({ magics, apps }: Runtime, name: string): boolean =>
  magics.has(name) || [...apps].some(({ config }) => name in config.globalProperties)

/** Shows the mistakes that this page has not shown yet. Every render reports them again. */
export async function showMistakes(runtime: Runtime, mistakes: Mistake[]): Promise<void> {
  // The reply comes before its component's app is set up, and so before that app has its plugins.
  await new Promise((resolve) => setTimeout(resolve))
  const shown = shownOf(runtime)
  const fresh = mistakes.filter(
    ({ message, name }) => !shown.has(message) && !(name && isFromPlugin(runtime, name)),
  )
  // A fault that is on show matters more.
  if (!fresh[0] || document.getElementById(OVERLAY_ID)) return
  for (const { message } of fresh) shown.add(message)
  await showOverlay(runtime.config.endpoint, {
    message: fresh.map(({ message }) => message).join('\n'),
    component: fresh[0].component,
  })
}
