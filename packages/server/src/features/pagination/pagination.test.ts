import { expect, test } from 'vitest'
import { Component, Renderless, Url, UsePagination, html } from '../../index.js'
import { mount } from '../../test-support/client.js'

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1)

function listOf(source, { perPage = 2, links, ...options } = {}) {
  return class List extends UsePagination(Component, options) {
    @Url() q = ''
    @Renderless() skip() {
      this.page += 100
    }
    async render() {
      const rows = await Promise.resolve(this.paginate(source, perPage))
      return html`<div><p>${[...rows].join()} (${rows.from}-${rows.to}) {{ pagination.lastPage }}</p>${this.links(links)}</div>`
    }
  }
}

const open = (Class, query = '') => mount(Class, { url: `http://app.test/list${query}` })
const textOf = ({ body }) => /<p>(.*)<\/p>/.exec(body)[1]
const itemsOf = ({ body }) =>
  [...body.matchAll(/<li[^>]*>(.*?)<\/li>/g)].map(([, item]) => item.replace(/<.*?>/g, '')).join(' ')

test.for([
  ['', '1,2 (1-2) 3'],
  ['?page=2', '3,4 (3-4) 3'],
  ['?page=2.9', '3,4 (3-4) 3'],
  ['?page=99', '5 (5-5) 3'],
  ['?page=1e300', '5 (5-5) 3'],
  ['?page=-1', '1,2 (1-2) 3'],
  ['?page=last', '1,2 (1-2) 3'],
])('the page at "%s" is clamped to those there are', async ([query, text]) => {
  expect(textOf(await open(listOf(upTo(5)), query))).toBe(text)
})

test('the actions turn pages, by either name, and the whole object follows', async () => {
  const tab = await open(listOf(upTo(5)))
  expect(tab.memo.composables.pagination).toEqual({
    page: 1,
    total: 5,
    perPage: 2,
    lastPage: 3,
    hasPages: true,
    onFirstPage: true,
    hasMorePages: true,
  })
  const pages = []
  for (const call of [
    ['previousPage'],
    ['nextPage'],
    ['pagination.nextPage'],
    ['nextPage'],
    ['pagination.previousPage'],
    ['resetPage'],
    ['pagination.setPage', '2'],
    ['pagination.firstPage'],
    ['setPage', {}],
    ['skip'],
  ]) {
    await tab.call(...call)
    pages.push(tab.state.page)
  }
  expect(pages).toEqual([1, 2, 3, 3, 2, 1, 2, 1, 1, 3])
  expect(tab.memo.composables.pagination).toMatchObject({ page: 3, onFirstPage: false, hasMorePages: false })
  expect(await tab.call('pagination.skip')).toMatchObject({ code: 'action.unknown' })
  expect(await tab.call('paginate')).toMatchObject({ code: 'action.unknown' })
})

test('a source is counted first, and asked only for a page that exists', async () => {
  const asked = []
  const source = (count) => ({
    count: async () => count,
    fetch: async (...range) => (asked.push(range), ['x']),
  })
  expect(textOf(await open(listOf(source(5n)), '?page=9'))).toBe('x (5-5) 3')
  const empty = await open(listOf(source('0')), '?page=9')
  expect([textOf(empty), itemsOf(empty), asked]).toEqual([' (0-0) 1', '', [[4, 2]]])
})

test('links are anchors that keep the rest of the query, and mark the present page', async () => {
  const { body } = await open(listOf(upTo(4), { as: 'p' }), '?q=a%26b&other=1')
  expect(body).toContain('<nav class="livue-pagination" aria-label="Pagination">')
  expect(body.match(/<a .*?<\/a>/g)).toEqual([
    '<a href="?q=a%26b&amp;other=1" aria-disabled="true">Previous</a>',
    '<a href="?q=a%26b&amp;other=1" aria-current="page">1</a>',
    '<a href="?q=a%26b&amp;other=1&amp;p=2">2</a>',
    '<a href="?q=a%26b&amp;other=1&amp;p=2" rel="next">Next</a>',
  ])
})

test.for([
  ['?p=2&a=NaN', '?a=NaN', '?p=3&amp;a=NaN'],
  ['?a=1&p=2&xp=NaN&p=4', '?a=1&amp;xp=NaN', '?a=1&amp;p=3&amp;xp=NaN'],
  ['?p=2', '?', '?p=3'],
])('from %s, a link has its page in the same position', async ([query, first, third]) => {
  const { body } = await open(listOf(upTo(8), { as: 'p' }), query)
  expect(body).toContain(`<a href="${first}">1</a>`)
  expect(body).toContain(`<a href="${third}">3</a>`)
})

test.for([
  [1, '< 1 2 … 20 >'],
  [4, '< 1 2 3 4 5 … 20 >'],
  [10, '< 1 … 9 10 11 … 20 >'],
  [20, '< 1 … 19 20 >'],
])('a long list shows the pages near page %i', async ([page, shown]) => {
  const links = { onEachSide: 1, previous: '<', next: '>' }
  const tab = await open(listOf(upTo(40), { links }), `?page=${page}`)
  expect(itemsOf(tab).replace('&lt;', '<').replace('&gt;', '>')).toBe(shown)
})

test.for([
  [[], { perPage: 0 }, /items per page/],
  [Promise.resolve([]), {}, /was given a Promise/],
  [{ count: () => [{ total: 3 }], fetch: () => [] }, {}, /count\(\) gave an array/],
])('a mistake is named (%#)', async ([source, options, message]) => {
  expect(String((await open(listOf(source, options))).errors)).toMatch(message)
})
