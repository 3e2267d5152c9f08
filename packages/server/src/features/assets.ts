import type { Asset } from '../../../protocol/src/wire/assets.js'
import { isRecord } from '../../../protocol/src/values.js'
import { LiVueError, describe } from '../errors.js'
import type { App } from '../kernel/app.js'
import { Attribute } from '../kernel/attribute.js'
import { checkOptions } from '../kernel/check-options.js'
import { defineAttribute } from '../kernel/decorator.js'
import { directivesOf, type DirectiveHandler } from '../kernel/directives.js'
import { Outlet, type Page } from '../kernel/page.js'
import type { Rendered } from '../kernel/render.js'
import { runOf, type Run } from '../kernel/run.js'
import { printAttributes } from '../view/paint/attributes.js'

interface FetchOptions {
  integrity?: string
  crossorigin?: 'anonymous' | 'use-credentials'
}

export interface ScriptOptions extends FetchOptions {
  type?: 'module' | 'text/javascript'
  /** The default is true: the script runs after the runtime has loaded, and before components start. */
  defer?: boolean
  /** The page does not wait for it. */
  async?: boolean
}

export interface StyleOptions extends FetchOptions {
  media?: string
}

/** A file that is loaded only where a view asks for it. The default package is `app`. */
export type OnRequestAsset = { id: string; package?: string } & (
  ({ script: string } & ScriptOptions) | ({ style: string } & StyleOptions)
)

declare module '../kernel/options.js' {
  interface LiVueOptions {
    /** The files that `@livueLoadScript` and `@livueLoadStyle` can name. */
    assets?: readonly OnRequestAsset[]
  }
}

function toAsset(attributes: Record<string, string | boolean | undefined>, address: unknown): Asset {
  if (typeof address !== 'string' || address === '')
    throw new LiVueError(
      'asset.invalid',
      `An asset's address is ${describe(address)}. Give one such as '/chart.js'.`,
    )
  return Object.fromEntries(
    Object.entries(attributes).flatMap(([name, value]) =>
      value ? [[name, value === true ? '' : value]] : [],
    ),
  )
}

function toScript(
  src: string,
  { type, defer = true, async, integrity, crossorigin }: ScriptOptions = {},
): Asset {
  // A browser never fetches a script of another type, so a component would wait for it forever.
  if (type && !/^(module|(text|application)\/javascript)$/.test(type))
    throw new LiVueError('asset.invalid', `The script ${src} has the type "${type}". Give 'module', or none.`)
  return toAsset({ src, type, defer, async, integrity, crossorigin }, src)
}

const toStyle = (href: string, { media, integrity, crossorigin }: StyleOptions = {}): Asset =>
  toAsset({ rel: 'stylesheet', href, media, integrity, crossorigin }, href)

const addressOf = (asset: Asset): string | undefined => asset.src ?? asset.href

function need(run: Run, asset: Asset): void {
  const assets = (run.effects.assets ??= [])
  if (!assets.some((other) => addressOf(other) === addressOf(asset))) assets.push(asset)
}

abstract class AssetAttribute extends Attribute {
  abstract readonly asset: Asset

  mount(): void {
    need(runOf(this.component), this.asset)
  }
}

class JsAttribute extends AssetAttribute {
  readonly asset: Asset

  constructor(src: string, options: ScriptOptions = {}) {
    super()
    checkOptions('@Js()', options, ['type', 'defer', 'async', 'integrity', 'crossorigin'])
    this.asset = toScript(src, options)
  }
}

class CssAttribute extends AssetAttribute {
  readonly asset: Asset

  constructor(href: string, options: StyleOptions = {}) {
    super()
    checkOptions('@Css()', options, ['media', 'integrity', 'crossorigin'])
    this.asset = toStyle(href, options)
  }
}

/** Loads a script, once per page, before the component starts. */
export const Js = defineAttribute(JsAttribute, 'class')

/** Loads a stylesheet, once per page, before the component shows. */
export const Css = defineAttribute(CssAttribute, 'class')

/** What views asked for by id, in components or outside them. */
const requested = (): Set<Asset> => new Set()
const outsideComponents = (): Asset[] => []

function loader(app: App, kind: 'script' | 'style'): DirectiveHandler {
  const registered = (app.options.assets ?? []).filter((entry) => kind in entry)
  const build = (entry: OnRequestAsset, options?: ScriptOptions): Asset =>
    'script' in entry ? toScript(entry.script, { ...entry, ...options }) : toStyle(entry.style, entry)
  // A bad entry fails at start-up.
  for (const entry of registered) build(entry)

  return ([id, ...rest], { exchange, run }) => {
    const group = rest.find((argument) => typeof argument === 'string') ?? 'app'
    const entry = registered.findLast((other) => other.id === id && (other.package ?? 'app') === group)
    if (!entry) {
      const known = registered.map((other) => `${other.id} (${other.package ?? 'app'})`).join(', ') || 'none'
      throw new LiVueError(
        'asset.unknown',
        `No ${kind} "${String(id)}" is registered for the package "${group}". Add it to createLiVue({ assets }). Registered: ${known}.`,
      )
    }
    const asset = build(entry, rest.find(isRecord))
    exchange.local(requested).add(asset)
    if (run) need(run, asset)
    else exchange.local(outsideComponents).push(asset)
  }
}

const assetsIn = ({ run, children }: Rendered): Asset[] => [
  ...(run.effects.assets ?? []),
  ...[...children.values()].flatMap(assetsIn),
]

/** The tags of everything that a page's views and components need, each once. */
function assetTagsOf(page: Page): { asset: Asset; tag: string }[] {
  const seen = new Set<unknown>()
  return [...page.exchange.local(outsideComponents), ...page.roots.flatMap(assetsIn)].flatMap((asset) => {
    if (seen.has(addressOf(asset))) return []
    seen.add(addressOf(asset))
    const attributes = `${printAttributes(Object.entries(asset))} data-livue-asset${page.nonceAttribute}`
    return { asset, tag: asset.src ? `<script${attributes}></script>` : `<link${attributes}>` }
  })
}

export function assets(app: App): void {
  const stray = app.options.assets?.find((entry) => !('script' in entry || 'style' in entry))
  if (stray)
    throw new LiVueError('asset.invalid', `The asset ${JSON.stringify(stray)} needs a "script" or a "style".`)
  directivesOf(app).set('livueLoadScript', loader(app, 'script'))
  directivesOf(app).set('livueLoadStyle', loader(app, 'style'))
  directivesOf(app).set('livueStyles', (_, { run }) => (run ? undefined : new Outlet('styles')))
  app.hooks.on('page:rendered', (page) => {
    for (const { asset, tag } of assetTagsOf(page)) {
      if (!asset.src) page.fill(tag, 'styles', 'head')
      else if (page.exchange.local(requested).has(asset)) page.fill(tag, 'head')
      else page.fill(tag, 'scripts', 'head')
    }
  })
}
