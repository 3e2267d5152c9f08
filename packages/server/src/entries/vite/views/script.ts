import jsTokens from 'js-tokens'
import { nameOf, type ScriptBlock, type ViewText } from '../../../view/compile/blocks.js'
import { rewriteHoles } from '../../../view/compile/code.js'
import { holeName } from '../../../view/compile/prebuilt.js'
import { REWRAPPED_SCRIPT, hasSwallowedCode, looksRewrapped } from '../../../view/compile/prettier-damage.js'
import {
  checkStatements,
  parseScript,
  visitNodes,
  type Program,
  type SyntaxNode,
} from '../../../view/compile/script-syntax.js'
import { sfc } from '../../../view/compile/sfc.js'
import { hasHole } from '../../../view/compile/source.js'
import { hyphenate } from '../../../view/vue-internals.js'
import { loadEsbuild } from '../decorators.js'

export interface ImportedName {
  local: string
  /** The name that its module exports, or `*` for the whole module. */
  exported: string
}

export interface Import {
  specifier: string
  /** None for an import that is there for its effect, such as a stylesheet. */
  names: ImportedName[]
}

/** A script, divided into what Vite bundles and what the view compiler takes. */
export interface DividedScript {
  /** JavaScript with no imports. */
  code: string
  imports: Import[]
  /** Declarations that work only in a module, such as those of `import()` calls, by the names that `code` has for them. */
  hoisted: Map<string, string>
}

type Declaration = Extract<Program['body'][number], { type: 'ImportDeclaration' }>

const HOLE_IN_IMPORT = 'A ${} is data, and cannot choose what is imported. Write the path in full.'

function toImport({ source, specifiers }: Declaration, isKept: (local: string) => boolean): Import[] {
  const names = specifiers.flatMap((specifier): ImportedName[] => {
    const local = specifier.local.name
    if (!isKept(local) || ('importKind' in specifier && specifier.importKind === 'type')) return []
    if (specifier.type !== 'ImportSpecifier')
      return [{ local, exported: specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*' }]
    const { imported } = specifier
    return [{ local, exported: 'name' in imported ? imported.name : imported.value }]
  })
  return specifiers.length > 0 && names.length === 0 ? [] : [{ specifier: source.value, names }]
}

const namesIn = (code: string): Set<string> =>
  new Set([...jsTokens(code)].filter(({ type }) => type === 'IdentifierName').map(({ value }) => value))

/** The names in tags, bound attributes and `{{ }}`. Each tag is also there with its `<`. Plain text has none. */
function namesInMarkup(markup: string): Set<string> {
  const code =
    markup.match(
      /<[\w$.-]+|\sis=["']vue:[\w$]+|\s(?:[:@#]|[vx]-)[^\s=>]*=(?:"[^"]*"|'[^']*')|\{\{.*?\}\}/gs,
    ) ?? []
  return new Set([...code, ...code.join(' ').split(/[^\w$]+/)])
}

async function stripTypes(code: string): Promise<string> {
  const { transform } = await loadEsbuild()
  return (await transform(code, { loader: 'ts', charset: 'utf8' })).code
}

function parseWritten(view: ViewText, script: ScriptBlock): Program {
  const isBare = script.form === 'bare'
  if (isBare && hasSwallowedCode(script.code)) view.failAt(script.start)(REWRAPPED_SCRIPT)
  const failAt = (offset: number) => (problem: string) =>
    view.failAt(offset)(isBare && looksRewrapped(script.code) ? `${problem} ${REWRAPPED_SCRIPT}` : problem)
  const program = parseScript({ text: view.text, failAt }, script)
  checkStatements(view, script, program)
  return program
}

/** `markup` is that of every view in the file, as any of them may be nested in this one. */
export async function divideScript(
  view: ViewText,
  script: ScriptBlock,
  markup: string,
): Promise<DividedScript> {
  const { code, offset, lang } = script
  const program = parseWritten(view, script)
  const rest = new (sfc().MagicString)(code)
  const hoisted = new Map<string, string>()
  const hoist = ({ start, end }: SyntaxNode): void => {
    const name = `$$module${hoisted.size}`
    hoisted.set(name, `() => ${code.slice(start, end)}`)
    rest.overwrite(start, end, `${name}()`)
  }
  visitNodes(program.body, (node) => {
    const { source, object, computed } = node as {
      source?: { type: string; value?: string }
      object?: { meta?: { name: string } }
      computed?: boolean
    }
    const fail = view.failAt(offset + node.start)
    const hasHoles = (): boolean => hasHole(code.slice(node.start, node.end))
    if (node.type === 'ImportDeclaration') {
      if (hasHoles()) fail(HOLE_IN_IMPORT)
      rest.overwrite(node.start, node.end, ';')
    } else if (node.type === 'ImportExpression') {
      if (hasHoles()) fail(HOLE_IN_IMPORT)
      // The browser itself loads an address, or a path that is worked out as the script runs.
      if (source?.type === 'StringLiteral' && !/^(\/|https?:|data:|blob:)/.test(source.value ?? ''))
        hoist(node)
    } else if (object?.meta?.name === 'import') {
      if (computed || !code.slice(node.start, node.end).endsWith('env'))
        fail(
          `${nameOf(script)} has only import.meta.env. Use the rest of import.meta in a module that it imports.`,
        )
      hoist(node)
    }
  })

  const written = rewriteHoles(rest.toString(), holeName, view.failAt(offset))
  const stripped = lang === 'ts' ? await stripTypes(written) : written
  // As in TypeScript, an import that is used only as a type is left out. It may well name a server module.
  const [before, after] = [namesIn(written), namesIn(stripped)]
  const words = namesInMarkup(markup)
  const isKept = (local: string): boolean =>
    after.has(local) || !before.has(local) || words.has(local) || words.has(`<${hyphenate(local)}`)
  const imports = program.body.flatMap((statement) =>
    statement.type === 'ImportDeclaration' && statement.importKind !== 'type'
      ? toImport(statement, isKept)
      : [],
  )
  return { code: stripped, imports, hoisted }
}
