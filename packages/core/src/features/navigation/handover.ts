import type { Runtime } from '../../kernel/types.js'
import { VisitHeader } from '../../../../protocol/src/wire/navigation.js'
import { survivingRegions } from './body.js'
import type { Fetched } from './cache.js'

/** Whether a swap would keep a persisted component of the user from before a sign-in or sign-out. */
export function keepsAnotherUser({ components }: Runtime, { headers }: Fetched, page: Document): boolean {
  const owner = headers.get(VisitHeader.owner)
  if (!owner) return false
  const regions = survivingRegions(page)
  return [...components].some(
    ({ memo, el }) => (memo.value.owner ?? owner) !== owner && regions.some((region) => region.contains(el)),
  )
}

/** Deletes the cookies that brought a page's flash messages. Call as it is shown. False if there were none. */
export function useUpFlash({ headers }: Fetched): boolean {
  const names = headers.get(VisitHeader.flash)?.match(/[\w-]+/g) ?? []
  for (const name of names) document.cookie = `${name}=; Path=/; Max-Age=0`
  return names.length > 0
}
