import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../../..', import.meta.url))
export const command = join(root, 'packages/cli/livue.js')

const compilerOptions = {
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'Bundler',
  lib: ['ES2022', 'DOM', 'ESNext.Decorators'],
  types: [],
  strict: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: true,
}

/** A project in a temporary folder, with the built `livue`. `packages` adds others, by name and folder. */
export function createProject(files, packages = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'livue-check-')))
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  const all = {
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'package.json': '{"type":"module"}',
    ...files,
  }
  for (const [path, text] of Object.entries(all)) write(path, text)
  mkdirSync(join(folder, 'node_modules'))
  for (const [name, target] of Object.entries({
    livue: root,
    vue: join(root, 'node_modules/vue'),
    ...packages,
  }))
    symlinkSync(target, join(folder, 'node_modules', name))
  return { folder, write, remove: () => rmSync(folder, { recursive: true }) }
}

export const COUNTER = `import { Action, Component, State, html } from 'livue/server'

export class Counter extends Component {
  @State() count = 0
  @State() form = { name: '', age: 0 }

  /** Adds to the count. */
  @Action() add(step: number) {
    this.count += step
  }

  render() {
    return html\`<button @click="add(1)" :data-all="{ count }">{{ count }} {{ form.name }}</button>\`
  }
}
`
