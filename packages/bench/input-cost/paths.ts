import { createLiVue } from 'livue/server'
import { components } from './components.js'

/** One way in which user input reaches the server. */
export interface InputPath {
  name: string
  /** The smaller size, in the path's own unit. Ten times it is still within `limits.bodySize`. */
  size: number
  /** Builds the input, and returns the request to be timed. */
  prepare(size: number): Promise<() => Promise<Response>>
  /** Found in the response, which proves that the request got as far as it should. */
  expected: RegExp
}

const ORIGIN = 'http://bench.test'
const ACCEPTED = /^\{"responses":\[\{"snapshot"/
const INVALID = /\\"errors\\"/

const livue = createLiVue({
  secret: 'a secret that only the benchmark uses',
  components,
  limits: { uploadQuota: Infinity },
  files: {
    storage: {
      async write(_, content) {
        for await (const _chunk of content);
      },
      read: async () => undefined,
      delete: async () => {},
    },
  },
  onError() {},
})
livue.createStore('basket', { items: [{ count: 0 }] })

const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index))
/** All of one length, so that ten times the keys are ten times the bytes. */
const keyAt = (index: number): string => `k${String(index).padStart(6, '0')}`
const distinctKeys = (count: number): object[] => times(count, (index) => ({ [keyAt(index)]: 0 }))
const wideRecord = (count: number): object => Object.fromEntries(times(count, (index) => [keyAt(index), 0]))
const pairs = (count: number, name: (index: number) => string): string =>
  times(count, (index) => `${name(index)}=a`).join('&')
const calls = (method: string, ...params: unknown[]): object[] => [{ method, params }]

const post = (path: string, body: BodyInit, type?: string): Request =>
  new Request(ORIGIN + path, { method: 'POST', body, headers: type ? { 'content-type': type } : {} })
const postJson = (path: string, body: string): Request => post(path, body, 'application/json')

type Name = keyof typeof components

async function snapshotOf(name: Name): Promise<string> {
  const page = await (await livue.page(new Request(ORIGIN), components[name] as never)).text()
  return /data-livue-snapshot="([^"]*)"/.exec(page)?.[1]?.replaceAll('&quot;', '"') ?? ''
}

/** A batch whose updates all name one component. */
function batch(name: Name, updates: (size: number) => object[]): InputPath['prepare'] {
  return async (size) => {
    const snapshot = await snapshotOf(name)
    const body = JSON.stringify({ updates: updates(size).map((one) => ({ snapshot, ...one })) })
    return () => livue.fetch(postJson('/livue/update', body))
  }
}

const update = (name: Name, make: (size: number) => object): InputPath['prepare'] =>
  batch(name, (size) => [make(size)])
const write = (diffs: (size: number) => object): InputPath['prepare'] =>
  update('Form', (size) => ({ diffs: diffs(size) }))
const save = (diffs: (size: number) => object): InputPath['prepare'] =>
  update('Form', (size) => ({ diffs: diffs(size), calls: calls('save') }))
const search = (query: (size: number) => string): InputPath['prepare'] =>
  update('Parent', (size) => ({ diffs: { isSearching: true }, query: query(size) }))

function route<Body>(make: (size: number) => Body, toRequest: (body: Body) => Request): InputPath['prepare'] {
  return async (size) => {
    const body = make(size)
    return () => livue.handle(toRequest(body), (_, reply) => reply.state('isRead', true))
  }
}

/** Encoded beforehand, so that only the server's reading is timed. */
async function multipart(form: FormData): Promise<(path: string) => Request> {
  const encoded = new Response(form)
  const [type, bytes] = [encoded.headers.get('content-type') ?? '', await encoded.arrayBuffer()]
  return (path) => post(path, bytes, type)
}

async function uploadOf(file: File): Promise<() => Promise<Response>> {
  const { memo } = JSON.parse(await snapshotOf('Form')) as { memo: { uploads: { files: { token: string } } } }
  const form = new FormData()
  form.set('component', 'Form')
  form.set('property', 'files')
  form.set('checksum', memo.uploads.files.token)
  form.set('file', file)
  const request = await multipart(form)
  return () => livue.fetch(request('/livue/upload'))
}

const path = (name: string, size: number, prepare: InputPath['prepare'], expected = ACCEPTED): InputPath => ({
  name,
  size,
  prepare,
  expected,
})

export const PATHS: InputPath[] = [
  path(
    'Text written to a field',
    390_000,
    write((size) => ({ text: 'x'.repeat(size) })),
  ),
  path(
    'Digits for a number',
    390_000,
    write((size) => ({ number: `${'1'.repeat(size)}x` })),
    INVALID,
  ),
  path(
    'A list of numbers',
    50_000,
    write((size) => ({ list: times(size, () => 0) })),
  ),
  path(
    'An object with many keys',
    5000,
    write((size) => ({ record: wideRecord(size) })),
  ),
  path(
    'Entries of a Map',
    5000,
    write((size) => ({ map: Object.entries(wideRecord(size)) })),
  ),
  path(
    'Objects with different keys, written twice',
    6000,
    batch('Form', (size) => times(2, () => ({ diffs: { list: distinctKeys(size) } }))),
  ),
  path(
    'A large write, then 19 updates',
    390_000,
    batch('Form', (size) => [{ diffs: { text: 'x'.repeat(size) } }, ...times(19, () => ({}))]),
  ),
  path(
    'A large write, then 50 calls that return it',
    390_000,
    update('Form', (size) => ({
      diffs: { text: 'x'.repeat(size) },
      calls: times(50, () => calls('echo')).flat(),
    })),
  ),
  path(
    "An action's argument",
    6000,
    update('Form', (size) => ({ calls: calls('echo', distinctKeys(size)) })),
  ),
  path(
    'A forged snapshot',
    390_000,
    update('Form', (size) => ({ snapshot: `${'x'.repeat(size)},"checksum":"${'0'.repeat(64)}"}}` })),
    /snapshot\.invalid/,
  ),
  path(
    'Held chunks and templates, and dismissed messages',
    5000,
    update('Form', (size) => ({
      held: { chunks: times(size, String), templates: times(size, String) },
      dismissed: times(size, String),
    })),
  ),
  path(
    'A Pinia store',
    5000,
    update('Form', (size) => ({
      stores: { basket: { items: times(size, (count) => ({ count })) } },
      calls: calls('readPinia'),
    })),
  ),
  path(
    'Item rules, past the size of the list',
    20_000,
    save((size) => ({ bounded: times(size, () => ({})) })),
    INVALID,
  ),
  path(
    'Item rules that fail',
    20_000,
    save((size) => ({ unbounded: times(size, () => ({})) })),
    /limits\.messages/,
  ),
  path(
    'Item rules that pass',
    2000,
    save((size) => ({ unbounded: times(size, (index) => ({ city: `c${index}` })) })),
  ),
  path(
    'Item rules on a Set',
    2000,
    save((size) => ({ set: times(size, String) })),
  ),
  path(
    'Item rules that name large fields',
    1000,
    save((size) => ({
      compared: times(size, String),
      list: times(size, Number),
      record: wideRecord(size),
      text: 'x'.repeat(size),
    })),
  ),
  path(
    'Text rules',
    100_000,
    save((size) => ({ typed: '1.'.repeat(size) })),
    INVALID,
  ),
  path(
    'A session value and its key',
    50_000,
    batch('Draft', (size) => [{ diffs: { post: '{'.repeat(size) } }, { diffs: { draft: 'x'.repeat(size) } }]),
  ),
  path(
    "A rate limit's key",
    390_000,
    update('Form', (size) => ({ diffs: { text: 'x'.repeat(size) }, calls: calls('limited') })),
  ),
  path(
    'Rows from a list',
    10_000,
    update('Parent', (size) => ({ diffs: { rows: times(size, Number) } })),
  ),
  path(
    'Children with refs, and a long query',
    1000,
    update('Parent', (size) => ({
      diffs: { children: size },
      query: pairs(size, (index) => `other${index}`),
    })),
  ),
  path(
    'A query for a list, with page links',
    2000,
    search((size) => `${pairs(size, (index) => `tags[${size + index}]`)}&${pairs(size, () => 'tags[]')}`),
  ),
  path(
    'A query for an object, with page links',
    2000,
    search((size) => pairs(size, (index) => `filter[${keyAt(index)}]`)),
  ),
  path(
    'Nested `v-for` over a number in the address',
    1000,
    async (size) => () => livue.page(new Request(`${ORIGIN}/?side=${size}`), components.Grid),
    /data-livue-snapshot/,
  ),
  path(
    "An endpoint's address",
    20_000,
    async (size) => () => livue.fetch(new Request(ORIGIN + '/livue/x'.repeat(size))),
    /not-found/,
  ),
  path(
    'Nesting in a body',
    100_000,
    async (size) => () => livue.fetch(postJson('/livue/update', `[${'[],'.repeat(size)}${'['.repeat(100)}`)),
    /limit\.depth/,
  ),
  path(
    "A route's JSON",
    5000,
    route(
      (size) => JSON.stringify(wideRecord(size)),
      (body) => postJson('/', body),
    ),
    /isRead/,
  ),
  path(
    "A route's query",
    5000,
    route(
      (size) => pairs(size, () => 'rows[][name]'),
      (query) => new Request(`${ORIGIN}/?${query}`),
    ),
    /isRead/,
  ),
  path(
    "A route's form",
    5000,
    route(
      (size) => pairs(size, (index) => keyAt(index)),
      (body) => post('/', body, 'application/x-www-form-urlencoded'),
    ),
    /isRead/,
  ),
  path(
    "A route's multipart fields",
    1000,
    async (size) => {
      const form = new FormData()
      for (const name of times(size, (index) => keyAt(index))) form.set(name, 'a')
      const request = await multipart(form)
      return () => livue.handle(request('/'), (_, reply) => reply.state('isRead', true))
    },
    /isRead/,
  ),
  path(
    'An uploaded file',
    3_000_000,
    (size) => uploadOf(new File(['\r\n-'.repeat(size / 3)], 'a.txt')),
    /"ref"/,
  ),
  path('References to an upload', 500, async (size) => {
    const { ref } = (await (await (await uploadOf(new File(['a'], 'a.txt')))()).json()) as { ref: string }
    return write(() => ({ files: times(size, () => ({ ref })) }))(size)
  }),
]
