// Each recorded request goes to today's server, as if the upgrade had come just before it.
import { readFileSync, readdirSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { Differ } from '../../server/src/view/render/chunks.js'
import { Fingerprint } from '../../server/src/view/render/fingerprint.js'
import { application } from './application.js'
import { keptFolder, readRecordings, readResponse } from './recording.js'
import { ReleasedReader } from './released-reader.js'

const recordings = readRecordings()

afterEach(() => void vi.restoreAllMocks())

/** The headers that the runtime or the browser acts on. */
const meaningful = ({ status, headers }) => ({
  status,
  type: headers['content-type'],
  disposition: headers['content-disposition'],
  stream: headers['livue-stream'],
  cookie: headers['set-cookie']?.split('=')[0],
})

const isPage = ({ headers }) => headers['content-type']?.startsWith('text/html')

/** A page's text, without its scripts and tags. */
const textOf = ({ body }) =>
  body
    .replace(/<(script|style)\b.*?<\/\1>|<[^>]*>/gs, ' ')
    .replace(/\s+/g, ' ')
    .trim()

/** Lets the reader learn a page's chunks from the data in its start-up script. */
function readPage(reader, { body }) {
  const script = /<script data-livue-boot>(.*?)<\/script>/s.exec(body)?.[1]
  if (!script) return
  const self = { __livue: [] }
  runInNewContext(script, { self, document: { currentScript: {} } })
  for (const [data, templates] of self.__livue) reader.components(data, Object.keys(templates))
}

test.for(recordings)('requests of $release: $name', async ({ exchanges }) => {
  expect(exchanges.length).toBeGreaterThan(1)
  const reader = new ReleasedReader()
  for (const { time, stored, request, response: recorded } of exchanges) {
    vi.spyOn(Date, 'now').mockReturnValue(time)
    const handle = application(structuredClone(stored))
    const today = await readResponse(await handle(new Request(`http://app.test${request.path}`, request)))
    const label = `${request.method} ${request.path}`
    expect(meaningful(today), label).toEqual(meaningful(recorded))
    if (isPage(recorded)) {
      expect(textOf(today), label).toBe(textOf(recorded))
      readPage(reader, recorded)
    } else {
      // Today's reply is read first, so that it cannot lean on chunks of the recorded one.
      const shown = reader.response(today, request.body)
      expect(shown, label).toMatchObject(reader.response(recorded, request.body))
    }
  }
})

const mainScripts = new Map(recordings.map(({ release, scripts }) => [release, scripts[0]]))

test.for([...mainScripts])(
  "%s gets its own on-demand scripts, and not today's",
  async ([release, address]) => {
    const handle = application({ entries: {}, files: {} })
    const folder = keptFolder(address)
    const names = readdirSync(folder)
    const loaded = recordings.flatMap((recorded) => (recorded.release === release ? recorded.scripts : []))
    expect(names).toEqual(expect.arrayContaining(loaded.map((path) => path.split('/').at(-1))))
    for (const name of names) {
      const response = await handle(new Request(new URL(name, `http://app.test${address}`)))
      expect((await response.text()) === readFileSync(new URL(name, folder), 'utf8'), name).toBe(true)
    }
  },
)

const rows = Array.from({ length: 40 }, (_, id) => ['row', id + 1, `Row ${id}`])
const listFor = (asked) => new Differ(asked, new Fingerprint('seed')).cut({ l: rows })
const held = { templates: ['list', 'row'], chunks: [] }

test('a tab that does not ask for columns can read a table', () => {
  expect(new ReleasedReader().view(listFor(held), held)).toEqual(
    rows.map(([, key, ...dynamics]) => ({ key, dynamics })),
  )
})

describe('the reader refuses', () => {
  const inColumns = listFor({ columns: true })

  test.each([
    ['a list in columns', inColumns, 'cannot read'],
    ['columns without their chunk', inColumns.v, 'cannot read'],
    ['columns inside a chunk of rows', { r: [{ h: 'a', v: { l: [['row', 1, inColumns]] } }] }, 'cannot read'],
    ['a chunk that the tab lacks', { r: ['a'] }, 'does not hold'],
    ['a template that the tab lacks', ['other', null], 'no template'],
  ])('%s', (_, value, message) => {
    expect(() => new ReleasedReader().view(['list', null, value], held)).toThrow(message)
  })
})
