import fc from 'fast-check'
import { expect, test } from 'vitest'
import { LiVueError } from '../errors.js'
import { parseRules } from '../features/validation/parse-rules.js'
import {
  Action,
  Component,
  Guarded,
  Session,
  State,
  UsePagination,
  Upload,
  Url,
  Validate,
  html,
} from '../index.js'
import { Types } from '../kernel/state/types.js'
import { mount, post, renderPage } from '../test-support/client.js'

const runs = (numRuns: number) => ({
  seed: Number(process.env.FUZZ_SEED ?? 8),
  numRuns: numRuns * Number(process.env.FUZZ_SCALE ?? 1),
})
/** Random text seldom holds a parser's own words, so it is built from them. */
const soup = (...words: string[]) =>
  fc
    .array(
      fc.oneof(
        { arbitrary: fc.constantFrom(...words), weight: 9 },
        fc.string({ unit: 'binary', maxLength: 2 }),
      ),
      { maxLength: 14, size: 'max' },
    )
    .map((pieces) => pieces.join(''))

const key = fc.oneof(
  fc.constantFrom(
    '__proto__',
    'constructor',
    'toString',
    'toJSON',
    'valueOf',
    'length',
    'then',
    's',
    'ref',
    'qty',
    'due',
    '0',
    '',
  ),
  fc.string(),
)
const json = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      null,
      true,
      '',
      ' 5 ',
      '1e999',
      '2026-02-31',
      '2026-13-01',
      '2026-01-01T25:61',
      'date',
      'tuf',
      '1.AAAA',
      '\ud800',
    ),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.string({ unit: 'binary' }),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { maxKeys: 3 }),
  ),
})).value

class Everything extends UsePagination(Component) {
  @Url() @Validate('required|min:2|email') text = ''
  @Url() @Validate('integer|between:1,9') count = 0
  @Url() big = 1n
  @Url() isOn = false
  @Url() @Validate('date|after:2020-01-01') when = new Date(0)
  @Url() @Validate('array|max:2') tags = ['a']
  @Url() rows = [{ qty: 1, due: new Date(0) }]
  @Url() open = {}
  @Url() ids = new Set([1])
  @State() prices = new Map([[1, 2]])
  @State() @Validate('nullable|url|in:a,b|same:text|max:3') anything: unknown = null
  @Session({ key: 'draft.{anything}' }) draft = ''
  @Upload() file = null
  @Upload() files = []
  @Guarded() secret = 1
  @Action() check() {
    return this.validate()
  }
  @Action() echo(value: unknown) {
    return value
  }
  render() {
    return html`<p :title="text">${this.text} ${this.count} {{ anything }} {{ open }}</p>`
  }
}
const FIELDS = [
  'text',
  'count',
  'big',
  'isOn',
  'when',
  'tags',
  'rows',
  'open',
  'ids',
  'prices',
  'anything',
  'draft',
  'file',
  'files',
]

function expectNoFault(errors: unknown[]) {
  expect(errors.splice(0).filter((error) => !(error instanceof LiVueError && error.status < 500))).toEqual([])
  expect(Object.keys(Object.prototype)).toEqual([])
}

test('no edit of a snapshot is accepted', async () => {
  const tab = await mount(Everything)
  const { snapshot } = tab
  await fc.assert(
    fc.asyncProperty(
      fc.nat(snapshot.length),
      fc.nat(40),
      soup('"', '}', ',', '\\', '0', 'a', '\ud800', 'é'),
      async (at, cut, added) => {
        tab.snapshot = snapshot.slice(0, at) + added + snapshot.slice(at + cut)
        fc.pre(tab.snapshot !== snapshot)
        expect(await tab.send()).toMatchObject({ status: 403, code: 'snapshot.invalid' })
      },
    ),
    runs(500),
  )
})

test('any state comes back from a snapshot as it went in', () => {
  const types = new Types()
  const state = fc.oneof(
    json,
    fc.anything({ key, withBigInt: true, withDate: true, withMap: true, withSet: true }),
  )
  // JSON has no negative zero.
  const hasMinusZero = (value: unknown) => /-0\b(?!\.)/.test(fc.stringify(value))
  fc.assert(
    fc.property(state, fc.constantFrom('date', 'set', 'arr', 'x'), (value, tag) => {
      fc.pre(!hasMinusZero(value))
      for (const one of [value, [value, { s: tag }], new Set([value, { s: tag }])]) {
        const decoded = types.decode(JSON.parse(JSON.stringify(types.encode(one, 'field'))))
        expect(fc.stringify(decoded)).toBe(
          fc.stringify(one).replaceAll('__proto__:null,', '').replaceAll('{__proto__:null}', '{}'),
        )
      }
    }),
    runs(500),
  )
})

test('no diff or argument causes a 500, then or in the next request', async () => {
  const tab = await mount(Everything)
  const { snapshot } = tab
  const method = fc.constantFrom('check', 'echo', 'setPage', 'nextPage')
  let accepted = 0
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...FIELDS), json, method, json, async (field, value, name, argument) => {
      tab.snapshot = snapshot
      if ((await tab.set({ [field]: value })).snapshot) accepted++
      await tab.call(name, argument)
      expectNoFault(tab.errors)
    }),
    runs(400),
  )
  expect(accepted).toBeGreaterThan(100)
})

test('no shape of a request causes a 500', async () => {
  const { livue, snapshot, errors } = await mount(Everything)
  const maybe = (arbitrary: fc.Arbitrary<unknown>) => fc.oneof({ arbitrary, weight: 4 }, json)
  const some = (fields: Record<string, fc.Arbitrary<unknown>>) =>
    maybe(fc.record(fields, { requiredKeys: [] }))
  const call = { method: maybe(fc.constant('echo')), params: maybe(fc.array(json, { maxLength: 2 })) }
  const update = fc
    .tuple(
      some({
        ...call,
        calls: maybe(fc.array(some(call), { maxLength: 2 })),
        diffs: some({ text: json }),
        held: some({ chunks: json, templates: json, children: json }),
        render: json,
        fromHistory: json,
        stores: json,
      }),
    )
    .map(([fields]) => ({ snapshot, ...(fields as object) }))
  await fc.assert(
    fc.asyncProperty(
      update,
      some({ refs: json }),
      soup('{', '}', '[', ']', '"', '\\', ':', ',', '"updates"', 'null'),
      async (one, rest, text) => {
        for (const path of ['update', 'stream', 'upload-remove'])
          for (const body of [{ ...one, updates: [one], ...(rest as object) }, text])
            await (await post(livue, body, {}, path)).text()
        expectNoFault(errors)
      },
    ),
    runs(400),
  )
})

test('no query string, cookie or referrer causes a 500 or pollutes a prototype', async () => {
  const { livue, errors, snapshot } = await mount(Everything)
  const name = fc
    .tuple(fc.constantFrom(...FIELDS, 'page', '__proto__'), fc.array(key, { maxLength: 3 }))
    .map(([field, keys]) => field + keys.map((one) => `[${one}]`).join(''))
  const value = soup('1', '-', '.', 'e9', '%', '%00', '%ff', '2026-01-01', 'true', '+', '[', '=')
  const query = fc
    .array(fc.tuple(name, value), { maxLength: 5 })
    .map((pairs) => pairs.map((pair) => pair.join('=')).join('&'))
  await fc.assert(
    fc.asyncProperty(query, async (text) => {
      const url = new URL(`http://app.test/?${text}`)
      const headers = { Cookie: `livue_session=1.${url.search}`, Referer: url.href }
      expect((await livue.page(new Request(url, { headers }), Everything)).status).toBe(200)
      await post(livue, { updates: [{ snapshot, method: 'nextPage' }] }, headers)
      for (const path of ['download', 'upload-preview', 'runtime/x'])
        await livue.fetch(new Request(`http://app.test/livue/${path}?token=1.${url.search}`))
      expectNoFault(errors)
    }),
    runs(500),
  )
})

test('a rule string is read, or refused with a message about it', () => {
  const text = soup(
    'required',
    'min:',
    'between:',
    'in:',
    'regex:',
    'not_regex:',
    'after:',
    'required_if:',
    'constructor',
    '|',
    '|',
    ',',
    ':',
    '/',
    '[',
    ']',
    '\\',
    '(',
    '3',
    ' ',
  )
  fc.assert(
    fc.property(text, (rules) => {
      try {
        for (const { rule } of parseRules(rules)) expect(rule.passes).toBeTypeOf('function')
      } catch (error) {
        expect(error).toMatchObject({ code: 'validation.rule' })
      }
    }),
    runs(2000),
  )
})

test('a template is compiled, or refused with its place', async () => {
  const HOLE = '${}'
  const text = soup(
    HOLE,
    HOLE,
    '@script',
    '@endscript',
    "@fragment('a')",
    '@fragment(',
    '@endfragment',
    "@teleport('body')",
    '@teleport',
    '@endteleport',
    '@livue(',
    "'leaf'",
    '@livueHead',
    '@livueScripts',
    "@livueLoadStyle('a')",
    '@@',
    '@',
    '(',
    ')',
    "'",
    '"',
    '`',
    ',',
    '\n',
    ' ',
    '{{',
    '}}',
    '<p>',
    '</p>',
    '<p ',
    '>',
    '/>',
    '<!--',
    '-->',
    '<livue:leaf ',
    '<template ',
    '</template>',
    '<script>',
    '</script>',
    '<textarea>',
    'v-if="a"',
    'v-else',
    'v-for="',
    'v-model="',
    'v-model.live ',
    '@click="',
    ':a="',
    'key="',
    'v-slot:',
    'v-pre ',
    'x-sync ',
    'v-click="',
    'v-poll.',
    'x-loading ',
  )
  class Leaf extends Component {
    render() {
      return html`<i></i>`
    }
  }
  let rendered = 0
  await fc.assert(
    fc.asyncProperty(text, fc.boolean(), async (source, isPage) => {
      const pieces = `<div>${source}</div>`.split(HOLE)
      const view = () =>
        html(Object.freeze(Object.assign(pieces, { raw: pieces })), ...pieces.slice(1).map(() => 'x'))
      class Subject extends Component {
        render = view
      }
      const components = { leaf: Leaf }
      const { errors } = await (isPage ? renderPage(view(), { components }) : mount(Subject, { components }))
      if (errors.length === 0) rendered++
      for (const error of errors) {
        if (!(error instanceof LiVueError)) throw error
        if (!error.code.startsWith('asset')) expect(error.message).toContain('parsers.test.ts')
      }
    }),
    runs(1500),
  )
  expect(rendered).toBeGreaterThan(150)
})

// With time that grows as the square of the length, each of these would outlast the test's timeout.
test.for(['1', ' ', 'a.', '@', 'a@', '"', '\\', '[', '0:', 'http://a'])(
  'half a megabyte of %j in any field is dealt with',
  async (piece) => {
    const tab = await mount(Everything)
    const { snapshot } = tab
    for (const field of ['text', 'count', 'big', 'when', 'anything']) {
      tab.snapshot = snapshot
      await tab.send({ diffs: { [field]: `${piece.repeat(5e5 / piece.length)}!` }, method: 'check' })
    }
    expectNoFault(tab.errors)
  },
)
