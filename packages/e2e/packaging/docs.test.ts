import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'

const root = fileURLToPath(new URL('../../..', import.meta.url))
const manual = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'))
const pages = new Map(
  ['README.md', 'packages/teleport/README.md', ...manual.map((name) => `docs/${name}`)].map((path) => [
    path,
    readFileSync(join(root, path), 'utf8'),
  ]),
)

/** Each ```ts block, padded so that its lines keep their numbers. One that begins `// name.ts` can be imported by the page's others. */
function examplesOn(text) {
  return [...text.matchAll(/^ *```(?:ts|typescript)\b.*\n([^]*?)^ *```/gm)].map(({ 1: code, index }) => {
    const line = text.slice(0, index).split('\n').length
    return {
      name: /^\/\/ ([\w./-]+\.ts)\b/.exec(code)?.[1] ?? `line-${line}.ts`,
      code: '\n'.repeat(line) + code,
    }
  })
}

/** Gives what `livue check` says of these pages and their views, which it reads against the built package. */
async function typeErrorsOn(group) {
  // Here the examples find every package that the tests have.
  const folder = mkdtempSync(fileURLToPath(new URL('../node_modules/.examples-', import.meta.url)))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const files = group.flatMap(([path, text]) =>
    examplesOn(text).map(({ name, code }, index, all) => {
      const isRepeat = all.findIndex((other) => other.name === name) < index
      const file = join(folder, path, isRepeat ? name.replace(/\.ts$/, `.${index}.ts`) : name)
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, code)
      return file
    }),
  )
  const compilerOptions = {
    noEmit: true,
    noUnusedLocals: false,
    noUnusedParameters: false,
    moduleDetection: 'force',
    paths: { '@livue/teleport': [join(root, 'packages/teleport/dist/types/teleport/src/index.d.ts')] },
  }
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: join(root, 'tsconfig.base.json'), compilerOptions, files }),
  )
  return promisify(execFile)(process.execPath, [join(root, 'packages/cli/livue.js'), 'check'], {
    cwd: folder,
  }).then(
    () => '',
    (error) => error.stdout || error.message,
  )
}

test('every TypeScript example type-checks', { timeout: 180_000 }, async () => {
  // What one page adds to a module's types must not reach the others.
  const augments = ([, text]) => /^declare (module|global)/m.test(text)
  const groups = [
    [...pages].filter((page) => !augments(page)),
    ...[...pages].filter(augments).map((page) => [page]),
  ]
  let errors = ''
  for (const group of groups) errors += await typeErrorsOn(group)
  expect(errors).toBe('')
})

test('a wrong example is found, at its line', async () => {
  const page =
    "# Wrong\n\n```ts\nimport { createLiVue } from 'livue/server'\ncreateLiVue({ secret: 1 })\n```\n"
  expect(await typeErrorsOn([['wrong.md', page]])).toMatch(/^wrong\.md.*:5:\d+ /)
})

test('the index, and so the sidebar, lists every page', () => {
  const index = pages.get('docs/index.md')
  expect(manual.filter((name) => name !== 'index.md' && !index.includes(`](${name})`))).toEqual([])
})

test('every link leads to a file, and to a heading that it has', () => {
  const prose = (text) => text.replace(/^ *```[^]*?^ *```/gm, '')
  const words = (text) => text.toLowerCase().replace(/[^a-z\d]/g, '')
  const dead = [...pages].flatMap(([path, text]) =>
    [
      ...prose(text)
        .replace(/`[^`\n]*`/g, '')
        .matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g),
    ].flatMap(([link, file, anchor]) => {
      const target = file ? join(root, dirname(path), file) : join(root, path)
      const hasHeading = () =>
        prose(readFileSync(target, 'utf8'))
          .match(/^#+ .*/gm)
          .map(words)
          .includes(words(anchor))
      return existsSync(target) && (!anchor || hasHeading()) ? [] : [`${path}: ${link}`]
    }),
  )
  expect(dead).toEqual([])
})
