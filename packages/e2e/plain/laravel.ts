import type { OpenOptions } from '../support/browser.js'

// A stand-in for the Laravel package: it writes the markup, and a test says what each call answers.

type Data = Record<string, unknown>

export interface Update {
  state: Data
  memo: Data
  diffs: Data
  method: string | null
  params: unknown[]
}

let count = 0

const escapeAttribute = (text: string) =>
  text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll("'", '&#039;').replaceAll('<', '&lt;')

export const snapshotOf = (name: string, state: unknown, memo: Data = {}) =>
  JSON.stringify({ state, memo: { id: `livue-${++count}.0`, name, methods: ['go'], ...memo } })

/** A view as it is placed in a page or a parent: with a new id and its snapshot on the first element. */
export function mounted(name: string, view: string, state: unknown = {}, memo: Data = {}): string {
  const snapshot = snapshotOf(name, state, memo)
  const marks = ` v-cloak data-livue-id="livue-${count}.0" data-livue-snapshot="${escapeAttribute(snapshot)}"`
  return view.replace(/<[\w-]+/, (open) => open + marks)
}

export const lazy = (config: Data, placeholder: string) =>
  `<livue-lazy :config='${escapeAttribute(JSON.stringify(config))}'>${placeholder}</livue-lazy>`

/** `answer` gives a reply's fields, and may change the update's `state` and `memo`. */
export function laravel(answer: (update: Update) => Data | undefined, load?: (request: Data) => Data) {
  const updates: Update[] = []
  const routes: OpenOptions['routes'] = (app) =>
    app.post('/livue/update', async (c) => {
      const body = await c.req.json()
      const responses = ((body.updates ?? []) as Data[]).map((sent) => {
        const { state, memo } = JSON.parse(sent.snapshot as string)
        const { method, params } = ((sent.calls as Data[] | undefined)?.[0] ?? sent) as unknown as Update
        // Laravel writes these at mount only.
        delete memo.reactive
        delete memo.isolate
        const update = {
          state: { ...state, ...(sent.diffs as Data) },
          memo,
          diffs: sent.diffs as Data,
          method,
          params,
        }
        updates.push(update)
        const fields = answer(update)
        return fields?.status
          ? fields
          : { snapshot: JSON.stringify({ state: update.state, memo }), ...fields }
      })
      return c.json({ responses, lazyResponses: body.lazyLoads?.map(load) })
    })
  return { routes, updates }
}

/** `go(html)` answers with that view. */
export const echo = () => laravel(({ params: [html] }) => ({ html }))

export const renderAs = (page: { evaluate(code: string): Promise<unknown> }, html: string) =>
  page.evaluate(`LiVue.first().call('go', [${JSON.stringify(html)}])`)
