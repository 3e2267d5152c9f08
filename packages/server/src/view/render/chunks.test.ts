import fc from 'fast-check'
import { expect, test } from 'vitest'
import { expandView, type HeldChunks } from '../../../../core/src/kernel/view/chunks.js'
import type { WireValue } from '../../../../protocol/src/wire.js'
import { Differ } from './chunks.js'
import { Fingerprint } from './fingerprint.js'

/** Sends `view` to a browser that holds `held`. */
function send(view: WireValue, held: HeldChunks = new Map()) {
  const text = JSON.stringify(new Differ(new Set(held.keys()), '0123456789abcdef').cut(view))
  return {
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
  const print = new Fingerprint('0123456789abcdef')
  const leaves: WireValue[] = [
    null,
    true,
    false,
    0,
    1,
    0.5,
    2 ** 32,
    '',
    '0',
    '1',
    'a',
    'a\0',
    'ab',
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
  expect(new Set([...pairs, ...texts].map((items) => print.of(items))).size).toBe(pairs.length + texts.length)
  expect(new Fingerprint('fedcba9876543210').of(['a'])).not.toBe(print.of(['a']))
})
