import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { Action, Component, State, component, html } from 'livue/server'
import { publint } from 'publint'
import { afterAll, beforeAll, describe, onTestFinished } from 'vitest'
import { expect, test, whenStarted } from '../support/browser.js'

const INSTALL_TIMEOUT = 600_000

const root = fileURLToPath(new URL('../../..', import.meta.url))
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const readme = readFileSync(join(root, 'README.md'), 'utf8')
const oldestVue = manifest.peerDependencies.vue.replace('^', '')
const scratch = mkdtempSync(join(tmpdir(), 'livue-install-'))
const projects = { tarball: join(scratch, 'from-tarball'), 'git URL': join(scratch, 'from-git') }
const tarball = join(scratch, `livue-${manifest.version}.tgz`)

// What `npm test` and Vitest set would reach the new project's npm, and no user has it.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_ENV$|NODE_PATH$|GIT_)/.test(name),
  ),
)

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}

/** The README's command, and the packages that a type check needs. */
async function install(project, source, ...more) {
  const named = /^npm install git\+<[^>]+> (.*)$/m.exec(readme)[1].split(' ')
  mkdirSync(project)
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }')
  writeFileSync(join(project, 'server.ts'), /```ts\n(.*?)```/s.exec(readme)[1])
  const packages = [...named.filter((name) => !more.some((pinned) => pinned.startsWith(`${name}@`))), ...more]
  await run(
    project,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    source,
    '@types/node@20',
    ...packages,
  )
}

// Both ways build a copy of the source, so neither disturbs the build that other tests are using.
beforeAll(async () => {
  const copy = join(scratch, 'livue')
  const isSource = (path) => !/^(node_modules|dist|\.git|data|cache)$/.test(basename(path))
  cpSync(root, copy, { recursive: true, filter: (path) => path === root || isSource(path) })
  await run(copy, 'git', 'init')
  await run(copy, 'git', 'add', '.')
  await run(
    copy,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-qm',
    'Copy',
  )
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'))
  await Promise.all([
    install(projects['git URL'], `git+${pathToFileURL(copy).href}`),
    run(copy, 'npm', 'pack', '--pack-destination', scratch).then(() =>
      install(projects.tarball, tarball, `vue@${oldestVue}`, 'typescript@5.9'),
    ),
  ])
}, INSTALL_TIMEOUT)

afterAll(() => rmSync(scratch, { recursive: true }))

describe.each(Object.entries(projects))('installed from a %s', (_, project) => {
  test("runs the README's first example", async ({ tabs }) => {
    const server = spawn(process.execPath, ['--import', 'tsx', 'server.ts'], {
      cwd: project,
      env: { ...env, PORT: '0' },
    })
    onTestFinished(() => void server.kill())
    let complaints = ''
    server.stderr.on('data', (text) => (complaints += text))
    const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'close')])
    expect(String(printed), complaints).toMatch(/^http:/)

    const page = await tabs.newPage()
    await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }))
    await page.goto(String(printed).trim())
    await whenStarted(page)
    await page.getByRole('button').click()
    await expect(page.getByRole('button')).toHaveText('Clicked 1 times')
  })

  test('type-checks it, and the types of the package itself', async () => {
    writeFileSync(
      join(project, 'typed.ts'),
      `import LiVue from 'livue'
      import { livueMiddleware } from 'livue/node'
      import { Action, Component, State, createLiVue, html } from 'livue/server'
      import { TeleportPlugin } from 'livue/teleport'
      import { testComponent } from 'livue/testing'

      class Sum extends Component {
        @State() total = 0
        @Action() add(amount: number) { this.dispatch('added', amount) }
        render() { return html\`<p></p>\` }
      }
      LiVue.setup((app) => app.use(TeleportPlugin)).dispatch('ready')
      livueMiddleware(createLiVue({ customVue: true, store: 'redis://localhost' }))
      const sum = await testComponent(Sum, { total: 1 })
      sum.state.total satisfies number
      // @ts-expect-error the amount is a number
      await sum.call('add', 'one')
      // @ts-expect-error there is no such option
      createLiVue({ customView: true })`,
    )
    const tsc = [
      join(root, 'node_modules/typescript/bin/tsc'),
      '--noEmit',
      '--strict',
      '--types',
      'node',
      'server.ts',
      'typed.ts',
    ]
    const settings =
      project === projects.tarball
        ? ['--module', 'nodenext']
        : ['--module', 'preserve', '--experimentalDecorators']
    expect(await run(project, process.execPath, ...tsc, ...settings)).toBe('')
  })
})

test('TypeScript 5 accepts a CommonJS project with experimentalDecorators, as NestJS sets one up', async () => {
  writeFileSync(
    join(projects.tarball, 'legacy.ts'),
    `import { livueMiddleware } from 'livue/node'
    import { Action, Component, Computed, Lazy, On, State, createLiVue, html } from 'livue/server'

    @Lazy()
    class Sum extends Component {
      @State() total = 0
      @Computed() get double() { return this.total * 2 }
      @Action() @On('more') add(amount: number) { this.total += amount }
      // @ts-expect-error a method is no state
      @State() render() { return html\`<p></p>\` }
    }
    livueMiddleware(createLiVue({ components: { sum: Sum } }))`,
  )
  const settings =
    '--noEmit --strict --skipLibCheck --target es2022 --module commonjs --experimentalDecorators'.split(' ')
  expect(
    await run(
      projects.tarball,
      process.execPath,
      'node_modules/typescript/bin/tsc',
      ...settings,
      'legacy.ts',
    ),
  ).toBe('')
})

test('every entry point loads without the optional peers that it does not need', async () => {
  for (const name of ['vite', '@redis/client'])
    expect(existsSync(join(projects.tarball, 'node_modules', name))).toBe(false)
  const entries = Object.keys(manifest.exports).filter((path) => !/\.js(on)?$/.test(path))
  const imports = entries.map((path) => `await import('livue${path.slice(1)}');`).join('')
  expect(
    await run(
      projects.tarball,
      process.execPath,
      '--input-type=module',
      '-e',
      `${imports} console.log('loaded')`,
    ),
  ).toBe('loaded\n')
})

test("a CommonJS project runs the manual's example of livue/testing under node:test", async () => {
  const folder = join(projects.tarball, 'commonjs')
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }')
  const page = readFileSync(join(root, 'docs/testing.md'), 'utf8')
  writeFileSync(join(folder, 'invite.test.ts'), /```ts\n(.*?)```/s.exec(page)[1])
  const options = ['--import', 'tsx', '--test', '--test-reporter=tap']
  expect(await run(folder, process.execPath, ...options, 'invite.test.ts')).toMatch(/^ok 1 - invites/m)
})

test('publint has nothing to say of either package', async () => {
  const packed = { pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer } }
  for (const options of [packed, { pkgDir: join(scratch, 'livue/packages/teleport'), pack: 'npm' }])
    expect((await publint(options)).messages).toEqual([])
})

test(`works on Vue ${oldestVue}, the oldest that it accepts`, async ({ open }) => {
  class Child extends Component {
    @State() text = ''
    render() {
      return html`<li><input v-model="text"> {{ text }}</li>`
    }
  }
  class List extends Component {
    @State() keys = [1]
    @Action() add() {
      this.keys.unshift(2)
    }
    render() {
      return html`
        <div>
          <button @click="add()">{{ version }}</button>
          <TransitionGroup tag="ul">${this.keys.map((key) => component(Child, {}, { key }))}</TransitionGroup>
        </div>
        @script
        return { version: Vue.version }
        @endscript`
    }
  }
  const { outputFiles } = await build({
    stdin: { contents: `import 'livue'`, resolveDir: projects.tarball },
    bundle: true,
    write: false,
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  })
  const { page } = await open(html`<livue:list /><script src="/app.js"></script>`, {
    customVue: true,
    components: { list: List, child: Child },
    routes: (app) =>
      app.get('/app.js', (c) =>
        c.body(outputFiles[0].text, 200, { 'content-type': 'text/javascript; charset=utf-8' }),
      ),
  })
  await page.locator('input').fill('kept')
  await page.getByRole('button', { name: oldestVue }).click()
  await expect(page.locator('li')).toHaveText(['', 'kept'])
})
