// The structural rules of docs/architecture.md. Each is checked on the source, and on samples that break it.
import { describe, expect, test } from 'vitest'
import { importCircles } from './architecture/circles.js'
import { wrongImports } from './architecture/layers.js'
import { moduleState } from './architecture/module-state.js'
import {
  csrfToken,
  filesWith,
  formatVersion,
  retryBackoff,
  scattered,
  vuePrivateApi,
} from './architecture/single-homes.js'
import { packageOf, parseSource, readSources } from './architecture/sources.js'

const sources = readSources()
const core = sources.filter(({ path }) => packageOf(path) === 'core')

/** Files named `a.ts`, `b.ts` and so on, in one folder of core. */
const samples = (...codes) => codes.map((code, index) => parseSource(`core/src/${'abc'[index]}.ts`, code))

test('the checks read every published package', () => {
  expect(sources.map(({ path }) => packageOf(path))).toEqual(
    expect.arrayContaining(['protocol', 'core', 'server', 'teleport']),
  )
})

describe('layers', () => {
  test('import only in the documented directions', () => {
    expect(wrongImports(sources)).toEqual([])
  })

  test.each([
    ['protocol/src/a.ts', "declare module '../../core/src/kernel/api.js' {}"],
    ['protocol/src/a.ts', "import 'node:fs'"],
    ['core/src/kernel/a.ts', "import {\n  b,\n} from '../features/b.js'"],
    ['core/src/kernel/a.ts', "const load = () => import('../compat/html/b.js')"],
    ['core/src/kernel/a.ts', "type B = import('../support/b.js').B"],
    ['core/src/support/a.ts', "import { b } from '../features/b.js'"],
    ['core/src/compat/gale/a.ts', "import { b } from '../../entries/b.js'"],
    ['core/src/features/a.ts', "export * from '../../../server/src/errors.js'"],
    ['core/src/features/a.ts', "import 'node:fs'"],
    ['core/src/features/a.ts', "import { b } from '../compat/laravel/b.js'"],
    ['server/src/view/a.ts', "import type { B } from '../kernel/b.js'"],
    ['server/src/kernel/a.ts', "import { b } from '../support/b.js'"],
    ['server/src/kernel/a.ts', "import { z } from 'zod'"],
    ['server/src/support/a.ts', "export { b } from '../features/b.js'"],
    ['server/src/features/a.ts', "import type { B } from '../../../core/src/kernel/b.js'"],
    ['server/src/features/a.ts', "import { b } from '../entries/node/request.js'"],
    ['server/src/features/a.ts', "import { createClient } from '@redis/client'"],
    ['server/src/a.ts', "import { b } from './test-support/b.js'"],
    ['server/src/entries/a.ts', "const load = () => import('../../../cli/src/b.js')"],
    ['server/src/entries/a.ts', "const load = () => import('typescript')"],
    ['teleport/src/a.ts', "import { b } from '../../protocol/src/values.js'"],
    ['teleport/src/a.ts', "import { b } from '@vue/shared'"],
    ['cli/src/a.ts', "import { b } from '../../core/src/kernel/b.js'"],
  ])('%s may not say %j', (path, code) => {
    expect(wrongImports([parseSource(path, code)])).toHaveLength(1)
  })
})

describe('import circles', () => {
  test('there are none', () => {
    expect(importCircles(sources)).toEqual([])
  })

  test.each([
    "import { a } from './a.js'",
    "import type { A } from './a.js'",
    "export * from './a.js'",
    "const load = () => import('./a.js')",
    "type A = typeof import('./a.js')",
  ])('%j closes one', (code) => {
    expect(importCircles(samples("import './b.js'", "import './c.js'", code))).toEqual([
      'core/src/a.ts -> core/src/b.ts -> core/src/c.ts -> core/src/a.ts',
    ])
  })
})

describe('mutable module-level state', () => {
  test('there is none', () => {
    expect(moduleState(sources)).toEqual([])
  })

  test.each([
    'let a = 0',
    'export const a = new WeakMap<object, string>()',
    'const a = shallowRef(0)',
    'export const a: string[] = []',
    'const a = { count: 0 }; export const next = () => a.count++',
    'const a = new Set([1]); function add(b) { a.add(b) }',
    'const a = { b: 1 }; export const configure = (given) => Object.assign(a, given)',
    'class B { static a = new Map() }',
  ])('%j is some', (code) => {
    expect(moduleState(samples(code))).toEqual(['core/src/a.ts: a'])
  })

  test.each([
    "const MODES = new Map([['a', 1]])",
    'const compile = memoize((source) => source)',
    'const a = [1]; function add(a) { a.push(2) }',
    'function count() { let a = 0; return () => a++ }',
  ])('%j is not', (code) => {
    expect(moduleState(samples(code))).toEqual([])
  })
})

describe('what stands in one file', () => {
  test.each([
    ['CSRF', csrfToken],
    ['retry', retryBackoff],
    ['reading memo.v', formatVersion],
  ])('of core: %s', (_, detect) => {
    const files = filesWith(detect, core)
    expect(files, files.join('\n')).toHaveLength(1)
  })

  test("of each package: Vue's private API", () => {
    expect(scattered(vuePrivateApi, sources)).toEqual([])
  })

  test.each([
    ["const headers = { 'X-CSRF-TOKEN': token }", csrfToken],
    ["metaContent('csrf-token')", csrfToken],
    ['delay(200 * 2 ** attempt)', retryBackoff],
    ['component.memo.value.v', formatVersion],
    ['parsed.memo?.v', formatVersion],
    ['const { v } = memo', formatVersion],
    ['const { memo: { v } } = snapshot', formatVersion],
    ['app._context', vuePrivateApi],
    ['const { shapeFlag } = vnode', vuePrivateApi],
    ['class A { __v_skip = true }', vuePrivateApi],
  ])('a second file may not say %j', (code, detect) => {
    expect(scattered(detect, samples(code, '// Nothing here.'))).toEqual([])
    expect(scattered(detect, samples(code, code))).toHaveLength(2)
  })
})
