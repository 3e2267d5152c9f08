// A server made only of what docs/protocol.md says. It must import nothing from this project.
import { createHash, createHmac, randomBytes } from 'node:crypto'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'

const SECRET = randomBytes(32)
const NONCE = randomBytes(16).toString('hex')
const keyed = (value) => createHmac('sha256', SECRET).update(JSON.stringify(value)).digest('hex')

const sources = {}
function template(render) {
  const source = `function (Vue, holes) { const { h } = Vue; return { render: (scope, cache, dynamics, filler) => ${render} } }`
  const id = createHash('sha256').update(source).digest('hex').slice(0, 8)
  sources[id] = source
  return id
}

const NOTES = template(`h('main', [
  Vue.withDirectives(h('input', { id: 'title', 'onUpdate:modelValue': (value) => (scope.title = value) }), [[Vue.vModelText, scope.title]]),
  h('button', { onClick: () => scope.add() }, 'Add'),
  h('p', { id: 'error' }, scope.$errors.title),
  h('input', { type: 'file', onChange: (event) => scope.livue.upload('file', event.target.files) }),
  Vue.withDirectives(h('output'), [[Vue.resolveDirective('stream'), 'out']]),
  h('ul', filler.only(2)), filler.fill(3), filler.fill(4)])`)
const ROW = template(`h('li', [
  h('a', { href: holes.url(dynamics[2]) }, [filler.fill(3)]),
  h('button', { onClick: () => scope.remove(holes.data(dynamics[4])) }, 'Remove')])`)
const NOTICE = template(`h('aside', filler.only(2))`)
const COUNTER = template(`h('button', { id: 'counter', onClick: () => scope.hear() }, filler.only(2))`)

function seal(state, memo) {
  return JSON.stringify({ state, memo: { ...memo, checksum: keyed({ state, memo }) } })
}

function unseal(snapshot) {
  const { state, memo } = JSON.parse(snapshot)
  const { checksum, ...signed } = memo
  return checksum === keyed({ state, memo: signed }) ? { state, memo: signed } : undefined
}

function inRuns(rows, held) {
  const runs = [[]]
  for (const row of rows) if (runs.at(-1).push(row) && row[1].endsWith('0')) runs.push([])
  return {
    r: runs.map((run) => {
      const hash = keyed(run).slice(0, 16)
      return held.includes(hash) ? hash : { h: hash, v: { l: run } }
    }),
  }
}

/** `runtime` is the text of livue.js. */
export function createTinyServer(runtime) {
  const notes = new Map(Array.from({ length: 100 }, (_, index) => [index + 1, `Note ${index + 1}`]))
  const files = new Map()
  const answers = new Map()

  const components = {
    notes: {
      state: { title: '', notice: null, file: null },
      memo: { uploads: { file: { token: keyed('upload') } } },
      writable: ['title', 'file'],
      actions: {
        add({ state, memo, reply }) {
          if (!state.title) return void (memo.errors = { title: ['Write something.'] })
          notes.set(Math.max(...notes.keys()) + 1, state.title)
          Object.assign(state, { notice: `Added ${state.title}`, title: '' })
          reply.events = [{ name: 'added', mode: 'broadcast' }]
          return notes.size
        },
        remove: (_, id) => notes.delete(id),
        spell: ({ send }, word) =>
          word
            .split('')
            .forEach((content, index) => send({ stream: { to: 'out', content, replace: index === 0 } })),
        giveBack: ({ state, reply }) =>
          void (reply.download = { token: state.file.ref, name: files.get(state.file.ref).name }),
      },
      render(state, id, held, children) {
        const counter = `${id}-counter`
        if (!held.children?.[counter]) children[counter] = mount('counter', counter)
        const rows = [...notes].map(([key, text]) => [ROW, `${key}`, `/notes/${key}`, text, key])
        return [
          NOTES,
          null,
          inRuns(rows, held.chunks ?? []),
          state.notice && [NOTICE, null, state.notice],
          { c: counter },
        ]
      },
    },
    counter: {
      state: { count: 0 },
      memo: { listeners: { added: 'hear' } },
      writable: [],
      actions: { hear: ({ state }) => ++state.count },
      render: ({ count }) => [COUNTER, null, count],
    },
  }

  function render(state, memo, held = {}) {
    const children = {}
    const view = components[memo.name].render(state, memo.id, held, children)
    return { snapshot: seal(state, memo), view, children }
  }

  function mount(name, id) {
    const { state, memo, actions } = components[name]
    return render(state, { id, name, v: 1, methods: Object.keys(actions), ...memo })
  }

  const templatesIn = (reply, held = []) =>
    Object.entries(sources).filter(
      ([id]) => !held.includes(id) && JSON.stringify(reply).includes(`["${id}",`),
    )

  function update(
    { snapshot, diffs, method, params, calls = method ? [{ method, params }] : [], held },
    send,
  ) {
    const opened = unseal(snapshot)
    if (!opened) return { status: 403, code: 'snapshot.invalid', error: 'The snapshot was changed.' }
    const { state, memo } = opened
    const { writable, actions } = components[memo.name]
    if (
      Object.keys(diffs).some((field) => !writable.includes(field)) ||
      calls.some((call) => !Object.hasOwn(actions, call.method))
    )
      return { status: 422, code: 'tiny.refused', error: 'That is not exposed.' }
    Object.assign(state, diffs)
    delete memo.errors
    const reply = {}
    const results = calls.map((call) => actions[call.method]({ state, memo, reply, send }, ...call.params))
    Object.assign(reply, render(state, memo, held))
    return {
      ...reply,
      results,
      jsonResult: results.at(-1),
      templates: Object.fromEntries(templatesIn(reply, held?.templates)),
    }
  }

  function page() {
    const reply = mount('notes', 'root')
    const data = JSON.stringify({
      config: { endpoint: '/tiny', time: Date.now() },
      components: { root: reply },
    })
    const templates = templatesIn(reply).map(([id, source]) => `"${id}": ${source}`)
    return `<!doctype html><link rel="icon" href="data:,"><main data-livue-id="root"></main>
      <script nonce="${NONCE}">(self.__livue ||= []).push([${data.replaceAll('<', '\\u003c')}, {${templates.join()}}, document.currentScript.nonce])</script>
      <script src="/tiny/livue.js" nonce="${NONCE}"></script>`
  }

  const json = (value) => ['application/json', JSON.stringify(value)]
  const routes = {
    '/': () => [
      'text/html; charset=utf-8',
      page(),
      { 'Content-Security-Policy': `script-src 'nonce-${NONCE}'` },
    ],
    '/tiny/livue.js': () => ['text/javascript; charset=utf-8', runtime],
    '/tiny/update': (body) =>
      json({ responses: JSON.parse(body).updates.map((one) => update(one, () => {})) }),
    '/tiny/stream'(body) {
      const lines = []
      lines.push(update(JSON.parse(body), (line) => lines.push(line)))
      return ['application/x-ndjson', lines.map((line) => `${JSON.stringify(line)}\n`).join('')]
    },
    async '/tiny/upload'(body, headers) {
      const form = await new Response(body, {
        headers: { 'Content-Type': headers['content-type'] },
      }).formData()
      if (form.get('checksum') !== keyed('upload')) return undefined
      const [ref, file] = [randomBytes(16).toString('hex'), form.get('file')]
      files.set(ref, file)
      return json({ ref, originalName: file.name, mimeType: file.type, size: file.size, previewUrl: null })
    },
    '/tiny/download': async (_body, _headers, query) => [
      'application/octet-stream',
      await buffer(files.get(query.get('token')).stream()),
      { 'Content-Disposition': 'attachment' },
    ],
  }

  async function respond(request, response) {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost')
    const [body, id] = [await buffer(request), request.headers['idempotency-key']]
    const isCrossSite = request.method === 'POST' && request.headers['sec-fetch-site'] === 'cross-site'
    const answer = isCrossSite
      ? undefined
      : (answers.get(id) ?? routes[pathname]?.(body, request.headers, searchParams))
    if (id) answers.set(id, answer)
    const [type, content, headers] = (await answer) ?? ['text/plain']
    response.writeHead(content === undefined ? 403 : 200, { 'Content-Type': type, ...headers }).end(content)
  }

  return createServer((request, response) => void respond(request, response))
}
