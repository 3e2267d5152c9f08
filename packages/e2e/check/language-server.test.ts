import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createProtocolConnection } from 'vscode-languageserver-protocol/node.js'
import { COUNTER, command, createProject } from './support.js'

const PAGE = `import { Component, State, html } from 'livue/server'
import { Counter } from './counter.js'

export class Double extends Counter {
  @State() rows = [{ id: 1 }]

  render() {
    return html\`<div :count>
      <p v-for="row in rows" @click="livue.call('add', row.id)">\${html\`{{ row.id + total }}\`}</p>
      <livue:counter :count="\${this.count}" /> {{ $errors.count }}
    </div>
    <script setup>
    const total = computed(() => count.value * 2)
    </script>\`
  }
}
export class Toggle extends Component {
  render() {
    return html\`<p>{{ isOpen }}</p> @script const isOpen = ref(false); return { isOpen } @endscript\`
  }
}
export const components = { counter: Counter }
`
const sources = { 'counter.ts': COUNTER, 'page.ts': PAGE }
const diagnostics = new Map()
const texts = new Map()
let project, server, client
let version = 1

const uriOf = (name) => pathToFileURL(join(project.folder, name)).href

function type(name, text) {
  texts.set(name, text)
  return client.sendNotification('textDocument/didChange', {
    textDocument: { uri: uriOf(name), version: ++version },
    contentChanges: [{ text }],
  })
}

/** The position just after the first `before` in a file. */
function after(name, before) {
  const text = texts.get(name)
  expect(text).toContain(before)
  const lines = text.slice(0, text.indexOf(before) + before.length).split('\n')
  return { line: lines.length - 1, character: lines.at(-1).length }
}

const ask = (method, name, before, more) =>
  client.sendRequest(`textDocument/${method}`, {
    textDocument: { uri: uriOf(name) },
    position: after(name, before),
    ...more,
  })

/** The files as a rename leaves them. */
async function renamed(name, before, newName) {
  const { changes } = await ask('rename', name, before, { newName })
  return Object.keys(sources).map((file) => {
    const lines = sources[file].split('\n')
    const edits = (changes[uriOf(file)] ?? []).toSorted(
      (a, b) => b.range.start.character - a.range.start.character,
    )
    for (const {
      range: { start, end },
      newText,
    } of edits)
      lines[start.line] =
        lines[start.line].slice(0, start.character) + newText + lines[start.line].slice(end.character)
    return lines.join('\n')
  })
}

const patiently = { timeout: 50_000 }

beforeAll(async () => {
  project = createProject(sources)
  server = spawn(process.execPath, [command, 'language-server', '--stdio'], {
    cwd: project.folder,
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  client = createProtocolConnection(server.stdout, server.stdin)
  client.onNotification('textDocument/publishDiagnostics', (params) =>
    diagnostics.set(params.uri, params.diagnostics),
  )
  client.listen()
  await client.sendRequest('initialize', { processId: process.pid, rootUri: uriOf(''), capabilities: {} })
  await client.sendNotification('initialized', {})
  for (const [name, text] of Object.entries(sources)) {
    texts.set(name, text)
    await client.sendNotification('textDocument/didOpen', {
      textDocument: { uri: uriOf(name), languageId: 'typescript', version, text },
    })
  }
})

afterAll(() => {
  server.kill()
  client.dispose()
  project.remove()
})

test('diagnostics follow the typing, in this file and in those that depend on it', async () => {
  await expect.poll(() => diagnostics.get(uriOf('page.ts')), patiently).toEqual([])
  await type('counter.ts', `${COUNTER.replace('{{ count }}', '{{ cuont }}')}\nconst ordinary: string = 1`)
  await expect
    .poll(() => diagnostics.get(uriOf('counter.ts')), patiently)
    .toMatchObject([
      {
        message: 'Counter has no "cuont". Did you mean "count"?',
        range: { start: after('counter.ts', '>{{ '), end: after('counter.ts', '{{ cuont') },
      },
    ])
  await type('counter.ts', COUNTER.replace('@Action() ', ''))
  await expect
    .poll(() => diagnostics.get(uriOf('page.ts'))[0]?.message, patiently)
    .toContain('Mark it with @Action()')
  await type('counter.ts', COUNTER)
  await expect.poll(() => [...diagnostics.values()], patiently).toEqual([[], []])
})

test.each([
  ['{{ form.', ' }}', ['name', 'age'], ['count']],
  [
    '<p v-for="row in [1]">{{ ',
    ' }}</p>',
    ['count', 'add', 'row', 'livue', '$errors'],
    ['render', 'html', 'Counter'],
  ],
  ['<b @click="ad', '"></b>', ['add'], []],
  ['<input v-model.', '="count">', ['live', 'debounce'], ['prevent']],
  ['<livue:', ' />', ['counter'], []],
  ['<livue:counter :', '="1" />', ['count', 'form'], ['add']],
])('completion after %s', async (before, rest, offered, withheld) => {
  await type('counter.ts', COUNTER.replace('{{ form.name }}', `|${before}${rest}`))
  const labels = (await ask('completion', 'counter.ts', `|${before}`)).map(({ label }) => label)
  await type('counter.ts', COUNTER)
  expect(labels).toEqual(expect.arrayContaining(offered))
  expect(labels.filter((label) => withheld.includes(label) || label.startsWith('$$'))).toEqual([])
})

test("hover gives the browser's type and the member's comment, and leaves ordinary code alone", async () => {
  const { contents } = await ask('hover', 'counter.ts', '@click="a')
  expect(contents.value).toMatch(/add\(step: number\): Promise<void>[^]*Adds to the count\./)
  expect(await ask('hover', 'counter.ts', 'this.co')).toBeNull()
})

test('a definition is found in a base class, and in the script from a nested view', async () => {
  expect(await ask('definition', 'page.ts', '() => co')).toMatchObject([
    { uri: uriOf('counter.ts'), range: { start: after('counter.ts', '@State() ') } },
  ])
  expect(await ask('definition', 'page.ts', '+ tot')).toMatchObject([
    { uri: uriOf('page.ts'), range: { start: after('page.ts', '    const ') } },
  ])
})

test.each([
  ['the class', 'counter.ts', '@State() co'],
  ['a view', 'page.ts', '() => co'],
])('a field is renamed everywhere, from %s', async (_, name, before) => {
  expect(await renamed(name, before, 'tallyMarks')).toEqual([
    COUNTER.replace('"{ count }"', '"{ KEY: count }"')
      .replace(/(?<!the )\bcount\b/g, 'tallyMarks')
      .replace('KEY', 'count'),
    PAGE.replace(':count>', ':KEY="count">')
      .replace(':count=', ':tally-marks=')
      .replace(/\bcount\b/g, 'tallyMarks')
      .replace('KEY', 'count'),
  ])
})

test.each([
  ['an action', 'counter.ts', '@Action() a', /\badd\b/g],
  ["a loop's variable", 'page.ts', '{{ ro', /\brow\b/g],
  ["a script's name", 'page.ts', 'const to', /\btotal\b/g],
  ['a name that @script returns', 'page.ts', 'const isO', /\bisOpen\b/g],
])('%s is renamed', async (_, name, before, pattern) => {
  expect(await renamed(name, before, 'other')).toEqual(
    [COUNTER, PAGE].map((text) => text.replace(pattern, 'other')),
  )
})

test("LiVue's own names cannot be renamed", async () => {
  await expect(ask('prepareRename', 'page.ts', '@click="li')).rejects.toThrow("LiVue's own")
})

test('it ends when the editor says so', async () => {
  await client.sendRequest('shutdown')
  const exited = once(server, 'exit')
  await client.sendNotification('exit')
  expect((await exited)[0]).toBe(0)
})
