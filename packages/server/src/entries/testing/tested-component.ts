import { compileFunction } from 'node:vm'
import { isRecord, mapValues, own, toPlain, untag } from '../../../../protocol/src/values.js'
import type { ErrorBag, Json, JsonObject, Snapshot } from '../../../../protocol/src/wire.js'
import { GUESS_PARAMETERS } from '../../../../protocol/src/wire/optimistic.js'
import { uploadPatternOf, type UploadReply } from '../../../../protocol/src/wire/uploads.js'
import { LiVueError, ValidationError } from '../../errors.js'
import { guessesOf } from '../../features/browser-code/optimistic.js'
import { isPlaceholder } from '../../features/lazy.js'
import type { Component, ComponentClass, FieldsOf } from '../../kernel/component.js'
import type { Rendered } from '../../kernel/render.js'
import { markupOf, textOf, withDescendants } from './shown.js'
import type { DispatchedEvent, SentBroadcast, Tab } from './tab.js'

type Method = (...params: never[]) => unknown
type ActionOf<Instance> = Exclude<
  { [Key in keyof Instance]: Instance[Key] extends Method ? Key : never }[keyof Instance],
  keyof Component
> &
  string
type ParamsOf<Member> = Member extends (...params: infer Params) => unknown ? Params : never
type PathOf<Instance> = (keyof FieldsOf<Instance> & string) | `${keyof FieldsOf<Instance> & string}.${string}`

/** A copy of `root` with another value at the end of `path`. */
function withValue(root: Json | undefined, [key, ...rest]: string[], value: Json): Json {
  if (key === undefined) return value
  if (Array.isArray(root))
    return Object.assign([...root], { [key]: withValue(root[Number(key)], rest, value) })
  const record = isRecord(root) ? root : {}
  return { ...record, [key]: withValue(own(record, key), rest, value) }
}

/** A mounted component. Each method makes a request, and rejects with the error that the server met. */
export class TestedComponent<Instance extends Component = Component> {
  readonly #tab: Tab
  /** The outermost component. A child is painted inside it, as its slots' content is its parent's. */
  readonly #root?: Rendered
  readonly #mounted?: Rendered
  /** Text that did not fit its field. It goes with every request until it is corrected, as from a real control. */
  #rejected: JsonObject = {}

  /** @internal */
  constructor(tab: Tab, shown: Rendered | undefined, root = shown) {
    this.#root = root
    this.#tab = tab
    this.#mounted = shown
  }

  get #shown(): Rendered {
    if (this.#mounted) return this.#mounted
    const message = `The component was not shown, as its page redirected to ${this.redirect}. Only redirect, flash and cookies can be read.`
    throw new LiVueError('testing.misuse', message)
  }

  get #snapshot(): Snapshot {
    return JSON.parse(this.#shown.snapshot) as Snapshot
  }

  /** A copy of the state in the latest snapshot, with its types. Guarded fields are not in it. */
  get state(): Readonly<FieldsOf<Instance>> {
    return mapValues(this.#snapshot.state, (value) => this.#tab.app.types.decode(value)) as FieldsOf<Instance>
  }

  /** Every validation message, by field. */
  get errors(): ErrorBag {
    return this.#snapshot.memo.errors ?? {}
  }

  /** The warnings of the latest render, children included, such as a name that its view misspells. They need `dev`. */
  get warnings(): string[] {
    return withDescendants(this.#shown).flatMap(({ run: { effects } }) => [
      ...(effects.warnings ?? []),
      ...(effects.mistakes ?? []).map(({ message }) => message),
    ])
  }

  /** What the latest request dispatched. */
  get events(): DispatchedEvent[] {
    return this.#tab.events
  }

  /** What the latest request broadcast. */
  get broadcasts(): SentBroadcast[] {
    return this.#tab.broadcasts
  }

  /** Where the latest request sent the browser. */
  get redirect(): string | undefined {
    return this.#tab.redirect
  }

  /** The flash messages of the latest request, for this page or for the one that it redirects to. */
  get flash(): { kind: string; message: string }[] {
    return this.#tab.flash
  }

  /** The cookies that the browser would hold, by name. A signed one has its value without the signature. */
  get cookies(): Record<string, string> {
    return this.#tab.cookies.values
  }

  /** The same cookies as a `Cookie` header, for the `headers` of the next `testComponent`. */
  get cookieHeader(): string {
    return this.#tab.cookies.header
  }

  /** The text that the latest `stream()` left in each `v-stream` element. */
  get streamed(): Record<string, string> {
    return this.#tab.streamed
  }

  /** The markup that a fresh page would have for this state, children included. `@script` does not run. */
  html(): string {
    return markupOf(this.#shown, this.#root)
  }

  /** The text of `html()`, with consecutive white space as one space. */
  text(): string {
    return textOf(this.html())
  }

  /** Writes state as `v-model.live` would: `set('title', 'Tea')`, `set('form.age', '5')`, or several at once. */
  set(path: PathOf<Instance>, value: unknown): Promise<void>
  set(values: Partial<Record<PathOf<Instance>, unknown>>): Promise<void>
  async set(first: string | object, value?: unknown): Promise<void> {
    await this.#send({ writes: typeof first === 'string' ? { [first]: value } : first })
  }

  /** Calls an action, and gives its result as the browser gets it: as JSON. */
  call<Name extends ActionOf<Instance>>(name: Name, ...params: ParamsOf<Instance[Name]>): Promise<unknown> {
    return this.#send({ methods: [name], params })
  }

  /** The state that the browser would show while this `@Optimistic` call is pending, as JSON. It makes no request. */
  guess<Name extends ActionOf<Instance>>(name: Name, ...params: ParamsOf<Instance[Name]>): JsonObject {
    const body =
      own(guessesOf(this.#shown.run.definition).bodies, name) ??
      this.#fail(`has no @Optimistic() on ${name}().`)
    const state = mapValues(this.#snapshot.state, untag)
    compileFunction(body, GUESS_PARAMETERS.split(','))(state, params.map(toPlain))
    return mapValues(state, toPlain)
  }

  /** Calls an action as `livue.stream()` would. */
  stream<Name extends ActionOf<Instance>>(name: Name, ...params: ParamsOf<Instance[Name]>): Promise<unknown> {
    return this.#send({ methods: [name], params, isStream: true })
  }

  /** Renders it again. A lazy component loads. */
  async refresh(): Promise<void> {
    await this.#send({})
  }

  /** Gives an event to this component's `@On` methods. */
  async dispatch(name: string, data?: unknown): Promise<void> {
    const methods = [own(this.#snapshot.memo.listeners, name) ?? []].flat()
    if (methods.length === 0) this.#fail(`does not listen for "${name}". Mark a method with @On('${name}').`)
    await this.#send({ methods, params: data === undefined ? [] : [data] })
  }

  /** Makes the live refresh that a browser would, if a topic has changed. Its `@Live` methods get their data. */
  catchUp(): Promise<void> {
    return this.#tab.inTurn(async () => {
      for (const live of await this.#tab.live.takeRefreshes(this.#shown))
        await this.#tab.update(this.#shown, { diffs: {}, live })
    })
  }

  /** Broadcasts, as another user or a job would, and catches up. */
  async receive(topic: string, data?: unknown): Promise<void> {
    await this.#tab.app.api.broadcast(topic, data)
    await this.catchUp()
  }

  /** Opens its live stream. Until `disconnect()`, the `@Presence` fields of others list this viewer. */
  async connect(): Promise<void> {
    const { memo } = this.#snapshot
    if (!memo.live?.topics.length) this.#fail('hears no topic. Give it @Live() or @Presence().')
    await this.#tab.live.connect(memo)
  }

  disconnect(): Promise<void> {
    return this.#tab.live.disconnect(this.#shown.run.id)
  }

  /** Uploads a file to a field or a path, or a list of them. One that breaks a rule rejects with a `ValidationError`. */
  async upload(field: PathOf<Instance>, chosen: File | File[]): Promise<void> {
    const { name, uploads } = this.#snapshot.memo
    const pattern = uploadPatternOf(field, uploads)
    const permit =
      own(uploads, pattern) ?? this.#fail(`takes no files in "${field}". Mark it with @Upload().`)
    const form = new FormData()
    form.set('component', name)
    form.set('property', pattern)
    form.set('checksum', permit.token)
    for (const file of [chosen].flat()) form.append('files[]', file)
    const reply = await this.#tab.inTurn(() => this.#tab.upload(form))
    const { results, errors } = reply as Extract<UploadReply, { errors: unknown }>
    if (errors.length > 0) throw new ValidationError({ [field]: errors.map(({ error }) => error) })
    const files = results.map((file) => ({ ...file, index: undefined, __livue_upload: true }))
    await this.#send({ writes: { [field]: Array.isArray(chosen) ? files : files[0] } })
  }

  /** The first component of this class inside this one, or the one with this `key`. */
  child<Child extends Component>(
    Class: ComponentClass<Child>,
    key?: string | number,
  ): TestedComponent<Child> {
    const found = withDescendants(this.#shown)
      .slice(1)
      .find(
        ({ run }) => run.definition.Class === Class && (key === undefined || run.memo.key === String(key)),
      )
    const wanted = `${Class.name}${key === undefined ? '' : ` with the key "${key}"`}`
    return new TestedComponent(
      this.#tab,
      found ?? this.#fail(`shows no ${wanted}. It shows: ${this.html()}`),
      this.#root,
    )
  }

  #fail(problem: string): never {
    throw new LiVueError('testing.misuse', `<${this.#shown.run.name}> ${problem}`)
  }

  #diffs(writes: object): JsonObject {
    const diffs = { ...this.#rejected }
    const state = mapValues(this.#snapshot.state, untag)
    for (const [path, value] of Object.entries(writes)) {
      const [field = '', ...keys] = path.split('.')
      diffs[field] = withValue(own(diffs, field) ?? own(state, field), keys, toPlain(value))
    }
    return diffs
  }

  #send(options: { writes?: object; methods?: string[]; params?: unknown[]; isStream?: boolean }) {
    const { writes, methods = [], params = [], isStream } = options
    return this.#tab.inTurn(async (): Promise<unknown> => {
      const needsState = writes !== undefined || methods.length > 0
      if (needsState && isPlaceholder(this.#snapshot.memo)) await this.#tab.update(this.#shown, { diffs: {} })
      const diffs = this.#diffs(writes ?? {})
      const calls = methods.map((method) => ({ method, params: params.map(toPlain) }))
      const reply = await this.#tab.update(this.#shown, { diffs, calls }, isStream)
      const { rejected = [] } = this.#snapshot.memo
      this.#rejected = Object.fromEntries(Object.entries(diffs).filter(([field]) => rejected.includes(field)))
      return reply.jsonResult
    })
  }
}
