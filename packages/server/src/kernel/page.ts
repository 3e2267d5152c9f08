import { BOOT_QUEUE, type Failure, type PageData, type Reply } from '../../../protocol/src/wire.js'
import '../../../protocol/src/wire/async-components.js'
import type { DocumentPart } from '../view/compile/document.js'
import { textOf } from '../view/compile/hole-values.js'
import { DirectiveCall } from '../view/compile/dynamics.js'
import type { Fail } from '../view/compile/source.js'
import type { Template } from '../view/compile/template.js'
import { escapeHtml, escapeScript } from '../view/escape.js'
import { holdForms, needsHolding } from '../view/held-forms.js'
import { UnsafeHtml, View } from '../view/html.js'
import { Placement } from '../view/placement.js'
import { isList } from '../view/render/resolve.js'
import { directivesOf } from './directives.js'
import type { Exchange } from './exchange.js'
import { FirstPaint } from './print.js'
import { failureView, mount, type Rendered } from './render.js'
import { Packer } from './reply.js'

declare module './app.js' {
  interface AppEvents {
    /** A page's views are rendered, and its outlets can be filled. */
    'page:rendered': Page
    /** What a page hands to the runtime is about to be written. */
    'page:data': { page: Page; data: PageData }
  }
}

/** A position in a page that is filled after the whole page is rendered, such as that of `@livueScripts`. */
export class Outlet {
  constructor(readonly name: string) {}
}

/** Markup that a page has already rendered. It can be a value in another view, such as a layout. */
export class Markup {
  /** Whether another view, such as a layout, has included it. */
  isIncluded = false

  constructor(readonly pieces: (string | Outlet)[] = []) {}

  has(outlet: string): boolean {
    return this.pieces.some((piece) => piece instanceof Outlet && piece.name === outlet)
  }
}

/** Views outside components, and the components that they hold. */
export class Page {
  /** The components that no other component holds. */
  readonly roots: Rendered[] = []
  readonly failures: Failure[] = []
  /** The templates of the markup outside components. */
  readonly templates = new Set<Template>()
  /** The whole page. Set before `page:rendered`. */
  markup = new Markup()
  /** A feature sets this to answer with something else, such as a redirect. */
  response?: Response
  /** Set when the page as a whole has failed, and an error page is to take its place. */
  failure?: Failure
  /** For a page that has no component to give it one. */
  title?: string
  /** Whether forms outside components wait for start-up too, as those in components do. */
  holdsPlainForms = false
  readonly #firstPaint: FirstPaint
  readonly #fills = new Map<string, string>()

  constructor(readonly exchange: Exchange) {
    this.#firstPaint = new FirstPaint(exchange)
  }

  /** The `nonce` attribute for a tag that we write, with its leading space, or nothing. */
  get nonceAttribute(): string {
    return this.exchange.nonce ? ` nonce="${escapeHtml(this.exchange.nonce)}"` : ''
  }

  async render(view: View, into?: Markup): Promise<Markup> {
    this.templates.add(view.template)
    return this.renderParts(view.template.document, view.values, into)
  }

  async renderParts(parts: DocumentPart[], values: readonly unknown[], into = new Markup()): Promise<Markup> {
    for (const part of parts) {
      if (typeof part === 'string') into.pieces.push(part)
      else if (part.kind === 'markup') into.pieces.push(part.read(values))
      else if (part.kind === 'landmark') into.pieces.push(new Outlet(part.name))
      else if (part.kind === 'fragment') await this.renderParts(part.parts, values, into)
      else await this.#content(part.read(values), part.fail, into)
    }
    return into
  }

  async #content(value: unknown, fail: Fail, into: Markup): Promise<void> {
    const { exchange } = this
    if (value instanceof View) await this.render(value, into)
    else if (value instanceof Placement) await this.#component(value, fail, into)
    else if (value instanceof UnsafeHtml) into.pieces.push(value.fenced)
    else if (value instanceof Outlet) into.pieces.push(value)
    else if (value instanceof Markup) {
      value.isIncluded = true
      for (const piece of value.pieces) into.pieces.push(piece)
    } else if (value instanceof DirectiveCall) {
      await this.#content(directivesOf(exchange.app).get(value.name)?.(value.args, { exchange }), fail, into)
    } else if (isList(value)) for (const item of value) await this.#content(item, fail, into)
    else into.pieces.push(escapeHtml(textOf(value, fail)))
  }

  async #component(placement: Placement, fail: Fail, into: Markup): Promise<void> {
    const { exchange } = this
    const { registry } = exchange.app
    try {
      const definition = registry.find(placement.target) ?? fail(registry.explainMissing(placement.target))
      const rendered = await mount(exchange, definition, placement)
      into.pieces.push(await this.#firstPaint.printLoaded(rendered))
      this.roots.push(rendered)
    } catch (error) {
      const failure = exchange.report(error, registry.nameOf(placement.target))
      this.failures.push(failure)
      await this.#content(failureView(failure), fail, into)
    }
  }

  /** Adds markup at the first of these outlets that the page has. `head` and `body` mean the ends of those elements. */
  fill(markup: string, ...outlets: string[]): void {
    const choices = outlets.flatMap((name) =>
      name === 'head' ? [name, 'html'] : name === 'body' ? [name, 'end'] : name,
    )
    const outlet = choices.find((name) => name === 'end' || this.markup.has(name))
    if (outlet) this.#fills.set(outlet, (this.#fills.get(outlet) ?? '') + markup)
  }

  /** The text of some markup, with components as their outlines where they have one. For finding tags and attribute names. */
  outline(markup: Markup = this.markup): string[] {
    const { outlines } = this.#firstPaint
    return markup.pieces.flatMap((piece) => (typeof piece === 'string' ? (outlines.get(piece) ?? piece) : []))
  }

  /** Whether the page may have a tag or an attribute name that matches. */
  mentions(pattern: RegExp): boolean {
    return this.outline().some((text) => pattern.test(text))
  }

  /** What the browser needs to start the components: their values, and their templates' sources by id. */
  bootData(): { data: PageData; templates: Record<string, string> } {
    const { app } = this.exchange
    // A page that a script fetched may be for an earlier runtime, in a tab that was open before an upgrade.
    const packer = new Packer(this.exchange.request.headers.get('sec-fetch-mode') === 'navigate')
    const components = Object.fromEntries(this.roots.map((root) => [root.run.id, packer.pack(root)]))
    const dropPrinted = ([id, reply]: [string, Reply]): void => {
      if (this.#firstPaint.printed.has(id)) reply.snapshot = ''
      Object.entries(reply.children ?? {}).forEach(dropPrinted)
    }
    Object.entries(components).forEach(dropPrinted)
    const data: PageData = { config: app.pageConfig(), components }
    const { asyncTags } = this.#firstPaint
    if (asyncTags.length > 0) data.config.asyncComponents = asyncTags
    app.hooks.emit('page:data', { page: this, data })
    return { data, templates: packer.sources(app.dev) }
  }

  /** The script that hands `bootData` to the runtime, whichever of the two runs first. */
  bootScript(): string {
    const { data, templates } = this.bootData()
    // JSON.parse is faster than a literal, and takes "__proto__" for an ordinary key.
    const json = escapeScript(JSON.stringify(data).replaceAll('\\', '\\\\').replaceAll("'", "\\'"))
    const factories = escapeScript(
      Object.entries(templates)
        .map(([id, source]) => `"${id}":${source}`)
        .join(),
    )
    const code = `(self.${BOOT_QUEUE}||=[]).push([JSON.parse('${json}'),{${factories}},document.currentScript.nonce])`
    return `<script data-livue-boot${this.nonceAttribute}>${code}</script>`
  }

  /** The markup with its outlets filled, each once. */
  print(markup: Markup = this.markup): string {
    return this.printParts(markup).join('')
  }

  /** The same, not yet joined. */
  printParts(markup: Markup = this.markup): string[] {
    const fills = new Map(this.#fills)
    const take = (name: string): string => {
      const fill = fills.get(name) ?? ''
      fills.delete(name)
      return fill
    }
    const pieces = markup.pieces.map((piece) => (typeof piece === 'string' ? piece : take(piece.name)))
    const hasForms = this.outline(markup).some(needsHolding)
    return [...(hasForms ? [holdForms(pieces.join(''), this.holdsPlainForms)] : pieces), take('end')]
  }
}
