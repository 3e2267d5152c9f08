import { execFile, spawn } from 'node:child_process'
import { cpSync, readFileSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { COUNTER, command, createProject, root } from './support.js'

const MISSPELT = COUNTER.replace('{{ count }}', '{{ cuont }}')
const REPORT = 'counter.ts:13:66 - error: Counter has no "cuont". Did you mean "count"?\nFound 1 error.'

function projectWith(...args) {
  const project = createProject(...args)
  onTestFinished(project.remove)
  return project
}

const livue = (cwd, args, file = command) =>
  new Promise((resolve) =>
    execFile(process.execPath, [file, ...args], { cwd }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, output: (stdout + stderr).trim() }),
    ),
  )

test('the playground passes', { timeout: 180_000 }, async () => {
  expect(await livue(root, ['check', '--project', 'playground'])).toEqual({
    code: 0,
    output: 'Found no errors.',
  })
})

test.each([
  [
    '5.2',
    'packages/cli/node_modules/typescript-5.2',
    { moduleResolution: 'node', experimentalDecorators: true },
  ],
  ['6', 'node_modules/@typescript/typescript6', { module: 'NodeNext', moduleResolution: 'NodeNext' }],
  ['7', 'node_modules/typescript', { noUnusedLocals: true, noPropertyAccessFromIndexSignature: true }],
])(
  'a project on TypeScript %s gets the place of a mistake, and exit code 1',
  async (_, typescript, options) => {
    const { folder, write } = projectWith({ 'counter.ts': MISSPELT }, { typescript: join(root, typescript) })
    const { compilerOptions } = JSON.parse(readFileSync(join(folder, 'tsconfig.json'), 'utf8'))
    write('tsconfig.json', JSON.stringify({ compilerOptions: { ...compilerOptions, ...options } }))
    expect(await livue(folder, ['check'])).toEqual({ code: 1, output: REPORT })
  },
)

test('a file as Windows saves it gives the same place', async () => {
  const text = `\uFEFF${MISSPELT.replaceAll('\n', '\r\n')}`
  const { folder } = projectWith({ 'counter.ts': Buffer.from(text, 'utf16le'), 'second one.ts': text })
  const [place] = REPORT.split('\n')
  expect((await livue(folder, ['check'])).output).toBe(
    [place, place.replace('counter.ts', 'second one.ts'), 'Found 2 errors.'].join('\n'),
  )
})

test('--watch reports each save, and new and deleted files', { timeout: 180_000 }, async () => {
  const { folder, write } = projectWith({ 'counter.ts': COUNTER })
  const watcher = spawn(process.execPath, [command, 'check', '--watch'], { cwd: folder })
  onTestFinished(() => void watcher.kill())
  let output = ''
  watcher.stdout.on('data', (chunk) => (output += chunk))
  const prints = async (text) => {
    await expect.poll(() => output, { timeout: 60_000 }).toContain(text)
    output = ''
  }
  await prints('Found no errors. Watching')
  write('counter.ts', MISSPELT)
  await prints(REPORT)
  write('counter.ts', `${COUNTER}export { step } from './step.js'`)
  await prints('TS2307')
  write('step.ts', 'export const step = 1')
  await prints('Found no errors.')
  rmSync(join(folder, 'step.ts'))
  await prints('TS2307')
})

test('a wrong call says what to do, with exit code 2', async () => {
  const { folder } = projectWith({})
  expect(await livue(folder, ['chek'])).toMatchObject({
    code: 2,
    output: expect.stringContaining('livue check'),
  })
  expect(await livue(folder, ['check', '--wach'])).toMatchObject({
    code: 2,
    output: expect.stringContaining('--wach'),
  })
  expect(await livue(folder, ['check', '-p', 'none'])).toMatchObject({
    code: 2,
    output: expect.stringContaining('no file none'),
  })
})

test('with TypeScript 7 alone, it names the package to add', async () => {
  const link = (name) => [name, join(root, 'node_modules', name)]
  const { folder } = projectWith(
    {},
    Object.fromEntries(['typescript', '@vue', 'js-tokens', 'lru-cache'].map(link)),
  )
  for (const path of ['dist', 'livue.js'])
    cpSync(join(root, 'packages/cli', path), join(folder, 'cli', path), { recursive: true })
  expect(await livue(folder, ['check'], join(folder, 'cli/livue.js'))).toMatchObject({
    code: 2,
    output: expect.stringContaining('npm install --save-dev @typescript/typescript6'),
  })
})

test("a server neither installs nor loads the checker's dependencies", () => {
  const { dependencies, peerDependencies, peerDependenciesMeta } = JSON.parse(
    readFileSync(join(root, 'package.json'), 'utf8'),
  )
  const installed = [
    ...Object.keys(dependencies),
    ...Object.keys(peerDependencies).filter((name) => !peerDependenciesMeta[name]?.optional),
  ]
  expect(installed.filter((name) => /typescript|vscode/.test(name))).toEqual([])
  const dist = join(root, 'packages/server/dist')
  const code = readdirSync(dist)
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(join(dist, name), 'utf8'))
  expect(code.join()).not.toMatch(/(from |import\(|require\()["'](@?typescript|vscode-)/)
})
