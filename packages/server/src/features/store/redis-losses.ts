import { messageOf } from '../../errors.js'
import type { RedisConnection } from './redis-connection.js'
import type { Store } from './store.js'

/** The entry in which all processes note the latest failover: its time, a space, and the primaries' history. */
const FAILOVER_KEY = 'store:failover'
const FAILOVER_TTL_SECONDS = 30 * 24 * 60 * 60

const field = (info: string, name: string): string => new RegExp(`^${name}:(\\S+)`, 'm').exec(info)?.[1] ?? ''

/** Finds when Redis last lost entries: by a restart, by an eviction, or by a failover to a replica that lagged. */
export class RedisLosses {
  #evictions = { count: 0, noticedAt: 0 }
  #hasWarned = false

  constructor(
    readonly connection: RedisConnection,
    readonly store: Pick<Store, 'get' | 'set'>,
  ) {}

  async completeSince(): Promise<number> {
    const infos = await this.#readInfo()
    // A restart or a failover also breaks the connection, so its age is a safe substitute.
    if (!infos) return this.connection.connectedAt
    // Uptime is in whole seconds, so the start may be up to one later.
    const uptime = Math.min(...infos.map((info) => Number(field(info, 'uptime_in_seconds'))))
    const startedAt = Date.now() - Math.max(0, uptime - 1) * 1000
    return Math.max(startedAt, this.#lastEviction(infos), await this.#lastFailover(infos))
  }

  /** Each primary's answer to INFO, or nothing if the command is forbidden or renamed. */
  async #readInfo(): Promise<string[] | undefined> {
    try {
      return (await this.connection.use((link) => link.sendToPrimaries(['INFO']))).map(String)
    } catch (error) {
      if (!/^(NOPERM|ERR unknown command)/.test(messageOf((error as Error).cause))) throw error
      if (!this.#hasWarned)
        console.warn(
          '[LiVue] Redis refuses INFO, so evictions go unnoticed, and a request that is retried across a deploy may end as request.outcome-unknown. Allow it with +info in the ACL.',
        )
      this.#hasWarned = true
      return undefined
    }
  }

  /** Redis says how many keys it has evicted, but not which or when. */
  #lastEviction(infos: string[]): number {
    const count = infos.reduce((sum, info) => sum + Number(field(info, 'evicted_keys')), 0)
    if (count !== this.#evictions.count) this.#evictions = { count, noticedAt: count > 0 ? Date.now() : 0 }
    return this.#evictions.noticedAt
  }

  /**
   * A promoted replica gets a new replication id, but does not say when. The first process to see the id
   * notes the time, so that processes which start later need not assume that it has just happened.
   */
  async #lastFailover(infos: string[]): Promise<number> {
    const promoted = infos.filter((info) => Number(field(info, 'second_repl_offset')) > 0)
    if (promoted.length === 0) return 0
    const history = promoted
      .map((info) => field(info, 'master_replid'))
      .sort()
      .join()
    const [time, noted] = (await this.store.get(FAILOVER_KEY))?.split(' ') ?? []
    const noticedAt = noted === history ? Number(time) : Date.now()
    await this.store.set(FAILOVER_KEY, `${noticedAt} ${history}`, FAILOVER_TTL_SECONDS)
    return noticedAt
  }
}
