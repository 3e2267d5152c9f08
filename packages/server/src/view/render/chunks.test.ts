import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { MissingPart, expandView, type HeldChunks } from '../../../../core/src/kernel/view/chunks.js'
import type { WireValue } from '../../../../protocol/src/wire.js'
import { Differ } from './chunks.js'
import { Fingerprint } from './fingerprint.js'

const fingerprint = new Fingerprint('seed')

/** Sends `view` to a browser that holds `held`. */
function send(view: WireValue, held: HeldChunks = new Map(), columns = true) {
  const differ = new Differ({ chunks: [...held.keys()], columns }, fingerprint)
  const text = JSON.stringify(differ.cut(view))
  return {
    text,
    templates: differ.templates,
    bytes: text.length + JSON.stringify([...held.keys()]).length,
    ...expandView(JSON.parse(text), held, () => {}),
  }
}

const row = (id: number, isKeyed = true, inner: WireValue = null): WireValue => [
  'row',
  isKeyed ? String(id) : null,
  `Row number ${id}`,
  id % 3,
  inner,
]
const table = (rows: WireValue[]): WireValue => ['table', null, 'title', { l: rows }]
const range = (length: number, from = 0) => Array.from({ length }, (_, index) => from + index)

test('a diff applied to any held view gives exactly the full render', () => {
  const ids = fc
    .tuple(fc.nat(30), fc.nat(120), fc.array(fc.nat(150), { maxLength: 4 }))
    .map(([from, length, gone]) => range(length, from).filter((id) => !gone.includes(id)))
  const view = fc
    .tuple(ids, fc.boolean(), ids, fc.nat(40), fc.constantFrom('short', 'long '.repeat(60)))
    .map(([outer, isKeyed, inner, holder, text]): WireValue => {
      const nested = { l: inner.map((id) => row(id, !isKeyed)) }
      return [
        'page',
        null,
        text,
        { n: 'part', v: table(outer.map((id) => row(id, isKeyed, id % 40 === holder ? nested : null))) },
        nested,
        { d: { h: 'data' } },
      ]
    })
  fc.assert(
    fc.property(fc.array(view, { minLength: 2, maxLength: 4 }), (views) => {
      let held: HeldChunks = new Map()
      for (const next of views) {
        const { value, chunks } = send(next, held)
        expect(JSON.stringify(value)).toBe(JSON.stringify(next))
        held = chunks
      }
    }),
    { seed: 7, numRuns: 150 },
  )
})

const templatesIn = (view) => JSON.stringify(view).match(/(?<=\[")(row|other|badge|table|page)(?=",)/g)

test('the same holds for any series of edits to tables, by column or by row', () => {
  const plain = [null, true, false, 0, 7, '7', 1.5, '', 'text', 'żółw']
  const views = [['badge', null], ['badge', null, 'new'], { l: [['badge', 'a', 1], 'x'] }]
  const cell = fc.constantFrom<unknown>(...plain, ...views, { d: { t: 1, r: [0] } }, { c: 'child' })
  const [at, column] = [fc.nat(200), fc.integer({ min: 2, max: 5 })]
  const edits = {
    cells: (rows, from, step, index, value) =>
      rows.map((one, n) => (n >= from % rows.length && n % (step + 1) === 0 ? one.with(index, value) : one)),
    copyColumn: (rows, from, _, index) => rows.map((one) => one.with(index, one[1 + (from % 5)])),
    swapCells: (rows, from, step, index) => {
      const [a, b] = [from % rows.length, step % rows.length]
      return rows.with(a, rows[a].with(index, rows[b][index])).with(b, rows[b].with(index, rows[a][index]))
    },
    swapColumns: (rows, _, __, index) => rows.map((one) => one.with(2, one[index]).with(index, one[2])),
    move: (rows, from, step) =>
      rows.toSpliced(from % rows.length, 1).toSpliced(step, 0, rows[from % rows.length]),
    reverse: (rows) => rows.toReversed(),
    remove: (rows, from, step) => rows.filter((_, n) => n === 0 || n < from || n > from + step),
    add: (rows, from, _, __, value) =>
      rows.some((one) => one[1] === `é${from}`)
        ? rows
        : rows.toSpliced(from, 0, ['row', `é${from}`, value, 1, 2, 3]),
    keysAsText: (rows) => rows.map((one) => one.with(1, String(one[1]))),
    template: (rows, from) => rows.map((one, n) => (n >= from % 3 ? one.with(0, 'other') : one)),
  }
  const edit = fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.nat(1), at, fc.nat(40), column, cell)
  // Each reply is for any of the views before it, as a reply can be overtaken by another.
  const reply = fc.tuple(fc.array(edit, { maxLength: 3 }), fc.nat(2), fc.nat(4))
  const forms = { ranks: 0, kept: 0, repeated: 0, dictionary: 0 }
  fc.assert(
    fc.property(
      fc.integer({ min: 10, max: 120 }),
      fc.array(reply, { minLength: 2, maxLength: 6 }),
      (size, replies) => {
        const first = range(size, 1).map((id) => [
          'row',
          id % 4 ? id : `k${id}`,
          `Row ${id}`,
          id % 3,
          null,
          `Row ${id}`,
        ])
        // Two lists with the same keys, either of which may be taken as the other's base.
        const lists = [first, first]
        const history = [{ chunks: new Map(), templates: [], text: 'null', value: null }]
        for (const [changes, age, form] of replies) {
          for (const [name, list, ...rest] of changes) lists[list] = edits[name](lists[list], ...rest)
          const next = ['page', null, { l: lists[0] }, table(lists[1])]
          const held = history.at(-1 - age) ?? history[0]
          const { value, chunks, text, templates } = send(next, held.chunks, form > 0)
          expect(JSON.stringify(value)).toBe(JSON.stringify(next))
          expect([...templates, ...held.templates]).toEqual(
            expect.arrayContaining([...new Set(templatesIn(next))]),
          )
          // The view that is on show must not change under Vue.
          expect(JSON.stringify(held.value)).toBe(held.text)
          if (form === 0) expect(text).not.toContain('"x":')
          forms.ranks += Number(text.includes('"k":'))
          forms.kept += Number(text.includes('"x":[null'))
          forms.repeated += Number(text.includes('],1]'))
          forms.dictionary += Number(text.includes('"i":'))
          history.push({ chunks, value, templates: templatesIn(next), text: JSON.stringify(next) })
        }
      },
    ),
    { seed: 11, numRuns: 250 },
  )
  for (const count of Object.values(forms)) expect(count).toBeGreaterThan(20)
})

describe('a table', () => {
  const rows = range(1000).map((id) => ['row', `id-${id}`, `id-${id}`, `Customer number ${id}`, id % 7])
  const first = send(table(rows))

  test('sends a value that fills several holes once', () => {
    expect(first.text.match(/"id-500"/g)).toHaveLength(1)
  })

  test('sends a text that many rows have once, and leaves a column of distinct texts as it is', () => {
    const { text } = send(table(rows.map((one, index) => one.with(4, index % 7 ? 'Open' : null))))
    expect(text.match(/"Open"/g)).toHaveLength(1)
    expect(text.match(/"i":/g)).toHaveLength(1)
  })

  test('sends only the column that changed', () => {
    const { text } = send(table(rows.map((one) => one.with(4, 9))), first.chunks)
    expect(text).not.toMatch(/Customer|id-|"k":/)
  })

  test('sends no cell for a new order', () => {
    expect(send(table(rows.toReversed()), first.chunks).text).toContain('"x":[null,null,null,null]')
  })

  test('that came by row is a base for columns', () => {
    const { chunks } = send(table(rows), new Map(), false)
    expect(send(table(rows.toReversed()), chunks).text).not.toContain('Customer')
  })

  test('whose base is gone is a missing part', () => {
    const { text } = send(table(rows.toReversed()), first.chunks)
    expect(() => expandView(JSON.parse(text), new Map(), () => {})).toThrow(MissingPart)
  })
})

test.each([
  [
    'a keyed row removed',
    (isKeyed = true) =>
      range(1000)
        .filter((id) => id !== 500)
        .map((id) => row(id, isKeyed)),
    true,
  ],
  ['a keyed row put first', () => range(1001, -1).map((id) => row(id)), true],
  ['an unkeyed row put first', () => range(1001, -1).map((id) => row(id, false)), false],
])('%s costs a small part of the list', (_, after, isKeyed) => {
  const first = send(table(range(1000).map((id) => row(id, isKeyed))))
  expect(send(table(after()), first.chunks).bytes).toBeLessThan(first.bytes / 8)
})

test('a change in a nested list leaves its other chunks, and their objects, alone', () => {
  const groups = (changed: number) =>
    table(
      range(20).map((group) =>
        row(group, true, { l: range(200, group * 200).map((id) => row(id, true, id === changed)) }),
      ),
    )
  const first = send(groups(-1))
  const second = send(groups(2100), first.chunks)
  expect(second.bytes).toBeLessThan(first.bytes / 10)
  const firstRow = (view: WireValue) => (view as never)[3]['l'][10][4]['l'][0]
  expect(firstRow(second.value)).toBe(firstRow(first.value))
})

test('an unchanged view is only hashes', () => {
  const view: WireValue = ['page', null, 'text '.repeat(500)]
  expect(send(view, send(view).chunks).bytes).toBeLessThan(60)
})

test('values that differ in any way get different hashes', () => {
  const leaves: WireValue[] = [
    null,
    true,
    false,
    0,
    1,
    0.5,
    -0.5,
    0.5000000001,
    2 ** 32,
    8190,
    8191,
    8192,
    2 ** 31 - 1,
    -1,
    ...[62, 63, 64, 8190, 8191].map((length) => '\0'.repeat(length)),
    '',
    '0',
    '1',
    'a',
    'a\0',
    'ab',
    '\0a',
    'abcd',
    'abcde',
    'bbcde',
    'š',
    'šbcd',
    'accd',
    '\u6162',
    'null',
    '0.5',
    { d: 1 },
    '{"d":1}',
    { l: [] },
  ]
  const nested = leaves.flatMap((leaf): WireValue[] => [
    leaf,
    { l: [leaf] },
    ['one', null, leaf],
    ['two', null, leaf],
  ])
  const pairs = nested.flatMap((a) => nested.map((b) => [a, b]))
  const texts = range(100_000).map((id) => [`Row number ${id}`])
  expect(new Set([...pairs, ...texts].map((items) => fingerprint.of(items))).size).toBe(
    pairs.length + texts.length,
  )
  expect(new Set(nested.map((value) => fingerprint.weightOf(value).join())).size).toBe(nested.length)
  expect(new Fingerprint('other').of(['a'])).not.toBe(fingerprint.of(['a']))
})
