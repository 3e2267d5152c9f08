import { expect, test } from 'vitest'
import { Fingerprint } from './fingerprint.js'
import { hashTable } from './table-hashes.js'

const fingerprint = new Fingerprint('seed')
const hashesOf = (keys, cells, hasher = fingerprint, template = 'row') =>
  hashTable(
    keys.map((key, index) => [template, key, cells[index]]),
    [{ start: 0, end: keys.length }],
    [0, 1],
    hasher,
  )
const ordersOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, index) => ordersOf(items.toSpliced(index, 1)).map((rest) => [item, ...rest]))
const countOf = (hashes) => new Set(hashes).size

// Keys and cells in even steps are what a sum that is linear in both would confuse.
const KEYS = [1, 2, 3, 4, 5, 6, 7]

test.each([
  ['numbers', [0, 1, 2, 3, 4, 5, 6]],
  ['texts that differ in a high bit', ['aa', 'a\u8061', '\u8061a', '\u8061\u8061', '', null, false]],
])('every way to give %s to the keys has its own hashes', (_, cells) => {
  const tables = ordersOf(cells).map((order) => hashesOf(KEYS, order))
  expect(countOf(tables.map(({ columns }) => columns[1]))).toBe(5040)
  expect(countOf(tables.map(({ chunks }) => chunks[0]))).toBe(5040)
  expect(countOf(tables.map(({ columns, order }) => columns[0] + order))).toBe(1)
})

test('every order of the rows has its own hashes, and the same columns', () => {
  const tables = ordersOf(KEYS).map((keys) => hashesOf(keys, keys.map(String)))
  expect(countOf(tables.map(({ order }) => order))).toBe(5040)
  expect(countOf(tables.map(({ chunks }) => chunks[0]))).toBe(5040)
  expect(countOf(tables.map(({ columns }) => columns.join()))).toBe(1)
})

test('the order of whole chunks counts', () => {
  const halves = [0, 2].map((start) => ({ start, end: start + 2 }))
  const [one, other] = ['abcd', 'cdab'].map((keys) =>
    hashTable(
      keys.split('').map((key) => ['row', key]),
      halves,
      [0],
      fingerprint,
    ),
  )
  expect(one.chunks).toEqual(other.chunks.toReversed())
  expect(one.order).not.toBe(other.order)
})

test('another template or secret changes the hash of every chunk and column', () => {
  const tables = [
    hashesOf(KEYS, KEYS),
    hashesOf(KEYS, KEYS, fingerprint, 'other'),
    hashesOf(KEYS, KEYS, new Fingerprint('other')),
  ]
  expect(countOf(tables.flatMap(({ chunks, columns }) => [...chunks, ...columns]))).toBe(9)
  expect(hashesOf(KEYS, KEYS, new Fingerprint('seed'))).toEqual(tables[0])
})
