import { isRecord, toPlain } from '../../../../protocol/src/values.js'
import { MAX_CALLS, type ErrorBag } from '../../../../protocol/src/wire.js'
import { LiVueError, describe } from '../../errors.js'
import { limitError } from '../../kernel/limits.js'
import type { Run } from '../../kernel/run.js'
import { toPath } from '../../support/paths.js'
import { rendersFragments } from '../fragments/index.js'
import { LiveAttribute, PresenceAttribute, type PresenceMember, type TopicAttribute } from './attributes.js'
import type { Broadcast, Message } from './broadcasts.js'
import { issueGrant, type Interest } from './grants.js'
import { liveStoreOf, readVersion } from './live-store.js'
import { distinctMembers, readMembers } from './presence.js'
import { fillTopic, presenceIdOf, topicIdOf } from './topics.js'

/** Equals no stored version, so the browser refreshes once it is connected. */
const UNKNOWN_VERSION = ''

/** The live side of a component that has `@Live` or `@Presence`, during one request. */
export class LiveRun {
  /** The messages for its methods: those that the browser brought, and its own broadcasts. */
  readonly inbox: Message[] = []
  /** By topic id, as they were before the component read its data. */
  readonly #versions = new Map<string, string>()
  /** How each `@Presence` field lists this viewer. */
  readonly #members = new Map<PresenceAttribute, PresenceMember | undefined>()
  /** Each attribute's last topic. A request asks for its id several times, and that is a hash. */
  readonly #topics = new Map<TopicAttribute, { topic: string; id: string }>()
  #heard: string[]
  /** The messages about text that did not fit its field. */
  #rejections?: ErrorBag

  constructor(readonly run: Run) {
    this.#heard = run.previous?.live?.heard ?? []
  }

  #topicIdOf(attribute: TopicAttribute): string | undefined {
    const topic = fillTopic(this.run, attribute.pattern)
    if (!topic) return undefined
    const known = this.#topics.get(attribute)
    if (known?.topic === topic) return known.id
    const id = attribute instanceof PresenceAttribute ? presenceIdOf(topic) : topicIdOf(topic)
    this.#topics.set(attribute, { topic, id })
    return id
  }

  get #liveAttributes(): LiveAttribute[] {
    return this.run.definition.attributes(LiveAttribute)
  }

  get #presenceAttributes(): PresenceAttribute[] {
    return this.run.definition.attributes(PresenceAttribute)
  }

  /** A page still works while the store is down, and catches up when it is back. */
  #goWithout(error: unknown): undefined {
    this.run.exchange.report(error, this.run.name)
    return undefined
  }

  /** Before `boot()` and `mount()`, which may load data. They may also be what fills a placeholder. */
  readVersionsEarly(): Promise<void> {
    return this.#readVersions((attribute) => {
      try {
        return this.#topicIdOf(attribute)
      } catch {
        return undefined
      }
    })
  }

  async #readVersions(idOf: (attribute: TopicAttribute) => string | undefined) {
    const store = liveStoreOf(this.run.app)
    const topicIds = new Set([...this.#liveAttributes, ...this.#presenceAttributes].map(idOf))
    await Promise.all(
      [...topicIds].map(async (topicId) => {
        if (!topicId || this.#versions.has(topicId)) return
        const version = await readVersion(store, topicId).catch((error: unknown) => this.#goWithout(error))
        this.#versions.set(topicId, version ?? UNKNOWN_VERSION)
      }),
    )
  }

  /** The coming render shows the component's own broadcast, so that needs no refresh, unless another came before it. */
  noteOwn({ topicId, version, message }: Broadcast, replaced: string | undefined): void {
    if (replaced !== undefined && this.#versions.get(topicId) === replaced)
      this.#versions.set(topicId, version)
    this.inbox.push(message)
  }

  /** A live refresh carries no edits, which the kernel would take to mean that rejected text has been corrected. */
  keepRejections(): void {
    const { errors, memo, previous } = this.run
    memo.rejected = previous?.rejected
    const isRejected = (path: string): boolean => memo.rejected?.includes(toPath(path)[0] ?? '') ?? false
    this.#rejections = Object.fromEntries(Object.entries(errors).filter(([path]) => isRejected(path)))
  }

  async prepareRender(): Promise<void> {
    Object.assign(this.run.errors, this.#rejections)
    await this.#callMethods()
    await this.#readVersions((attribute) => this.#topicIdOf(attribute))
    for (const attribute of this.#presenceAttributes) await this.#fillPresence(attribute)
  }

  async #callMethods(): Promise<void> {
    const { run } = this
    for (const { id, topicId, data } of this.inbox.splice(0)) {
      const hearing = this.#liveAttributes.filter((one) => one.name && this.#topicIdOf(one) === topicId)
      if (hearing.length === 0 || this.#heard.includes(id)) continue
      this.#heard = [...this.#heard, id].slice(-MAX_CALLS)
      for (const method of new Set(hearing.map(({ name }) => name))) {
        if (run.isHalted) return
        const call = { run, method, params: data === undefined ? [] : [run.app.types.decode(data)] }
        await run.app.steps.call
          .of(run.definition)
          .run(call, async () => run.callComponent(method, call.params))
      }
    }
  }

  async #memberOf(attribute: PresenceAttribute): Promise<PresenceMember | undefined> {
    if (this.#members.has(attribute)) return this.#members.get(attribute)
    const { component, app } = this.run
    const member = toPlain(await attribute.describeViewer(component as never)) ?? undefined
    const where = `The function of @Presence() on "${attribute.name}"`
    if (member !== undefined && !(isRecord(member) && /^(string|number)$/.test(typeof member.id))) {
      const message = `${where} gave ${describe(member)} with no id. Return { id, … } with a string or a number, or null to leave this viewer out.`
      throw new LiVueError('live.presence', message)
    }
    if (Buffer.byteLength(JSON.stringify(member) ?? '') > app.limits.broadcastSize)
      throw limitError('broadcastSize', app.limits.broadcastSize, { cause: `${where} gave too much.` })
    this.#members.set(attribute, member as PresenceMember | undefined)
    return this.#members.get(attribute)
  }

  async #fillPresence(attribute: PresenceAttribute): Promise<void> {
    const { run } = this
    const topicId = this.#topicIdOf(attribute)
    if (!topicId) return run.set(attribute.name, [])
    const member = await this.#memberOf(attribute)
    const listed = await readMembers(liveStoreOf(run.app), topicId).catch((error: unknown) => {
      this.#versions.set(topicId, UNKNOWN_VERSION)
      return this.#goWithout(error)
    })
    if (!listed && run.previous) return
    // The viewer is listed from the first HTML on, though the store hears of them only when their stream opens.
    run.set(attribute.name, distinctMembers([...(listed ?? []), ...(member ? [member] : [])]))
  }

  async #interests(): Promise<Interest[]> {
    const interests: Interest[] = []
    for (const attribute of this.#liveAttributes) {
      const topicId = this.#topicIdOf(attribute)
      const known = interests.find((interest) => interest.topicId === topicId)
      const takesMessages = attribute.name !== '' || undefined
      if (known) known.takesMessages ??= takesMessages
      else if (topicId) interests.push({ topicId, takesMessages })
    }
    for (const attribute of this.#presenceAttributes) {
      const topicId = this.#topicIdOf(attribute)
      if (topicId) interests.push({ topicId, isPresence: true, member: await this.#memberOf(attribute) })
    }
    return interests
  }

  /** Hands out the grants. A version advances only if the whole view was rendered. */
  async writeMemo(): Promise<void> {
    const { run } = this
    const before = run.previous?.live?.topics
    const isWhole = !run.previous || (!run.skipsRender && !rendersFragments(run))
    const topics = (await this.#interests()).map((interest) => {
      const grant = issueGrant(run.exchange, interest, before)
      const version = isWhole
        ? this.#versions.get(interest.topicId)
        : before?.find(({ key }) => key === grant.key)?.version
      return { ...grant, version: version ?? UNKNOWN_VERSION }
    })
    run.memo.live = { topics, heard: this.#heard.length > 0 ? this.#heard : undefined }
  }
}

const createLiveRun = (run: Run): LiveRun => new LiveRun(run)

export const liveRunOf = (run: Run): LiveRun => run.local(createLiveRun)
