import { escapeHtml } from '../../view/escape.js'
import { html, type View } from '../../view/html.js'
import type { FieldLink } from '../url/index.js'

/** The `pagination` object of a template, less its actions. */
export type PaginationState = {
  page: number
  total: number
  perPage: number
  lastPage: number
  hasPages: boolean
  onFirstPage: boolean
  hasMorePages: boolean
}

/** One page of a list. */
export interface Paginator<Item> extends PaginationState, Iterable<Item> {
  items: Item[]
  /** The positions of the first and the last item in the whole list, from 1. Both are 0 when it is empty. */
  from: number
  to: number
  /** The address of another page, with the rest of the query string kept. */
  url(page: number): string
}

export interface LinksOptions {
  /** The accessible name of the `<nav>`. The default is "Pagination". */
  label?: string
  previous?: string
  next?: string
  /** How many pages to show on each side of the present one. The default is 2. */
  onEachSide?: number
}

/** A page number from anything that the browser may send. */
export function toPage(value: unknown): number {
  const page = typeof value === 'number' || typeof value === 'string' ? Math.floor(Number(value)) : NaN
  return page >= 1 ? Math.min(page, Number.MAX_SAFE_INTEGER) : 1
}

export function stateOf(wanted: unknown, total: number, perPage: number): PaginationState {
  const lastPage = Math.max(1, Math.ceil(total / perPage))
  const page = Math.min(toPage(wanted), lastPage)
  return {
    page,
    total,
    perPage,
    lastPage,
    hasPages: lastPage > 1,
    onFirstPage: page === 1,
    hasMorePages: page < lastPage,
  }
}

/** The first page, the last, and those near the current one. A gap of just one page shows that page instead. */
function shownPages({ page, lastPage }: PaginationState, onEachSide: number): number[] {
  const from = page - onEachSide <= 3 ? 1 : page - onEachSide
  const to = page + onEachSide >= lastPage - 2 ? lastPage : page + onEachSide
  return [...new Set([1, ...Array.from({ length: to - from + 1 }, (_, index) => from + index), lastPage])]
}

/**
 * Real links, so they work before the runtime starts, and in a new tab. At either end Previous
 * and Next stay links, marked as disabled, so that a keyboard user's focus is not lost.
 */
export function linksOf(
  paginator: Paginator<unknown>,
  parameter: string,
  linkTo: (page: number) => FieldLink,
  options: LinksOptions = {},
): View {
  const { label = 'Pagination', previous = 'Previous', next = 'Next', onEachSide = 2 } = options
  const { page, lastPage } = paginator
  if (!paginator.hasPages) return html``
  // In the browser, `$livueAddress` keeps each link in step with the address, which others may change.
  const step = (text: string, rel: string, to: number): View =>
    html`<li><a :href="$livueAddress ? $livueAddress(${parameter}, ${linkTo(to).shown}) : ${linkTo(to).url}" rel="${to !== page && rel}" aria-disabled="${to === page && 'true'}" @click.exact.prevent="${to !== page} && pagination.setPage(${to})">${text}</a></li>`
  const numbers = shownPages(paginator, onEachSide).flatMap((number, index, all) => [
    number > (all[index - 1] ?? 0) + 1 && html`<li key="${`before ${number}`}" aria-hidden="true">…</li>`,
    html`<li key="${number}"><a :href="$livueAddress ? $livueAddress(${parameter}, ${linkTo(number).shown}) : ${linkTo(number).url}" aria-current="${number === page && 'page'}" @click.exact.prevent="pagination.setPage(${number})">${number}</a></li>`,
  ])
  return html`<nav class="livue-pagination" aria-label="${label}"><ul>${step(previous, 'prev', Math.max(page - 1, 1))}${numbers}${step(next, 'next', Math.min(page + 1, lastPage))}</ul></nav>`
}

/**
 * Under a `<base>`, a link that is only a query leads to the base's path. A component cannot know of
 * the tag when it renders, so the page's path is put into its links once the layout is known.
 */
export function addPathToLinks(pieces: unknown[], pathname: string): void {
  if (!pieces.some((piece) => typeof piece === 'string' && /<base\s/i.test(piece))) return
  // With two leading slashes the path would name another host.
  const path = escapeHtml(pathname.replace(/^\/\//, '/.//'))
  for (const [index, piece] of pieces.entries()) {
    if (typeof piece !== 'string') continue
    pieces[index] = piece.replace(/<nav class="livue-pagination".*?<\/nav>/gs, (nav) =>
      nav.replaceAll(' href="?', () => ` href="${path}?`),
    )
  }
}
