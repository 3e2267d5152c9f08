import { Script } from 'node:vm'
import { messageOf } from '../../errors.js'
import { digest } from '../digest.js'
import { nameOf, type ScriptBlock } from './blocks.js'
import { VALUES, type Dynamics } from './dynamics.js'
import { HOLE_NAME, IMPORTS, IMPORTS_VERSION } from './prebuilt.js'
import { REWRAPPED_SCRIPT, hasSwallowedCode, looksRewrapped } from './prettier-damage.js'
import { checkStatements, declaredNames, parseCode, parseScript, visitNodes } from './script-syntax.js'
import { marker, type Source } from './source.js'

export interface CompiledScript {
  /** The source of the browser's `Template['script']`. */
  code: string
  /** The names that `<script setup>` gives the template. They hide state fields of the same name. */
  names: string[]
}

const NEEDS_PLUGIN =
  'the livue/vite plugin, and this file was not compiled by it. Run the application through Vite'

function hasTypes({ code, form }: ScriptBlock): boolean {
  let isFound = false
  try {
    visitNodes(parseCode(code, form, true), ({ type }) => (isFound ||= type.startsWith('TS')))
  } catch {
    // The syntax error is reported next.
  }
  return isFound
}

/** Checks a script that runs as it is written. */
function checkUnbuilt(source: Source, script: ScriptBlock): void {
  const { code, offset, start, form, lang } = script
  if (lang === 'ts' && (form === 'setup' || hasTypes(script)))
    source.failAt(start)(`lang="ts" needs ${NEEDS_PLUGIN}, or write JavaScript.`)
  if (form === 'setup' && lang && lang !== 'js')
    source.failAt(start)(`A view's script cannot be lang="${lang}". Write lang="ts", or no lang.`)
  if (form === 'bare' && hasSwallowedCode(code)) source.failAt(start)(REWRAPPED_SCRIPT)
  if (form !== 'setup') return
  const program = parseScript(source, script)
  checkStatements(source, script, program)
  const imported = program.body.find(({ type }) => type === 'ImportDeclaration')
  if (imported) failAtImport(source, offset + (imported.start ?? 0))
}

function failAtImport(source: Source, offset: number): never {
  return source.failAt(offset)(
    `An import needs ${NEEDS_PLUGIN}. Vue's own functions, such as ref, need no import.`,
  )
}

function checkSyntax(source: Source, script: ScriptBlock, body: string): void {
  const { code, offset, form } = script
  try {
    new Script(`(function(){"use strict";${body}\n})`, { filename: 'script' })
  } catch (error) {
    const line = Number(/^script:(\d+)/.exec((error as Error).stack ?? '')?.[1] ?? 1)
    const before = code.split('\n').slice(0, line - 1)
    const at = offset + Math.min(before.join('\n').length + Math.sign(before.length), code.length)
    if (/import statement/.test(messageOf(error))) failAtImport(source, at)
    const fix =
      form === 'bare' && looksRewrapped(code)
        ? REWRAPPED_SCRIPT
        : 'It has no top-level await. Types need <script setup lang="ts">, and the livue/vite plugin.'
    source.failAt(at)(`${nameOf(script)} is not valid JavaScript: ${messageOf(error)}. ${fix}`)
  }
}

function bodyOf(source: Source, script: ScriptBlock, dynamics: Dynamics): string {
  const fail = source.failAt(script.offset)
  const built = source.prebuilt?.code
  if (built !== undefined) {
    return built.replace(HOLE_NAME, (_, as: string, hole: string) =>
      as === 'text' ? dynamics.text(Number(hole), fail) : dynamics.code(marker(Number(hole)), fail),
    )
  }
  checkUnbuilt(source, script)
  return dynamics.code(script.code, fail)
}

/**
 * The statement that makes capitalised names tags, and names such as `vFocus` directives. Vue resolves
 * both through the instance, so nested views, which are compiled apart from the script, find them too.
 */
function registration(names: string[]): string {
  const components = names.filter((name) => /^[A-Z]/.test(name))
  const directives = names.filter((name) => /^v[A-Z]/.test(name)).map((name) => `${name.slice(1)}:${name}`)
  return components.length + directives.length === 0
    ? ''
    : `$$register?.({${components.join()}},{${directives.join()}});`
}

/** Compiles either form of script to a function that takes the script's scope and returns its bindings. */
export function compileScript(source: Source, script: ScriptBlock, dynamics: Dynamics): CompiledScript {
  const written = bodyOf(source, script, dynamics)
  checkSyntax(source, script, written)
  const { imports, stableId } = source.prebuilt ?? {}
  const imported = imports?.names ?? []
  let body = registration(imported) + written
  let names: string[] = []
  if (script.form === 'setup') {
    const declared = declaredNames(parseCode(written, 'setup', false))
    const bindings = declared.map(({ name, isMutable }) =>
      isMutable ? `get ${name}(){return ${name}},set ${name}($$to){${name}=$$to}` : name,
    )
    names = [...imported, ...declared.map(({ name }) => name)]
    body = `${written}\n;${registration(names)}return{${[...imported, ...bindings].join()}}`
  }

  const module = imports && `self.${IMPORTS}?.["${imports.id}"]`
  const scopes = `with($$s)${module ? `with(${module}??(()=>{throw Error("Its imports did not load.")})())` : ''}`
  const run = `function($$s,${VALUES},$$register){${scopes}return function(){"use strict";${body}\n}()}`
  const hash = JSON.stringify(digest((imports?.id ?? '') + body))
  // A new key makes the browser run the script again.
  const key = module && stableId ? `get key(){return ${hash}+${module}?.${IMPORTS_VERSION}}` : `key:${hash}`
  return { code: `{${key},run:${run}}`, names }
}
