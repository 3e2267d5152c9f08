import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { runInNewContext } from 'node:vm'
import css from '@shikijs/langs/css'
import typescript from '@shikijs/langs/typescript'
import { transform } from 'esbuild'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import oniguruma from 'vscode-oniguruma'
import textmate from 'vscode-textmate'
import { command, createProject, root } from './support.js'

const extension = join(root, 'packages/cli/vscode')
const readJson = (path) => JSON.parse(readFileSync(join(extension, path), 'utf8'))
const { contributes, main } = readJson('package.json')
const require = createRequire(import.meta.url)

let grammar
beforeAll(async () => {
  await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')))
  const grammars = [...typescript, ...css, ...contributes.grammars.map(({ path }) => readJson(path))]
  grammar = await new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (name) => structuredClone(grammars.find(({ scopeName }) => scopeName === name)),
    getInjections: (name) =>
      contributes.grammars
        .filter(({ injectTo }) => injectTo.includes(name))
        .map(({ scopeName }) => scopeName),
  }).loadGrammar('source.ts')
})

const SOURCE = `const view = html\`<ul class="list \${kind}" v-if="isOpen && 'text'" x-loading.class="dim">
  <!-- note --> It's {{ form.title }}
  \${rows.map((row) => html\`<li @click.prevent="remove(\${row.id})"><livue:stop /></li>\`)}
</ul>
<script setup lang="ts">
const width = ref(80)
</script>
<style scoped>ul { display: grid }</style>
@script return { shown } @endscript\`
const code = js\`state.likes++ // why\`
const plain = \`<b>\`
export let last`

function scopesOf(word) {
  let stack = textmate.INITIAL
  for (const line of SOURCE.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack)
    const found = tokens.find(({ startIndex, endIndex }) => line.slice(startIndex, endIndex).trim() === word)
    if (found) return found.scopes
    stack = ruleStack
  }
  return []
}

test.each([
  ['ul', 'entity.name.tag.html'],
  ['list', 'string.quoted.double.html'],
  ['kind', 'variable.other.readwrite.ts'],
  ['v-if', 'entity.other.attribute-name.html.vue'],
  ['isOpen', 'variable.other.readwrite.ts'],
  ['text', 'string.quoted.single.ts'],
  ['dim', 'string.quoted.double.html'],
  ['note', 'comment.block.html'],
  ['title', 'variable.other.property.ts'],
  ['map', 'entity.name.function.ts'],
  ['li', 'entity.name.tag.html'],
  ['remove', 'entity.name.function.ts'],
  ['id', 'variable.other.property.ts'],
  ['livue:stop', 'entity.name.tag.html'],
  ['80', 'constant.numeric.ts'],
  ['display', 'support.type.property-name.css'],
  ['shown', 'variable.other.readwrite.ts'],
  ['@endscript', 'keyword.control.livue'],
  ['likes', 'variable.other.property.ts'],
  ['<b>', 'string.template.ts'],
])('%s is highlighted as %s', (word, scope) => {
  expect(scopesOf(word).at(-1)).toBe(scope)
})

test('highlighting ends with the template', () => {
  expect(scopesOf('last').join()).toMatch(/^(?!.*(livue|string|comment)).*variable/)
})

test('the extension packs, with its code and its grammars', { timeout: 180_000 }, async () => {
  const { folder, remove } = createProject({})
  onTestFinished(remove)
  const file = join(folder, 'livue.vsix')
  await promisify(execFile)(process.execPath, [join(extension, 'pack.js'), file])
  // A zip file keeps its entries' names as plain text.
  const names = readFileSync(file, 'latin1').match(/extension\/[\w./]+?\.(json|cjs|js|md)/g)
  const wanted = [main, ...contributes.grammars.map(({ path }) => path), './package.json', './readme.md']
  expect(new Set(names)).toEqual(new Set(wanted.map((path) => `extension${path.slice(1)}`)))
})

test("it starts the project's own server, once the workspace is trusted", async () => {
  const { folder, remove } = createProject({})
  onTestFinished(remove)
  const started = []
  let grantTrust
  const workspace = {
    isTrusted: false,
    workspaceFolders: [folder].map((fsPath) => ({ uri: { fsPath } })),
    createFileSystemWatcher() {},
    onDidChangeWorkspaceFolders() {},
    onDidGrantWorkspaceTrust: (listener) => (grantTrust = listener),
  }
  class LanguageClient {
    constructor(_id, _name, server) {
      this.start = () => started.push(server)
    }
  }
  const { code } = await transform(readFileSync(join(extension, 'extension.js'), 'utf8'), { format: 'cjs' })
  const module = {}
  runInNewContext(code, {
    module,
    process,
    require: (name) => (name.startsWith('vscode') ? { workspace, LanguageClient } : require(name)),
  })
  module.exports.activate({ subscriptions: [] })
  expect(started).toEqual([])
  workspace.isTrusted = true
  grantTrust()
  expect(started).toMatchObject([{ args: [command, 'language-server'], options: { cwd: folder } }])
})
