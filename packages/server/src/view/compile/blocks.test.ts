import { expect, test } from 'vitest'
import { splitBlocks } from './blocks.js'

const split = (text, isRoot) =>
  splitBlocks(
    {
      text,
      failAt: (offset) => (problem) => {
        throw new Error(`${offset}: ${problem}`)
      },
    },
    isRoot,
  )

test('gives each block with its offsets, on either side of the root', () => {
  const text = `<script setup lang="ts">\nconst a = 1 < 2 // <p> @script {{\n</script>
<p><style>i {}</style></p>
<style scoped>p > b {}</style\n><!-- <style>no</style> --><style></style>`
  const { markup, script, styles } = split(text)
  expect(script).toMatchObject({ form: 'setup', lang: 'ts', code: '\nconst a = 1 < 2 // <p> @script {{\n' })
  expect(styles.map(({ code, isScoped }) => [code, isScoped])).toEqual([
    ['p > b {}', true],
    ['', false],
  ])
  for (const { code, offset } of [script, ...styles]) expect(text.startsWith(code, offset)).toBe(true)
  expect(markup.replace(/\s+/g, ' ').trim()).toBe('<p><style>i {}</style></p> <!-- <style>no</style> -->')
  expect(markup.split('\n').map(({ length }) => length)).toEqual(text.split('\n').map(({ length }) => length))
})

test('reads @script, bare or with a wrapper', () => {
  expect(split('<p></p> @script return {} @endscript').script).toMatchObject({ form: 'bare', offset: 15 })
  const { script } = split('<p></p> @script <script lang="ts">return {}</script> @endscript')
  expect([script.form, script.lang, script.code.trim()]).toEqual(['wrapped', 'ts', 'return {}'])
})

test('a plain <style> is an element in a nested view, or when it is the root', () => {
  expect(split('<p></p><style>p {}</style>', false).styles).toEqual([])
  expect(split('<style>p {}</style>').styles).toEqual([])
})

test.each([
  ['<p></p><script>a()</script>', /^7: .*Write <script setup>/],
  ['<p></p><script setup>a()', /has no <\/script>/],
  ['<p></p><script setup></script><script setup></script>', /^30: .*only one script/],
  ['<p></p><script setup></script> @script @endscript', /only one script/],
  ['<p></p><style module></style>', /Remove "module"/],
  ['<p></p><script setup src="./a.js"></script>', /Remove "src"/],
])('refuses %s', (text, message) => {
  expect(() => split(text)).toThrow(message)
})
