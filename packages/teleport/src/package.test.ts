import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { expect, onTestFinished, test } from 'vitest'

const root = fileURLToPath(new URL('..', import.meta.url))
const tool = (path) => realpathSync(join(root, '../../node_modules', path))

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'livue-teleport-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

test('origin and target are at most 1,229 bytes minified and gzipped', async () => {
  const entry = join(scratchFolder(), 'entry.js')
  writeFileSync(
    entry,
    `export { TeleportOrigin, TeleportTarget } from ${JSON.stringify(join(root, 'dist/index.js'))}`,
  )
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      lib: { entry, formats: ['es'] },
      rolldownOptions: { external: ['vue'], output: { minify: true, comments: false } },
    },
  })
  const bytes = gzipSync(output[0].code, { level: 9 }).length
  console.info(`origin and target: ${bytes} bytes`)
  expect(bytes).toBeLessThanOrEqual(1229)
})

test('the packed package installs alone, runs in a plain Vue app and has types', () => {
  const cwd = scratchFolder()
  const run = (command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' })
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }')
  const tarball = run('npm', 'pack', root, '--silent').trim()
  run('npm', 'install', `./${tarball}`, '--offline', '--legacy-peer-deps', '--no-audit')
  expect(readdirSync(join(cwd, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['@livue'])
  for (const name of ['vue', 'happy-dom']) symlinkSync(tool(name), join(cwd, 'node_modules', name))

  writeFileSync(
    join(cwd, 'app.js'),
    `import { Window } from 'happy-dom'
    const window = new Window()
    const { document, Element, SVGElement } = window
    Object.assign(globalThis, { window, document, Element, SVGElement })
    const { createApp, nextTick } = await import('vue')
    const { TeleportPlugin } = await import('@livue/teleport')
    const template = '<teleport-origin to="end">last</teleport-origin>first, <teleport-target name="end" />'
    createApp({ template }).use(TeleportPlugin).mount(document.body)
    await nextTick()
    console.log(document.body.textContent)`,
  )
  expect(run(process.execPath, 'app.js')).toBe('first, last\n')

  writeFileSync(
    join(cwd, 'typed.ts'),
    `import { createApp, h } from 'vue'
    import { TeleportOrigin, TeleportPlugin, createWormhole } from '@livue/teleport'
    createApp(() => h(TeleportOrigin, { to: 'end', order: 1 })).use(TeleportPlugin, { wormhole: createWormhole() })
    // @ts-expect-error order is a number
    h(TeleportOrigin, { order: 'first' })
    // @ts-expect-error a wormhole comes from createWormhole
    createApp({}).use(TeleportPlugin, { wormhole: {} })`,
  )
  run(
    process.execPath,
    tool('typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    'typed.ts',
  )
})
