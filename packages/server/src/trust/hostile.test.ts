import { beforeEach, describe, expect, test } from 'vitest'
import { appOf } from '../create.js'
import {
  Action,
  Component,
  Computed,
  Guarded,
  Lazy,
  Reactive,
  Session,
  State,
  Validate,
  createLiVue,
  html,
  memoryStore,
} from '../index.js'
import { SECRET, mount, post } from '../test-support/client.js'

/** Everything that application code did, and every write to a session. */
let done: string[] = []
beforeEach(() => void (done = []))

class Base extends Component {
  inherited() {
    done.push('inherited')
  }
  render() {
    return html`<p></p>`
  }
}

class Account extends Base {
  @State() name = 'Ada'
  @State() age = 36
  @State() profile: Record<string, unknown> = { city: 'London' }
  @State() tags = ['a']
  @Session() theme = 'light'
  @Guarded() role = 'guest'
  @Reactive() team = 'blue'
  plain = 'not state'
  @Computed() get isAdmin() {
    return this.role === 'admin'
  }
  boot() {
    done.push('boot')
  }
  updatedName() {
    done.push('updatedName')
  }
  @Action() save() {
    done.push('save')
  }
  unexposed() {
    done.push('unexposed')
  }
}

class Other extends Base {
  @State() role = 'admin'
  @State() team = 'red'
}

@Lazy()
class Invoice extends Base {
  @State() id = 0
  mount() {
    done.push(`invoice ${this.id}`)
  }
}

async function open(options = {}, Class: typeof Base = Account) {
  const store = memoryStore()
  const set = (key: string, text: string, ttl: number) => (done.push(key), store.set(key, text, ttl))
  const tab = await mount(Class, {
    identity: (request) => request.headers.get('x-user'),
    headers: { 'x-user': 'ada' },
    components: { other: Other },
    store: { ...store, set },
    props: { id: 7 },
    dev: false,
    ...options,
  })
  done = []
  return tab
}

const SAVE = { calls: [{ method: 'save' }], diffs: { name: 'Eve', theme: 'dark' } }

function expectRefusal(reply: object, status: number, code: string) {
  expect(reply).toEqual({ status, code, error: expect.any(String) })
  expect(done).toEqual([])
  expect(Object.keys(Object.prototype)).toEqual([])
}

test('the request that the cases below spoil is accepted', async () => {
  await (await open()).send(SAVE)
  expect(done).toEqual(['boot', 'updatedName', 'save', expect.stringMatching(/^session:/)])
})

describe('a snapshot is refused', () => {
  test.for<[string, (text: string) => string]>([
    ['with edited state', (text) => text.replace('"blue"', '"red"')],
    ["with another component's name", (text) => text.replace('"subject"', '"other"')],
    ['with an added action', (text) => text.replace('["save"]', '["save","unexposed"]')],
    ['without its guarded values', (text) => text.replace(/"locked":"[^"]*",/, '')],
    ['without its owner', (text) => text.replace(/,"owner":"\w*"/, '')],
    ['without its checksum', (text) => text.replace(/,"checksum":"\w*"/, '')],
    ['with a second state after the checksum', (text) => `${text.slice(0, -1)},"state":{"team":"red"}}`],
    ['that is the same JSON in other bytes', (text) => text.replace('Ada', '\\u0041da')],
  ])('%s', async ([, edit]) => {
    const tab = await open()
    expect(edit(tab.snapshot)).not.toBe(tab.snapshot)
    tab.snapshot = edit(tab.snapshot)
    expectRefusal(await tab.send(SAVE), 403, 'snapshot.invalid')
  })

  test("with another component's state and checksum", async () => {
    const [tab, other] = [await open(), await open({ components: {} }, Other)]
    const [ours, theirs] = [JSON.parse(tab.snapshot), JSON.parse(other.snapshot)]
    tab.snapshot = JSON.stringify({
      state: theirs.state,
      memo: { ...ours.memo, checksum: theirs.memo.checksum },
    })
    expectRefusal(await tab.send(SAVE), 403, 'snapshot.invalid')
  })

  test.for(['owner', 'session', 'view', 'upload-permit'])(
    'when it was signed for the purpose "%s"',
    async (purpose) => {
      const tab = await open()
      const [body] = tab.snapshot.split(',"checksum"')
      const signed = (use: string) => `${body},"checksum":"${appOf(tab.livue).keys.sign(use, body)}"}}`
      expect(signed('snapshot')).toBe(tab.snapshot)
      tab.snapshot = signed(purpose)
      expectRefusal(await tab.send(SAVE), 403, 'snapshot.invalid')
    },
  )

  test('from an application with another secret', async () => {
    const tab = await open()
    tab.snapshot = (await open({ secret: `another ${SECRET}` })).snapshot
    expectRefusal(await tab.send(SAVE), 403, 'snapshot.invalid')
  })

  test.for([{ 'x-user': 'eve' }, {}])('from another identity: %j', async (headers) => {
    const tab = await open()
    tab.headers = headers
    expectRefusal(await tab.send(SAVE), 403, 'snapshot.identity')
  })

  test('that was issued before the user signed in', async () => {
    const tab = await open({ headers: {} })
    tab.headers = { 'x-user': 'ada' }
    expectRefusal(await tab.send(SAVE), 403, 'snapshot.identity')
  })
})

test.for<[string, number, string]>([
  ['"role":"admin"', 403, 'state.read-only'],
  ['"team":"red"', 403, 'state.read-only'],
  ['"plain":"mine"', 403, 'state.unknown'],
  ['"isAdmin":true', 403, 'state.unknown'],
  ['"save":1', 403, 'state.unknown'],
  ['"context":{}', 403, 'state.unknown'],
  ['"profile.city":"Paris"', 403, 'state.unknown'],
  ['"age":{"valueOf":1}', 422, 'state.type'],
  ['"age":[1]', 422, 'state.type'],
  ['"age":1e999', 400, 'request.malformed'],
  ['"tags":{"length":1e9}', 422, 'state.type'],
  ['"tags":[{"$ne":null}]', 422, 'state.type'],
  ['"profile":"text"', 422, 'state.type'],
  ['"profile":{"city":{"$gt":""}}', 422, 'state.type'],
  ['"__proto__":{"role":"admin"}', 403, 'state.unknown'],
  ['"constructor":{"prototype":{"role":"admin"}}', 403, 'state.unknown'],
  ['"profile":{"__proto__":{"role":"admin"}}', 400, 'request.prototype'],
  ['"profile":{"a":[{"constructor":{"prototype":{}}}]}', 400, 'request.prototype'],
  ['"tags":["2026-01-01",{"s":"date"}]', 400, 'request.tagged'],
  ['"profile":{"a":{"b":[["1",{"s":"big"}]]}}', 400, 'request.tagged'],
  ['"profile":{"a":[{},{"s":"mdl","class":"User"}]}', 400, 'request.tagged'],
])('the write %s is refused, with the good writes and the call beside it', async ([write, status, code]) => {
  const tab = await open()
  const body = JSON.stringify({ updates: [{ snapshot: tab.snapshot, ...SAVE }] }).replace(
    '"dark"',
    `"dark",${write}`,
  )
  const { responses } = await (await post(tab.livue, body, tab.headers)).json()
  expectRefusal(responses[0], status, code)
})

test.for([
  'unexposed',
  'inherited',
  'isAdmin',
  'name',
  'Save',
  'save.call',
  '',
  'authorize',
  'boot',
  'mount',
  'hydrate',
  'updated',
  'updatedName',
  'render',
  'dehydrate',
  'redirect',
  'dispatch',
  'downloadFile',
  'validate',
  'pagination.nextPage',
  'constructor',
  '__proto__',
  'toString',
  '__defineGetter__',
])('a call to "%s" is refused, with the good call before it', async (method) => {
  expectRefusal(
    await (await open()).send({ ...SAVE, calls: [...SAVE.calls, { method }] }),
    422,
    'action.unknown',
  )
})

test.for([
  ['{"__proto__":{"role":"admin"}}', 'request.prototype'],
  ['["1",{"s":"big"}]', 'request.tagged'],
])('the argument %s is refused', async ([json, code]) => {
  expectRefusal(await (await open()).call('save', JSON.parse(json)), 400, code)
})

describe('a lazy component', () => {
  test("refuses another placeholder's props", async () => {
    const [tab, other] = [await open({}, Invoice), await open({ props: { id: 8 } }, Invoice)]
    tab.snapshot = tab.snapshot.replace(tab.memo.lazy.props, other.memo.lazy.props)
    expectRefusal(await tab.send(), 403, 'snapshot.invalid')
  })

  test('takes no props from diffs', async () => {
    await (await open({}, Invoice)).set({ id: 8 })
    expect(done).toEqual(['invoice 7'])
  })

  test('cannot be mounted by name with props of the sender', async () => {
    const { livue, headers } = await open({}, Invoice)
    const response = await post(livue, { lazyLoads: [{ component: 'subject', props: { id: 8 } }] }, headers)
    expectRefusal(await response.json(), 400, 'request.malformed')
  })
})

describe.for(['update', 'stream', 'upload', 'upload-remove', 'a route'])('a request to %s', (path) => {
  test.for<Record<string, string>>([
    { 'Sec-Fetch-Site': 'cross-site', Origin: 'https://other.test' },
    { 'Sec-Fetch-Site': 'same-site', Origin: 'http://blog.app.test' },
    { 'Sec-Fetch-Site': 'cross-site', Origin: 'https://other.test', 'X-Forwarded-Host': 'other.test' },
    { Origin: 'http://app.test.other.test' },
    { Origin: 'http://app.test:8080' },
    { Origin: 'null' },
    {
      Origin: 'https://other.test',
      'X-Requested-With': 'XMLHttpRequest',
      'X-CSRF-TOKEN': 'x',
      'Gale-Request': 'true',
    },
  ])('from another site is refused: %j', async (from) => {
    const { livue, snapshot, headers } = await open()
    const update = { snapshot, ...SAVE }
    const handle = (request: Request) => livue.handle(request, () => void done.push('route'))
    const target = path === 'a route' ? { ...livue, fetch: handle } : livue
    const response = await post(target, { ...update, updates: [update] }, { ...headers, ...from }, path)
    expect(response.status).toBe(403)
    expectRefusal(await response.json(), 403, 'request.cross-site')
  })
})

test.for(['text/plain', 'application/x-www-form-urlencoded', 'text/plain; application/json'])(
  'an update as %s, which a form can send, is refused',
  async (type) => {
    const tab = await open()
    tab.headers['Content-Type'] = type
    expectRefusal(await tab.send(SAVE), 415, 'request.content-type')
  },
)

test('someone who has lost access gets no render by any way in', async () => {
  let isAllowed = true
  class Private extends Base {
    authorize = () => isAllowed
    render() {
      done.push('render')
      return super.render()
    }
  }
  @Lazy()
  class LazyPrivate extends Private {}
  const tabs = [await open({}, Private), await open({}, LazyPrivate)]
  isAllowed = false
  for (const tab of tabs) {
    expectRefusal(await tab.send({ calls: [] }), 403, 'component.forbidden')
    const streamed = await post(tab.livue, { snapshot: tab.snapshot }, tab.headers, 'stream')
    expectRefusal(await streamed.json(), 403, 'component.forbidden')
  }
})

test('validation returns only the fields that have a rule', async () => {
  class Form extends Base {
    @Validate('required') title = 'Hello'
    @State() isFeatured = true
    @Action() save() {
      return this.validate()
    }
  }
  expect((await (await open({}, Form)).call('save')).jsonResult).toEqual({ title: 'Hello' })
})

describe('limits', () => {
  const limits = { bodySize: 5000, depth: 8, updates: 3, calls: 4 }
  const nest = (levels: number): unknown => (levels ? [nest(levels - 1)] : 0)
  const over: Record<string, (update: object, extra: number) => unknown> = {
    bodySize: (update, extra) => JSON.stringify({ updates: [update] }).padEnd(limits.bodySize + extra),
    depth: (update, extra) => ({ updates: [update], other: nest(limits.depth - 1 + extra) }),
    updates: (update, extra) => ({ updates: Array(limits.updates + extra).fill(update) }),
    calls: (update, extra) => ({
      updates: [update, { ...update, calls: Array(limits.calls + extra).fill({ method: 'save' }) }],
    }),
  }

  test.for(Object.keys(over))(
    '%s is checked before any work, to the unit, and named in production',
    async (name) => {
      const { livue, snapshot, headers } = await open({ limits })
      const refused = await post(livue, over[name]({ snapshot, ...SAVE }, 1), headers)
      const failure = await refused.json()
      expectRefusal(failure, refused.status, `limit.${name}`)
      expect([refused.status, failure.error]).toEqual([
        name === 'bodySize' ? 413 : 422,
        expect.stringContaining(`limits.${name}`),
      ])
      await post(livue, over[name]({ snapshot, ...SAVE }, 0), headers)
      expect(done).toContain('save')
    },
  )

  test.for([{ bodySize: NaN }, { calls: 0 }, { depth: '8' }, { size: 1 }])('%j stops start-up', (given) => {
    expect(() => createLiVue({ secret: SECRET, limits: given })).toThrow(Object.keys(given)[0])
  })
})
