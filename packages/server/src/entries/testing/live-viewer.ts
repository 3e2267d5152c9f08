import type { Failure, Memo } from '../../../../protocol/src/wire.js'
import { LiVueError } from '../../errors.js'
import type { Broadcast } from '../../features/live/broadcasts.js'
import { openGrant } from '../../features/live/grants.js'
import { hubOf } from '../../features/live/hub.js'
import { liveStoreOf, readVersion } from '../../features/live/live-store.js'
import type { App } from '../../kernel/app.js'
import type { Rendered } from '../../kernel/render.js'

/** Stands in for a tab's live stream. It reads news straight from the server, so that no test has to wait. */
export class LiveViewer {
  readonly #broadcasts: Broadcast[] = []
  /** By component id: how many of the broadcasts it has been offered. */
  readonly #offered = new Map<string, number>()
  /** By component id. */
  readonly #streams = new Map<string, ReadableStreamDefaultReader>()

  constructor(
    readonly app: App,
    readonly requestStream: (tokens: string[]) => Promise<Response>,
  ) {
    app.hooks.on('broadcast:sent', ({ broadcast }) => this.#broadcasts.push(broadcast))
  }

  /** The `live` field of each refresh that a browser would make. There is none if the component is up to date. */
  async takeRefreshes({ run }: Rendered): Promise<string[][]> {
    const { topics = [], heard = [] } = run.memo.live ?? {}
    const news = this.#broadcasts.slice(this.#offered.get(run.id) ?? 0)
    this.#offered.set(run.id, this.#broadcasts.length)
    const topicIds = new Set<string>()
    let isBehind = false
    for (const { token, version } of topics) {
      const grant = openGrant(run.exchange, token)
      if (grant?.takesMessages) topicIds.add(grant.topicId)
      isBehind ||= !grant || version !== (await readVersion(liveStoreOf(this.app), grant.topicId))
    }
    const messages = news.filter(({ topicId, version }) => topicIds.has(topicId) && !heard.includes(version))
    const refreshes: string[][] = []
    while (messages.length > 0)
      refreshes.push(messages.splice(0, this.app.limits.calls).map(({ sealed }) => sealed))
    return isBehind && refreshes.length === 0 ? [[]] : refreshes
  }

  /** Keeps a real stream open, which is what lists a viewer as present. */
  async connect({ id, live }: Memo): Promise<void> {
    await this.disconnect(id)
    const response = await this.requestStream(live?.topics.map(({ token }) => token) ?? [])
    if (!response.ok || !response.body) {
      const { code = 'request.refused', error = '', status } = (await response.json()) as Failure
      throw new LiVueError(code, error, status)
    }
    const reader = response.body.getReader()
    this.#streams.set(id, reader)
    void (async () => {
      while (!(await reader.read()).done);
    })()
  }

  async disconnect(id: string): Promise<void> {
    await this.#streams.get(id)?.cancel()
    this.#streams.delete(id)
    await hubOf(this.app).finishDepartures()
  }
}
