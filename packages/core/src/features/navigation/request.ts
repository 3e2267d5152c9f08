import type { Component } from '../../kernel/types.js'
import { saveAs } from '../../kernel/dom/browser.js'
import { Header } from '../../../../protocol/src/wire/routes.js'
import { VisitHeader } from '../../../../protocol/src/wire/navigation.js'
import { toQuery } from './address.js'
import type { Fetched } from './cache.js'
import type { Trigger } from './types.js'

// `same-origin`: a page of another origin cannot be swapped in. `no-store`: an answer may be only a part
// of the page, and the HTTP cache must never serve that for a full load, whatever its headers say.
const COMMON = { mode: 'same-origin', cache: 'no-store' } as const

const referrerPolicyOf = (link?: Element): ReferrerPolicy | undefined =>
  link instanceof HTMLAnchorElement
    ? link.relList.contains('noreferrer')
      ? 'no-referrer'
      : (link.referrerPolicy as ReferrerPolicy)
    : undefined

/** Asks for a whole page, as a prefetch and Back do. */
export function requestPage(url: URL, signal?: AbortSignal): Promise<Response> {
  const headers = {
    Accept: 'text/html',
    [VisitHeader.navigate]: '1',
    [VisitHeader.follows]: '1',
    ...(!signal && { [VisitHeader.prefetch]: '1' }),
  }
  return fetch(url, { ...COMMON, headers, signal })
}

/** Asks for a page, or for whatever part of it the route chooses to send. */
export async function requestVisit(
  address: URL,
  { element, fields, enctype }: Trigger,
  { key, component, signal }: { key?: string; component?: Component; signal: AbortSignal },
): Promise<Response> {
  const headers = {
    Accept: 'text/html, text/event-stream, application/json;q=0.9',
    [VisitHeader.navigate]: '1',
    [VisitHeader.follows]: '1',
    [Header.request]: 'true',
    [Header.navigate]: 'true',
    ...(key && { [Header.navigateKey]: key.replace(/[^ -~]+/g, encodeURIComponent) }),
  }
  if (enctype && fields) {
    const body = /multipart/i.test(enctype) ? fields : toQuery(fields)
    return fetch(address, { ...COMMON, method: 'POST', headers, body, signal })
  }
  const url = new URL(address)
  if (element?.closest('[x-sync]')) {
    const { syncedQuery } = await import('../../compat/gale/magics/body.js')
    for (const [name, value] of syncedQuery(element, component))
      if (!address.searchParams.has(name)) url.searchParams.append(name, value)
  }
  return fetch(url, { ...COMMON, headers, signal, referrerPolicy: referrerPolicyOf(element) })
}

const isAttachment = ({ headers }: Response): boolean =>
  /^attachment/i.test(headers.get('content-disposition') ?? '')

export const hasType = (response: Response, type: RegExp): boolean =>
  type.test(response.headers.get('content-type') ?? '') && !isAttachment(response)

export async function readPage(response: Response, address: URL): Promise<Fetched> {
  const { headers, redirected } = response
  const charset = /charset="?([\w-]+)/i.exec(headers.get('content-type') ?? '')?.[1]
  const html = new TextDecoder(charset).decode(await response.arrayBuffer())
  return { url: redirected ? response.url : address.href, html, headers, redirected }
}

/** Saves the file that a POST answered with. Falling back to the browser would send the POST twice. */
export async function save(response: Response): Promise<void> {
  const disposition = response.headers.get('content-disposition') ?? ''
  const encoded = /filename\*=utf-8''([^;]+)/i.exec(disposition)?.[1]
  const download = encoded
    ? decodeURIComponent(encoded)
    : (/filename="?([^";]+)/i.exec(disposition)?.[1] ?? '')
  const href = URL.createObjectURL(await response.blob())
  saveAs(href, download)
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}
