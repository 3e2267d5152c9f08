import { readFileSync, readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { packagePath } from './bundle.js'
import { PRIVATE_NAMES } from './shorten.js'

const sources = readdirSync(packagePath('core', 'src'), { recursive: true, encoding: 'utf8' })
  .filter((file) => /(?<!\.test)\.ts$/.test(file))
  .map((file) => ({ file, code: readFileSync(packagePath('core', `src/${file}`), 'utf8') }))

const membersIn = (code) =>
  Array.from(code.matchAll(/(?:^ +|[{;] )(?:readonly )?(\w+)\??[:(<]/gm), ([, name]) => name)
const shortenedAmong = (names) => PRIVATE_NAMES.filter((name) => names.includes(name))

test('no shortened name travels on the wire', () => {
  const names = sources.filter(({ file }) => /^shared.wire/.test(file)).flatMap(({ code }) => membersIn(code))
  expect(names).toEqual(expect.arrayContaining(['snapshot', 'fromHistory', 'address']))
  expect(shortenedAmong(names)).toEqual([])
})

test('no shortened name is public, or kept in the history', () => {
  const PUBLIC =
    /^( *)(?:export )?interface (?!CallOptions)(\w*(Api|Helper|Options|Config)|Settings|HookEvent|Entry|RegisteredComponent|SlotFiller|Template)\b.*\{$[^]*?^\1\}/gm
  const names = sources.flatMap(({ code }) => (code.match(PUBLIC) ?? []).flatMap(membersIn))
  expect(names).toEqual(expect.arrayContaining(['navigate', 'retryMaxCount', 'values1', 'fill']))
  expect(shortenedAmong(names)).toEqual([])
})

test('no shortened name is looked up by a string', () => {
  const names = sources.flatMap(({ code }) =>
    Array.from(
      code.matchAll(/'(\w+)' in |(?:hasOwn|Reflect\.\w+|defineProperty|\bown)\([\w.]+, '(\w+)'/g),
      (found) => found[1] ?? found[2],
    ),
  )
  expect(names).toContain('snapshot')
  expect(shortenedAmong(names)).toEqual([])
})
