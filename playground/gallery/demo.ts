import type { Hono } from 'hono'
import type { ComponentClass, LiVueServer, ViewOf } from 'livue/server'

/** One page of the gallery. Each file in `demos/` exports one as its default, and is shown beside it. */
export interface Demo {
  title: string
  /** One or two sentences: what to try, and what to notice. */
  summary: string
  group:
    'Basics' | 'State' | 'Actions' | 'Children' | 'Pages' | 'Directives' | 'Files and streams' | 'Plain HTML'
  /** Registered with the playground, so the names must be unique across demos. */
  components?: Record<string, ComponentClass>
  view(request: Request): ViewOf<null> | Promise<ViewOf<null>>
  /** Its own routes, under `/demo/<file name>/`. */
  routes?(app: Hono, livue: LiVueServer): void
  /** It compiles markup in the browser, so its page allows `unsafe-eval`. */
  usesPlainHtml?: boolean
}
