import { runInNewContext } from 'node:vm'
import { untag } from '../../../protocol/src/values.js'
import { Mark, type Failure, type PageData, type Reply, type Snapshot } from '../../../protocol/src/wire.js'
import {
  component,
  createLiVue,
  html,
  type ComponentClass,
  type LiVueOptions,
  type LiVueServer,
  type View,
} from '../index.js'

export const SECRET = 'a secret that only these tests ever use'

/** A server whose failures are collected in `errors`, and not logged. */
export function server(options: LiVueOptions = {}) {
  const errors: unknown[] = []
  return {
    errors,
    livue: createLiVue({ secret: SECRET, onError: (error) => errors.push(error), ...options }),
  }
}

export function post(
  livue: LiVueServer,
  body: unknown,
  headers: Record<string, string> = {},
  path = 'update',
) {
  const init = { method: 'POST', headers: { 'Content-Type': 'application/json', ...headers } }
  return livue.fetch(
    new Request(`http://app.test/livue/${path}`, {
      ...init,
      body: typeof body === 'string' ? body : JSON.stringify(body),
    }),
  )
}

const CHARACTERS: Record<string, string> = { quot: '"', '#39': "'", lt: '<', gt: '>', amp: '&' }

export function snapshotsIn(markup: string): string[] {
  return [...markup.matchAll(new RegExp(`${Mark.snapshot}="([^"]*)"`, 'g'))].map(([, escaped = '']) =>
    escaped.replace(/&(quot|#39|lt|gt|amp);/g, (_, name: string) => CHARACTERS[name] ?? ''),
  )
}

/** What the page's start-up script hands to the runtime. */
export function bootDataIn(markup: string): PageData {
  const self = { __livue: [] as PageData[][] }
  runInNewContext(/<script data-livue-boot[^>]*>(.*?)<\/script>/s.exec(markup)?.[1] ?? '', {
    self,
    JSON,
    document: { currentScript: {} },
  })
  return self.__livue[0]?.[0] as PageData
}

/** A page's body without LiVue's own scripts and attributes. */
export function bodyOf(markup: string): string {
  const body = /<body>\n?(.*)<\/body>/s.exec(markup)?.[1] ?? markup
  return body
    .replace(
      /<script (data-livue-boot|src="\/livue\/).*?<\/script>| data-livue-(id|snapshot|bind)="[^"]*"/gs,
      '',
    )
    .trim()
}

export async function renderPage(view: View, options: LiVueOptions = {}) {
  const { livue, errors } = server(options)
  const response = await livue.render(new Request('http://app.test/'), view)
  const markup = await response.text()
  return { livue, errors, response, markup, body: bodyOf(markup) }
}

interface MountOptions extends LiVueOptions {
  props?: Record<string, unknown>
  url?: string
  /** Sent with every request. */
  headers?: Record<string, string>
}

/** Mounts a component, and talks to it over the wire format as the browser would. */
export async function mount(
  Class: ComponentClass,
  { props, url = 'http://app.test/', headers = {}, ...options }: MountOptions = {},
) {
  const { livue, errors } = server({ ...options, components: { subject: Class, ...options.components } })
  const response = await livue.render(new Request(url, { headers }), html`${component(Class, props)}`)
  const markup = await response.text()
  const tab = {
    livue,
    errors,
    response,
    markup,
    headers,
    body: bodyOf(markup),
    snapshot: snapshotsIn(markup)[0] ?? '',
    get state() {
      return untag((JSON.parse(tab.snapshot) as Snapshot).state) as Record<string, unknown>
    },
    get memo() {
      return (JSON.parse(tab.snapshot) as Snapshot).memo
    },
    async send(update: Record<string, unknown> = {}): Promise<Reply & Failure> {
      const answer = await post(
        tab.livue,
        { updates: [{ snapshot: tab.snapshot, diffs: {}, ...update }] },
        tab.headers,
      )
      const body = (await answer.json()) as Reply & Failure & { responses?: (Reply & Failure)[] }
      const reply = body.responses?.[0] ?? body
      tab.snapshot = reply.snapshot ?? tab.snapshot
      return reply
    },
    call: (method: string, ...params: unknown[]) => tab.send({ calls: [{ method, params }] }),
    set: (diffs: Record<string, unknown>) => tab.send({ diffs }),
  }
  return tab
}
