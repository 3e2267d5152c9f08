import { shallowRef, type VNode } from 'vue'
import { plainHoles } from '../../../../protocol/src/plain-holes.js'
import type { WireView } from '../../../../protocol/src/wire.js'
import { trusted } from '../dom/trusted-types.js'
import { LiVueError } from '../errors.js'
import type { Scope } from '../scope.js'
import type { registerLocally } from '../vue-internals.js'
import { MissingPart } from './chunks.js'
import { createRenderHelpers, type RenderHelpers } from './render-helpers.js'

/** What compiled code calls to render one of its dynamics, the values that the server sends for it. */
export interface DynamicRenderer {
  /** `locals` are the `v-for` and slot variables around it. They are given, even if empty, wherever it may render more than once. */
  fill(index: number, locals?: Scope, region?: Scope): VNode
  /** The same for a dynamic that is all of an element's content, where text needs no vnode. */
  only(index: number, locals?: Scope, region?: Scope): string | VNode[]
  /** Lets a vnode of the last render stand in this one, where Vue skips it. */
  reuse(vnode: VNode): VNode
  /** Makes these dynamics render afresh, since the element round them is being replaced. */
  forget(...indexes: number[]): void
}

export interface Template {
  /** `changed` has a bit for each value that may render differently than in the last render with this cache. */
  render(scope: Scope, cache: unknown[], values: WireView, dynamics: DynamicRenderer, changed: number): VNode
  /** Its root is one plain element, which can take the row's key without a fragment around it. */
  single?: boolean
  /** Only its event handlers read the scope, so its vnode depends on its values alone. */
  pure?: boolean
  /** `register` takes the components and directives that the script declares or imports. */
  script?: { key: string; run(scope: Scope, values: WireView, register: typeof registerLocally): unknown }
  /** The attribute that its `<style scoped>` selects. */
  scopeId?: string
  /** The file and line where it was written. Sent in development only. */
  place?: string
}

export type TemplateFactory = (vue: RenderHelpers, holeReaders: typeof plainHoles) => Template

/** A component, as far as this file needs to know it. */
interface TemplateUser {
  name: string
  parent?: TemplateUser
}

/** The render functions that our server has sent. The application's source bounds their number. */
export class Templates {
  /** Counts the `LiVue.setup` callbacks that have ended after their app was mounted. */
  readonly lateSetups = shallowRef(0)
  /** Call in a render that lacks a component, a directive or a name. It is done again after a late `LiVue.setup`. */
  readonly awaitSetup = (): unknown => this.lateSetups.value
  /** What compiled code knows as `Vue`. A feature can replace a member before any template runs. */
  readonly helpers = createRenderHelpers(this.awaitSetup)
  /** How compiled code reads and guards values. A guard that has not loaded drops its value, so nothing goes unguarded. */
  readonly holes = new Proxy(
    { ...plainHoles },
    { get: (loaded, name) => Reflect.get(loaded, name) ?? (() => {}) },
  )
  /** The page's CSP nonce, as the server's start-up script gave it. */
  nonce = ''

  readonly #factories = new Map<string, TemplateFactory>()
  readonly #templates = new Map<string, Template>()
  readonly #usedBy = new Map<string, Set<string>>()

  define(factories: Record<string, TemplateFactory>): void {
    for (const [id, factory] of Object.entries(factories)) this.#factories.set(id, factory)
  }

  factories(): Iterable<TemplateFactory> {
    return this.#factories.values()
  }

  load(sources: Record<string, string>): void {
    const missing = Object.entries(sources).filter(([id]) => !this.#factories.has(id))
    if (missing.length === 0) return
    const entries = missing.map(([id, source]) => `${JSON.stringify(id)}:${source}`)
    this.define(this.evaluate(`{${entries.join()}}`) as Record<string, TemplateFactory>)
  }

  /**
   * Evaluates an expression through a script element with the page's nonce, so without `eval`.
   * Only for code from our server's replies: given anything read from the page, it would defeat the CSP.
   */
  evaluate(expression: string): unknown {
    const script: HTMLScriptElement & { result?: [unknown] } = document.createElement('script')
    script.nonce = this.nonce
    script.text = trusted('Script', `document.currentScript.result=[${expression}]`)
    document.head.appendChild(script).remove()
    if (script.result) return script.result[0]
    throw new LiVueError(
      'csp.blocked',
      "Code from the server could not run. If the page has a Content Security Policy, give its nonce to createLiVue's `nonce` option.",
    )
  }

  get(id: string): Template {
    let template = this.#templates.get(id)
    if (!template) {
      const factory = this.#factories.get(id)
      if (!factory) throw new MissingPart(`template ${id} is not loaded.`)
      this.#templates.set(id, (template = factory(this.helpers, this.holes)))
    }
    return template
  }

  /** The templates that components of this name and their children have used. A request names them, so that the reply leaves them out. */
  usedBy(name: string): Set<string> {
    let ids = this.#usedBy.get(name)
    if (!ids) this.#usedBy.set(name, (ids = new Set()))
    return ids
  }

  markUsed(id: string, component: TemplateUser): void {
    this.get(id)
    for (let user: TemplateUser | undefined = component; user; user = user.parent)
      this.usedBy(user.name).add(id)
  }
}
