import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { posix, sep } from 'node:path'
import { parseSync } from 'vite'

/** A node of an ESTree syntax tree with TypeScript's additions. */
// oxlint-disable-next-line typescript/no-explicit-any -- the checks read a few fields of many node types
export type SyntaxNode = { type: string; start: number } & Record<string, any>

export interface Source {
  /** Relative to `packages/`, such as `core/src/kernel/runtime.ts`. */
  path: string
  code: string
  /** The top-level statements. */
  statements: SyntaxNode[]
  /** Every node of the file. */
  nodes: SyntaxNode[]
}

export interface Import {
  specifier: string
  /** For a relative specifier, the path of the source file that it names. */
  target?: string
  kind: 'static' | 'dynamic' | 'type' | 'augmentation'
}

const PUBLISHED = ['protocol', 'core', 'server', 'teleport', 'cli']
const packages = new URL('../../', import.meta.url)

export function nodesIn(value: unknown, found: SyntaxNode[] = []): SyntaxNode[] {
  if (typeof value !== 'object' || value === null) return found
  if ('type' in value) found.push(value as SyntaxNode)
  for (const child of Object.values(value)) nodesIn(child, found)
  return found
}

export function parseSource(path: string, code: string): Source {
  const { program, errors } = parseSync(path, code, { preserveParens: false })
  if (errors[0]) throw new Error(`${path} does not parse: ${errors[0].message}`)
  return { path, code, statements: program.body as SyntaxNode[], nodes: nodesIn(program.body) }
}

/** The source of the published packages, without tests and their helpers. */
export function readSources(): Source[] {
  return PUBLISHED.map((name) => `${name}/src/`)
    .filter((folder) => existsSync(new URL(folder, packages)))
    .flatMap((folder) =>
      readdirSync(new URL(folder, packages), { recursive: true, encoding: 'utf8' }).map(
        (file) => folder + file.replaceAll(sep, '/'),
      ),
    )
    .filter(
      (path) => path.endsWith('.ts') && !/\.test\.ts$|\/test-support\/|^server\/src\/trust\//.test(path),
    )
    .sort()
    .map((path) => parseSource(path, readFileSync(new URL(path, packages), 'utf8')))
}

export const packageOf = (path: string): string => path.slice(0, path.indexOf('/'))

function importIn(node: SyntaxNode): [unknown, Import['kind']] | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
    case 'ExportNamedDeclaration':
    case 'ExportAllDeclaration':
      return [node.source?.value, (node.importKind ?? node.exportKind) === 'type' ? 'type' : 'static']
    case 'ImportExpression':
      return [node.source.value, 'dynamic']
    case 'TSImportType':
      return [node.source.value, 'type']
    case 'TSModuleDeclaration':
      return [node.id.value?.startsWith('.') && node.id.value, 'augmentation']
    default:
      return undefined
  }
}

export function importsOf({ path, nodes }: Source): Import[] {
  return nodes.flatMap((node) => {
    const [specifier, kind] = importIn(node) ?? []
    if (typeof specifier !== 'string' || !kind) return []
    if (!specifier.startsWith('.')) return [{ specifier, kind }]
    return [{ specifier, kind, target: posix.join(posix.dirname(path), specifier).replace(/\.js$/, '.ts') }]
  })
}

/** The name in `a.name` or `a['name']`. */
export function memberName(node: SyntaxNode | undefined): string | undefined {
  if (node?.type !== 'MemberExpression') return undefined
  if (node.computed) return typeof node.property.value === 'string' ? node.property.value : undefined
  return node.property.type === 'Identifier' ? node.property.name : undefined
}

/** The expression inside `as`, `satisfies`, `!` and an optional chain. */
export function unwrap(node: SyntaxNode): SyntaxNode {
  return /^(TS(As|Satisfies|NonNull)|Chain)Expression$/.test(node.type) ? unwrap(node.expression) : node
}
