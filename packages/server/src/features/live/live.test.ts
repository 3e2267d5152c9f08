import { afterEach, describe, expect, test, vi } from 'vitest'
import { FIRST_SENT } from '../../../../protocol/src/wire/once.js'
import {
  Action,
  Component,
  ErrorBoundary,
  Fragment,
  Guarded,
  Live,
  Presence,
  Renderless,
  State,
  ValidationError,
  html,
  memoryStore,
} from '../../index.js'
import { mount, server } from '../../test-support/client.js'
import { listen, requestStream, sealedIn, tokensOf } from '../../test-support/live.js'

afterEach(() => void vi.useRealTimers())

const nameOf = (request: Request) => request.headers.get('x-user')
const users = { identity: nameOf, context: (request: Request) => ({ name: nameOf(request) }) }
const as = (name: string) => ({ ...users, headers: { 'x-user': name } })
const versionOf = ({ memo }: Awaited<ReturnType<typeof mount>>) => memo.live!.topics[0].version
const latest = ({ events }: Awaited<ReturnType<typeof listen>>) => Object.values(events.at(-1)!.versions!)[0]

@Live('room.{roomId}')
class Room extends Component {
  @Guarded() roomId = 7
  @State() count = 0
  @State() lines: unknown[] = []

  @Live('room.{roomId}') hear(line: unknown) {
    this.lines.push(line instanceof Date ? line.getTime() : line)
  }
  @Action() say(line: string) {
    this.$broadcast(`room.${this.roomId}`, line)
  }
  @Action() fail(isInvalid: boolean) {
    this.say('never')
    throw isInvalid ? new ValidationError({ count: ['No.'] }) : new Error('No.')
  }
  @Renderless() whisper() {
    this.$broadcast('lobby')
  }
  @Fragment('count') sayInPart() {
    this.$broadcast('lobby')
  }
  updatedCount() {
    this.say('counted')
  }
  render() {
    return html`<p>@fragment('count')<b>${this.count}</b>@endfragment</p>`
  }
}

describe('broadcasts', () => {
  test('reach the viewers of their topic, in any process that shares the store', async () => {
    const store = memoryStore()
    const [here, elsewhere] = [
      await mount(Room, { store }),
      await mount(Room, { store, props: { roomId: 8 } }),
    ]
    const [stream, other] = [await listen(here), await listen(elsewhere)]
    expect(latest(stream)).toBe(versionOf(here))

    await server({ store }).livue.broadcast('room.7', new Date(5))
    await expect.poll(() => stream.events).toHaveLength(2)
    expect(latest(stream)).not.toBe(versionOf(here))
    await here.send({ live: sealedIn(stream.events) })
    expect([here.state.lines, versionOf(here), other.events.length]).toEqual([[5], latest(stream), 1])
  })

  test('made before a stream opens show in its first versions, as does a store that lost its entries', async () => {
    const tab = await mount(Room)
    expect(latest(await listen({ ...tab, livue: server().livue }))).not.toBe(versionOf(tab))
    await tab.livue.broadcast('room.7')
    expect(latest(await listen(tab))).not.toBe(versionOf(tab))
  })

  test('made while the component loads its data are not counted as shown', async () => {
    const store = memoryStore()
    class Slow extends Room {
      boot = () => server({ store }).livue.broadcast('room.7')
    }
    const tab = await mount(Slow, { store })
    expect(latest(await listen(tab))).not.toBe(versionOf(tab))
  })

  test.each([
    ['an action', { calls: [{ method: 'say', params: ['counted'] }] }],
    ['a hook', { diffs: { count: 1 } }],
  ])('from %s are shown by the sender in the same request', async (_, update) => {
    const tab = await mount(Room)
    const stream = await listen(tab)
    await tab.send(update)
    await expect.poll(() => stream.events).toHaveLength(2)
    expect([tab.state.lines, versionOf(tab)]).toEqual([['counted'], latest(stream)])
    await tab.send({ live: sealedIn(stream.events) })
    expect(tab.state.lines).toEqual(['counted'])
  })

  test.each(['whisper', 'sayInPart'])(
    'from %s(), which sends no whole view, leave the sender behind',
    async (name) => {
      @Live('lobby')
      class Lobby extends Room {}
      const tab = await mount(Lobby)
      const versions = () => tab.memo.live!.topics.map(({ version }) => version)
      const before = versions()
      expect((await tab.call(name)).status).toBeUndefined()
      expect(versions()).toEqual(before)
      await tab.send()
      expect(versions()).not.toEqual(before)
    },
  )

  test('are not sent by an action that fails', async () => {
    @ErrorBoundary()
    class Caught extends Room {}
    for (const [Class, isInvalid] of [
      [Room, false],
      [Room, true],
      [Caught, false],
    ] as const) {
      const tab = await mount(Class)
      const before = versionOf(tab)
      await tab.call('fail', isInvalid)
      expect(latest(await listen(tab))).toBe(before)
    }
  })

  test('that the store refuses do not fail the action, and are made up for', async () => {
    const store = memoryStore()
    const tab = await mount(Room, { store })
    const stream = await listen(tab)
    vi.spyOn(store, 'publish').mockRejectedValueOnce(new Error('Down.'))
    expect((await tab.call('say', 'hi')).snapshot).toBeDefined()
    expect(tab.errors).toHaveLength(1)
    await expect.poll(() => stream.events, { timeout: 10_000 }).toHaveLength(2)
  })

  test('in a burst share events, and none of their data is lost', async () => {
    const tab = await mount(Room)
    const stream = await listen(tab)
    for (let line = 0; line < 40; line++) await tab.livue.broadcast('room.7', line)
    await expect.poll(() => sealedIn(stream.events)).toHaveLength(40)
    expect(stream.events).toHaveLength(3)
    await tab.send({ live: sealedIn(stream.events) })
    expect(tab.state.lines).toEqual([...Array(40).keys()])
  })

  test('are checked where they are made', async () => {
    const { livue } = server({ limits: { broadcastSize: 10 } })
    await expect(livue.broadcast('')).rejects.toThrow('needs a topic')
    await expect(livue.broadcast('a', 'x'.repeat(10))).rejects.toThrow('raise limits.broadcastSize')
  })

  test('need abilities of a custom store only when they are used', async () => {
    const {
      get,
      set,
      add,
      delete: remove,
    } = memoryStore() as Record<keyof ReturnType<typeof memoryStore>, never>
    const store = { get, set, add, delete: remove }
    class Plain extends Component {
      render = () => html`<p>Plain</p>`
    }
    const tab = await mount(Plain, { store })
    expect([tab.body, tab.errors]).toEqual(['<p>Plain</p>', []])
    await expect(tab.livue.broadcast('a')).rejects.toThrow('need a store with publish, subscribe')
    expect((await mount(Room, { store })).errors).toMatchObject([{ code: 'store.unsupported' }])
  })
})

describe('a @Live method', () => {
  test('runs only for a sealed message of its own topic, and not on a retry', async () => {
    const store = memoryStore()
    const [tab, other] = [await mount(Room, { store }), await mount(Room, { store, props: { roomId: 8 } })]
    const stream = await listen(tab)
    await tab.livue.broadcast('room.7', 'a secret line')
    await expect.poll(() => stream.events).toHaveLength(2)
    const [sealed] = sealedIn(stream.events)
    expect(Buffer.from(sealed, 'base64url').toString()).not.toContain('secret')

    expect(await tab.call('hear', 'forged')).toMatchObject({ code: 'action.unknown' })
    expect(await tab.send({ live: [1] })).toMatchObject({ code: 'request.malformed' })
    await tab.send({ live: [sealed.slice(1), ...tokensOf(tab.memo)] })
    await other.send({ live: [sealed] })
    tab.headers[FIRST_SENT] = '1'
    await tab.send({ live: [sealed] })
    expect([tab.state.lines, other.state.lines]).toEqual([[], []])

    delete tab.headers[FIRST_SENT]
    await tab.send({ live: [sealed, sealed] })
    expect(tab.state.lines).toEqual(['a secret line'])
  })
})

test('a live refresh keeps the message about text that did not fit its field', async () => {
  const tab = await mount(Room)
  await tab.set({ count: 'many' })
  const { errors } = tab.memo
  await tab.send({ live: [] })
  expect(tab.memo).toMatchObject({ errors, rejected: ['count'] })
})

describe('topics', () => {
  test.each([
    ['a.{open}', 'which the browser can write'],
    ['a.{derived}', 'a getter or method'],
    ['a.{missing}', 'no field or getter'],
    ['a.{record}', 'Name an id'],
    ['a.{', 'has a brace'],
  ])('%s is refused', async (pattern, problem) => {
    const mountIt = async () => {
      @Live(pattern)
      class Subject extends Component {
        @State() open = 1
        @Guarded() record = { id: 1 }
        get derived() {
          return this.open
        }
        render = () => html`<p></p>`
      }
      throw (await mount(Subject)).errors[0]
    }
    await expect(mountIt()).rejects.toThrow(problem)
  })

  test('may be filled by mount(), and one with a null placeholder is not granted', async () => {
    @Live('user.{context.name}')
    @Live('trip.{trip.id}')
    class Subject extends Component {
      @Guarded() trip = {}
      mount() {
        this.trip = { id: 3 }
      }
      render = () => html`<p></p>`
    }
    expect(tokensOf((await mount(Subject, users)).memo)).toHaveLength(1)
    expect(tokensOf((await mount(Subject, as('ann'))).memo)).toHaveLength(2)
  })
})

describe('a stream', () => {
  test("refuses a forged, expired or other user's grant", async () => {
    const { livue, memo, headers } = await mount(Room, as('ann'))
    const [token] = tokensOf(memo)
    const codeOf = async (...given: [unknown, Record<string, string>]) =>
      (await (await requestStream(livue, ...given)).json()).code
    expect(await codeOf([token.slice(0, -4)], headers)).toBe('live.grant')
    expect(await codeOf([token], as('bob').headers)).toBe('live.grant')
    expect(await codeOf([token], {})).toBe('live.grant')
    expect(await codeOf(token, headers)).toBe('request.malformed')
    expect(await codeOf([token], { ...headers, 'sec-fetch-site': 'cross-site' })).toBe('request.cross-site')
    vi.setSystemTime(Date.now() + 901_000)
    expect(await codeOf([token], headers)).toBe('live.grant')
  })

  test('asks for new grants in time, and ends with its own', async () => {
    vi.useFakeTimers()
    const stream = await listen(await mount(Room))
    await vi.advanceTimersByTimeAsync(610_000)
    expect([stream.events.at(-1)!.renewBefore! > Date.now() + 300_000, stream.isOpen]).toEqual([true, true])
    await vi.advanceTimersByTimeAsync(295_000)
    expect(stream.isOpen).toBe(false)
  })

  test('ends when the store stops delivering', async () => {
    vi.useFakeTimers()
    const store = memoryStore()
    const stream = await listen(await mount(Room, { store }))
    vi.spyOn(store, 'publish').mockResolvedValue()
    await vi.advanceTimersByTimeAsync(20_000)
    expect(stream.isOpen).toBe(false)
  })

  test('ends as soon as the server closes', async () => {
    const tab = await mount(Room)
    const stream = await listen(tab)
    await tab.livue.close({ timeout: 600_000 })
    expect(stream.isOpen).toBe(false)
  })

  test('is limited in topics, for a client and for a process', async () => {
    const limits = { liveTopics: 1, liveClientConnections: 1, liveConnections: 2 }
    const [ann, bob, cy] = await Promise.all(
      ['ann', 'bob', 'cy'].map((name) => mount(Room, { ...as(name), limits })),
    )
    const { livue } = ann
    expect((await (await requestStream(livue, ['a', 'b'])).json()).code).toBe('limit.liveTopics')
    const first = await listen(ann)
    await expect(listen(ann)).rejects.toThrow('limit.liveClientConnections')
    await listen({ ...bob, livue })
    await expect(listen({ ...cy, livue })).rejects.toThrow('limit.liveConnections')
    await first.close()
    expect((await listen(ann)).isOpen).toBe(true)
  })

  test('is cut when too much waits for a slow reader', async () => {
    const tab = await mount(Room, { limits: { liveQueue: 1000 } })
    const { body } = await requestStream(tab.livue, tokensOf(tab.memo))
    for (let count = 0; count < 2; count++) await tab.livue.broadcast('room.7', 'x'.repeat(1000))
    await expect(body!.getReader().closed).rejects.toThrow('reads too slowly')
  })
})

describe('@Presence', () => {
  const nameIn = (me: Component) => (me.context as { name: string | null }).name
  class Viewers extends Component {
    @Presence('room.7', (me: Viewers) => (nameIn(me) ? { id: nameIn(me)! } : null)) viewers = []
    render = () => html`<p></p>`
  }
  const idsFor = async (tab: Awaited<ReturnType<typeof mount>>) => {
    await tab.send()
    return (tab.state.viewers as { id: string }[]).map(({ id }) => id).sort()
  }

  test('lists each user once, until their last stream closes', async () => {
    const store = memoryStore()
    const watcher = await mount(Viewers, { ...users, store })
    const [ann, annElsewhere, bob] = await Promise.all(
      ['ann', 'ann', 'bob'].map((name) => mount(Viewers, { ...as(name), store })),
    )
    expect(ann.state.viewers).toEqual([{ id: 'ann' }])
    const watching = await listen(watcher)
    const streams = [await listen(ann), await listen(ann), await listen(annElsewhere), await listen(bob)]
    expect(await idsFor(watcher)).toEqual(['ann', 'bob'])

    await Promise.all([streams[0].close(), streams[2].close(), streams[3].close()])
    await expect.poll(() => idsFor(watcher), { timeout: 10_000 }).toEqual(['ann'])
    await expect.poll(() => latest(watching)).toBe(versionOf(watcher))
    await streams[1].close()
    await expect.poll(() => idsFor(watcher), { timeout: 10_000 }).toEqual([])
    expect(await ann.set({ viewers: [] })).toMatchObject({ code: 'state.read-only' })
  })

  test('drops the users of a process that has stopped writing within 30 seconds', async () => {
    vi.useFakeTimers()
    const store = memoryStore()
    const dying = { ...store }
    const [ann, bob] = [
      await mount(Viewers, { ...as('ann'), store }),
      await mount(Viewers, { ...as('bob'), store: dying }),
    ]
    const stream = await listen(ann)
    await listen(bob)
    await vi.advanceTimersByTimeAsync(60_000)
    expect(await idsFor(ann)).toEqual(['ann', 'bob'])
    const before = latest(await listen(ann))
    for (const method of ['setField', 'deleteField', 'swap'] as const)
      dying[method] = () => new Promise(() => {}) as never
    await vi.advanceTimersByTimeAsync(29_000)
    expect(await idsFor(ann)).toEqual(['ann'])
    expect([stream.isOpen, latest(await listen(ann)) === before]).toEqual([true, false])
  })

  test('keeps a viewer whose stream is replaced in a moment', async () => {
    vi.useFakeTimers()
    const store = memoryStore()
    const [ann, bob] = await Promise.all(['ann', 'bob'].map((name) => mount(Viewers, { ...as(name), store })))
    await (await listen(bob)).close()
    await vi.advanceTimersByTimeAsync(300)
    expect(await idsFor(ann)).toEqual(['ann', 'bob'])
    await listen(bob)
    await vi.advanceTimersByTimeAsync(1000)
    expect(await idsFor(ann)).toEqual(['ann', 'bob'])
  })

  test('needs an id', async () => {
    class Nameless extends Viewers {
      @Presence('a', () => ({}) as never) viewers = []
    }
    expect((await mount(Nameless)).errors).toMatchObject([{ code: 'live.presence' }])
  })
})
