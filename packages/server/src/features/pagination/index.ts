import type {} from '../../../../protocol/src/wire/composables.js'
import { LiVueError, describe } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { Attribute } from '../../kernel/attribute.js'
import { checkOptions } from '../../kernel/check-options.js'
import { checkMixable, type Extended, type Mixable } from '../../kernel/component.js'
import { defineAttribute } from '../../kernel/decorator.js'
import { runOf, type Run } from '../../kernel/run.js'
import type { View } from '../../view/html.js'
import { Action } from '../action.js'
import { Url, linksFor } from '../url/index.js'
import {
  addPathToLinks,
  linksOf,
  stateOf,
  toPage,
  type LinksOptions,
  type PaginationState,
  type Paginator,
} from './paginator.js'

/** A list that is read one page at a time, such as a database query. */
export interface PageSource<Item> {
  count: Count | (() => Count | PromiseLike<Count>)
  fetch(offset: number, limit: number): Iterable<Item> | PromiseLike<Iterable<Item>>
}

/** Database drivers give a count in any of these forms. */
type Count = number | bigint | string

export interface PaginationOptions {
  /** The name of the page's parameter in the address. The default is `page`. */
  as?: string
  /** With false, turning a page adds no history entry. */
  history?: boolean
}

export interface Pagination {
  /** From 1. It is in the address, and `paginate` clamps it to the pages that there are. */
  page: number
  /** Cuts out the present page. The default is 15 items to a page. */
  paginate<Item>(list: readonly Item[], perPage?: number): Paginator<Item>
  paginate<Item>(source: PageSource<Item>, perPage?: number): Promise<Paginator<Item>>
  /** The links to the pages of the last `paginate`. Nothing when there is only one. */
  links(options?: LinksOptions): View
  setPage(page: number): void
  nextPage(): void
  previousPage(): void
  resetPage(): void
  firstPage(): void
}

const NAMESPACE = 'pagination'
const ACTIONS = {
  setPage: true,
  nextPage: true,
  previousPage: true,
  resetPage: true,
  firstPage: true,
} as const

const paginated = (): { isUsed?: true } => ({})
const latest = (): { paginator?: Paginator<unknown> } => ({})

function fail(message: string): never {
  throw new LiVueError('pagination.invalid', message)
}

/** Clamps the page before the items are asked for. */
function turnTo(run: Run, count: Count, perPage: number): PaginationState & { offset: number } {
  const total = /^\d+$/.test(String(count))
    ? Number(count)
    : fail(`count() gave ${describe(count)}. Give the number of items.`)
  const state = stateOf(run.get('page'), total, perPage)
  run.set('page', state.page)
  return { ...state, offset: (state.page - 1) * perPage }
}

function finish<Item>(
  run: Run,
  { offset, ...state }: ReturnType<typeof turnTo>,
  items: Item[],
): Paginator<Item> {
  return (run.local(latest).paginator = {
    ...state,
    items,
    from: items.length > 0 ? offset + 1 : 0,
    to: items.length > 0 ? offset + items.length : 0,
    url: (page: number) => linksFor(run, 'page')(page).url,
    [Symbol.iterator]: () => items.values(),
  })
}

async function paginateSource<Item>(
  run: Run,
  source: PageSource<Item>,
  perPage: number,
): Promise<Paginator<Item>> {
  const state = turnTo(run, typeof source.count === 'function' ? await source.count() : source.count, perPage)
  return finish(run, state, state.total > 0 ? [...(await source.fetch(state.offset, perPage))] : [])
}

class PaginatesAttribute extends Attribute {
  override overrides = true

  /** A request that does not render uses the total and the page size from the previous snapshot. */
  dehydrate(): void {
    const run = runOf(this.component)
    const known =
      run.local(latest).paginator ?? (run.previous?.composables?.[NAMESPACE] as PaginationState | undefined)
    const state = stateOf(run.get('page'), known?.total ?? 0, known?.perPage ?? 15)
    if (known) run.set('page', state.page)
    run.printable[NAMESPACE] = state
    run.printable.$livueAddress = null
    run.exchange.local(paginated).isUsed = true
    run.memo.composables = { ...run.memo.composables, [NAMESPACE]: state }
    run.memo.composableActions = { ...run.memo.composableActions, [NAMESPACE]: ACTIONS }
  }
}

const Paginates = defineAttribute(PaginatesAttribute, 'class')

/**
 * Gives a component `page`, `paginate()`, `links()` and the page actions, and its template `pagination`.
 * @example class Users extends UsePagination(Component) { … }
 */
export function UsePagination<Base extends Mixable>(
  Base: Base,
  options: PaginationOptions = {},
): Extended<Base, Pagination> {
  checkMixable('UsePagination', Base)
  const { as, history = true } = checkOptions('UsePagination()', options, ['as', 'history'])

  @Paginates()
  abstract class Paginated extends (Base as Mixable) {
    @Url({ as, history }) page = 1

    paginate<Item>(
      source: readonly Item[] | PageSource<Item>,
      perPage = 15,
    ): Paginator<Item> | Promise<Paginator<Item>> {
      const run = runOf(this)
      if (!Number.isSafeInteger(perPage) || perPage < 1)
        fail(
          `paginate() needs a whole number of items per page, from 1 up, and was given ${typeof perPage === 'number' ? perPage : describe(perPage)}.`,
        )
      if (Array.isArray(source)) {
        const state = turnTo(run, source.length, perPage)
        return finish(run, state, (source as Item[]).slice(state.offset, state.offset + perPage))
      }
      const given = source as PageSource<Item> | undefined
      if (given?.count === undefined || typeof given.fetch !== 'function')
        fail(
          `paginate() takes an array or { count(), fetch(offset, limit) }, and was given ${describe(source)}.`,
        )
      return paginateSource(run, given, perPage)
    }

    links(options?: LinksOptions): View {
      const run = runOf(this)
      const { paginator } = run.local(latest)
      return linksOf(
        paginator ?? fail('links() has no list yet. Call, and await, this.paginate() first.'),
        as ?? 'page',
        linksFor(run, 'page'),
        options,
      )
    }

    @Action() setPage(page: number): void {
      this.page = toPage(page)
    }

    @Action() nextPage(): void {
      this.setPage(toPage(this.page) + 1)
    }

    @Action() previousPage(): void {
      this.setPage(toPage(this.page) - 1)
    }

    @Action() resetPage(): void {
      this.setPage(1)
    }

    @Action() firstPage(): void {
      this.setPage(1)
    }
  }
  return Paginated as unknown as Extended<Base, Pagination>
}

export function pagination(app: App): void {
  app.hooks.on('page:rendered', ({ exchange, markup }) => {
    if (exchange.local(paginated).isUsed) addPathToLinks(markup.pieces, exchange.pageUrl.pathname)
  })
  // `pagination.nextPage` is the component's own `nextPage`, which a subclass may have overridden.
  app.steps.update.wrap(({ calls }, next) => {
    for (const call of calls) {
      if (!call.method.startsWith(NAMESPACE)) continue
      const action = call.method.slice(NAMESPACE.length + 1)
      if (call.method === `${NAMESPACE}.${action}` && Object.hasOwn(ACTIONS, action)) call.method = action
    }
    return next()
  }, PaginatesAttribute)
}
