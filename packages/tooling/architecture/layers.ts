import { readFileSync } from 'node:fs'
import { importsOf, packageOf, type Import, type Source } from './sources.js'

const manifest = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'))

const PROTOCOL = 'protocol/src/'
const CORE_KERNEL = [PROTOCOL, 'core/src/kernel/']
const CORE_FEATURES = [...CORE_KERNEL, 'core/src/support/', 'core/src/features/']
const SERVER_VIEW = [PROTOCOL, 'server/src/errors.', 'server/src/deferred.', 'server/src/view/']
const SERVER_KERNEL = [...SERVER_VIEW, 'server/src/kernel/']

/** What each layer may import beside itself. A file's layer is the first one that its path begins with. */
const LAYERS: Record<string, string[]> = {
  [PROTOCOL]: [],
  'core/src/kernel/': [PROTOCOL],
  'core/src/support/': CORE_KERNEL,
  'core/src/features/': CORE_FEATURES,
  'core/src/compat/': CORE_FEATURES,
  'core/src/': [PROTOCOL, 'teleport/src/'],
  'server/src/errors.': [PROTOCOL],
  'server/src/deferred.': [],
  'server/src/view/': SERVER_VIEW,
  'server/src/kernel/': SERVER_VIEW,
  'server/src/support/': SERVER_KERNEL,
  'server/src/features/': [...SERVER_KERNEL, 'server/src/support/'],
  'server/src/': [PROTOCOL],
  'teleport/src/': [],
  'cli/src/': [PROTOCOL, 'server/src/'],
}

/** Further imports that are allowed, each with its reason. */
const BRIDGES: [from: string, to: string][] = [
  // The feature that registers the teleport package's components.
  ['core/src/features/teleport', 'teleport/src/'],
  // Polls, loading states and visits also work with Gale's requests.
  ['core/src/features/directives/', 'core/src/compat/gale/'],
  ['core/src/features/navigation/', 'core/src/compat/gale/'],
  // A view with an `x-data` element loads the code for regions.
  ['core/src/features/view-features/', 'core/src/compat/html/region.'],
  // A notice shows while one of Gale's requests is reconnecting.
  ['core/src/features/safeguards/', 'core/src/compat/gale/magics/activity.'],
]

/** The only files of the server and the runtime that may import an optional peer statically. */
const INTEGRATIONS: Record<string, string> = { hono: 'server/src/entries/hono.ts' }

/** Type checkers and editor protocols, which are for the `livue` command and too heavy for a server. */
const CLI_ONLY = /^(typescript|vue-tsc|@typescript\/.*|@volar\/.*|@vue\/language-.*|volar-.*|vscode-.*)$/

function problemWithPackage(path: string, { specifier, kind }: Import): string | undefined {
  const owner = packageOf(path)
  if (specifier.startsWith('node:')) return /^(server|cli)$/.test(owner) ? undefined : 'runs in browsers'
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')
  if (owner === 'teleport') return name === 'vue' ? undefined : 'depends on vue alone'
  if (owner !== 'cli' && CLI_ONLY.test(name)) return 'only packages/cli may load it'
  if (!(name in manifest.dependencies || name in manifest.peerDependencies)) return 'needs it in package.json'
  const isRequired = kind === 'static' && owner !== 'cli' && INTEGRATIONS[name] !== path
  return isRequired && name in manifest.peerDependenciesMeta
    ? 'must work without this optional peer'
    : undefined
}

function problemWithFile(path: string, target: string): string | undefined {
  if (target.includes('/test-support/')) return 'is published, and test support is not'
  const [layer, below] = Object.entries(LAYERS).find(([prefix]) => path.startsWith(prefix))!
  const bridged = BRIDGES.filter(([from]) => path.startsWith(from)).map(([, to]) => to)
  return [layer, ...below, ...bridged].some((prefix) => target.startsWith(prefix))
    ? undefined
    : 'its layer may not'
}

/** Imports that go against the directions in docs/architecture.md. */
export function wrongImports(sources: Source[]): string[] {
  return sources.flatMap((source) =>
    importsOf(source).flatMap((imported) => {
      const problem = imported.target
        ? problemWithFile(source.path, imported.target)
        : problemWithPackage(source.path, imported)
      return problem ? [`${source.path} imports ${imported.specifier}, but ${problem}`] : []
    }),
  )
}
