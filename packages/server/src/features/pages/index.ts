import type {} from '../../../../protocol/src/wire/title.js'
import { LiVueError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import type { Component, ComponentClass, PropsOf } from '../../kernel/component.js'
import { directivesOf } from '../../kernel/directives.js'
import { respondWithPage } from '../../kernel/document.js'
import { Exchange } from '../../kernel/exchange.js'
import { Outlet, type Page } from '../../kernel/page.js'
import type { Run } from '../../kernel/run.js'
import { escapeHtml } from '../../view/escape.js'
import { View, html } from '../../view/html.js'
import { Placement, type Props } from '../../view/placement.js'
import { flashOf } from '../flash/messages.js'
import { declaredTitleOf, layoutOf, type LayoutFunction } from './attributes.js'
import { printHead } from './head.js'

export type { Head } from './head.js'

declare module '../../kernel/app.js' {
  interface LiVueServer {
    /** Renders a component as a whole page, in its `@Layout`, with its `@Title` and `head()`. */
    page<Instance extends Component>(
      request: Request,
      component: ComponentClass<Instance>,
      props?: PropsOf<Instance>,
      init?: PageInit,
    ): Promise<Response>
  }
}

declare module '../../kernel/options.js' {
  interface LiVueOptions {
    /** Wraps every page that has no `<html>` of its own. */
    layout?: LayoutFunction
    /** The title of a page that has no other. */
    appName?: string
  }
}

/** What `livue.page` was asked for, and what its component has given. */
const subject = (): { placement?: Placement; run?: Run; head?: string } => ({})

/**
 * Whether the run is a page component. After the first request, that matters only if its title is a
 * function of its state.
 */
const isPage = (run: Run): boolean =>
  run.previous
    ? run.previous.title !== undefined
    : run.exchange.local(subject).run === run || run.memo.title !== undefined

function titleOf({ exchange, title: own }: Page): string | undefined {
  const { run } = exchange.local(subject)
  const candidates = run ? [run.memo.title, declaredTitleOf(run), run.get('title')] : [own]
  return (
    candidates.find((title): title is string => typeof title === 'string' && title !== '') ??
    exchange.app.options.appName
  )
}

async function wrapInLayouts(page: Page): Promise<void> {
  const { app, request, context, nonce } = page.exchange
  const { placement, run } = page.exchange.local(subject)
  if (placement) page.failure = page.failures[0]
  // Someone who is refused the page is not shown its layout either.
  if (page.failure) return
  for (const layout of new Set([run && layoutOf(run), app.options.layout])) {
    if (!layout || page.markup.has('html')) continue
    const view = await layout(page.markup, {
      title: titleOf(page),
      request,
      context,
      nonce,
      flash: [...flashOf(page.exchange).shown],
      component: run?.component,
    })
    if (!(view instanceof View))
      throw new LiVueError('view.missing', 'A layout must return a view: html`…${slot}…`.')
    const content = page.markup
    page.markup = await page.render(view)
    if (app.dev && !content.isIncluded)
      console.warn(
        `[LiVue] The layout at ${view.template.source.locationOf(0)} leaves the page out. Print its first argument: (slot) => html\`…\${slot}…\`.`,
      )
  }
}

/** A `<title>` after the head is an SVG's. */
function hasTitle({ markup: { pieces } }: Page): boolean {
  const end = pieces.findIndex((piece) => piece instanceof Outlet && piece.name === 'head')
  return pieces.slice(0, end).some((piece) => typeof piece === 'string' && /<title[\s>]/i.test(piece))
}

/** Runs inside the component's request, so that its computed values and its errors are treated as any others. */
async function describePage(run: Run): Promise<void> {
  const page = run.exchange.local(subject)
  const title = declaredTitleOf(run)
  if (page.run === run) page.head = printHead(await run.consult('head'))
  if (typeof title === 'function') run.memo.title = (await title(run.component)) ?? ''
}

export function pageComponents(app: App): void {
  app.api.page = (request, Class, props, init) => {
    const exchange = new Exchange(app, request)
    const placement = new Placement(Class, props as Props | undefined)
    exchange.local(subject).placement = placement
    return respondWithPage(exchange, html`${placement}`, init)
  }
  app.steps.mount.wrap(({ run, options, placeholder }, next) => {
    const page = run.exchange.local(subject)
    if (options === page.placement?.options) page.run = run
    // An empty `memo.title` marks a page with a computed title. A lazy page's placeholder carries the mark until
    // it loads.
    if ((page.run === run && typeof declaredTitleOf(run) === 'function') || placeholder?.title !== undefined)
      run.memo.title = ''
    return next()
  })
  app.steps.phase.wrap(({ run, name }, next) =>
    name === 'dehydrate' && isPage(run) ? describePage(run).then(next) : next(),
  )

  directivesOf(app).set('livueHead', (_, { run }) => (run ? undefined : new Outlet('meta')))
  app.hooks.on('page:content', wrapInLayouts)
  app.hooks.on('page:rendered', (page) => {
    const title = titleOf(page)
    if (title && !hasTitle(page)) page.fill(`<title>${escapeHtml(title)}</title>`, 'meta', 'head')
    page.fill(page.exchange.local(subject).head ?? '', 'meta', 'head')
  })
}
