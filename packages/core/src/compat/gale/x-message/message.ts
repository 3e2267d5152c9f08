import { watchEffect } from 'vue'
import { own } from '../../../../../protocol/src/values.js'
import type { Component } from '../../../kernel/types.js'
import { getPath } from '../../../kernel/paths.js'
import { scopesOf } from '../magics/state.js'
import type { Attach } from '../../../support/lazy-directive.js'
import { messageConfigOf } from './config.js'

const KIND = /^\[(SUCCESS|ERROR|WARNING|INFO)]\s*/

/** A route's message for a field, or else the first that a server component's validation gave. */
function messageFor(component: Component, field: string): string | undefined {
  const { stateKey } = messageConfigOf(component.runtime)
  const scopes = scopesOf(component)
  const bag = scopes.map(({ state }) => state[stateKey]).find(Boolean) as Record<string, unknown> | undefined
  // Vue tracks `in`, so this runs again when a field gets its first message.
  const found = [bag && field in bag ? own(bag, field) : getPath(bag, field), scopes.at(-1)?.errors[field]]
  return found.flat().find((text): text is string => typeof text === 'string' && text !== '')
}

export const attach: Attach<HTMLElement> = (element, bindings, component) => {
  if (!element.matches('[role],[aria-live]')) element.role = 'alert'
  watchEffect((onCleanup) => {
    const fields = String(bindings.value[0]?.value ?? '').split(',')
    const texts = fields.flatMap((field) => messageFor(component, field.trim()) ?? [])
    const text = texts.map((one) => one.replace(KIND, '')).join(' ')
    // An unchanged text is left alone, or a screen reader would say it again.
    if (element.textContent !== text) element.textContent = text
    element.style.display = text ? '' : 'none'
    const kind = KIND.exec(texts[0] ?? '')?.[1]?.toLowerCase()
    if (!kind) return
    element.classList.add(`message-${kind}`)
    onCleanup(() => element.classList.remove(`message-${kind}`))
  })
}
