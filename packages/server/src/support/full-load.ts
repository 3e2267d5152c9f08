import { VisitHeader } from '../../../protocol/src/wire/navigation.js'
import { Header } from '../../../protocol/src/wire/routes.js'

/** False for a page that a script has fetched, to merge it into one that is already running. */
export const isFullLoad = ({ headers }: Request): boolean =>
  headers.get('sec-fetch-dest') !== 'empty' &&
  !headers.has(Header.request) &&
  !headers.has(VisitHeader.navigate)
