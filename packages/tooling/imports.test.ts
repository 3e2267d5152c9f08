import { readFileSync, readdirSync } from 'node:fs'
import { posix, sep } from 'node:path'
import { expect, test } from 'vitest'

const packages = new URL('../', import.meta.url)
const manifest = JSON.parse(readFileSync(new URL('../package.json', packages), 'utf8'))

const SHARED = ['core/src/shared/', 'core/src/syntax/']
const SERVER_BASE = [...SHARED, 'server/src/errors.', 'server/src/view/']

/** What each layer may import beside itself. The first layer that a path begins with is its own. */
const LAYERS = {
  'core/src/shared/': [],
  'core/src/syntax/': SHARED,
  'core/src/kernel/': ['core/src/shared/'],
  'core/src/features/': [...SHARED, 'core/src/kernel/'],
  'core/src/': [],
  'server/src/errors.': SHARED,
  'server/src/view/': SERVER_BASE,
  'server/src/kernel/': SERVER_BASE,
  'server/src/features/': [...SERVER_BASE, 'server/src/kernel/'],
  'server/src/': SHARED,
  'teleport/src/': [],
}

/** The only files that may load an optional peer when they are loaded themselves. */
const INTEGRATIONS = { hono: 'server/src/entries/hono.ts' }

const IMPORT =
  /^(?:import|export)( type)?(?:[^'"=()]*? from)? '([^']+)'|\b(import)\('([^']+)'\)|^declare (module) '(\.[^']+)'/gm

function problemWithPackage(file, specifier, isLoadedAtOnce) {
  if (specifier.startsWith('node:')) return file.startsWith('server/') ? undefined : 'runs in browsers'
  const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]
  if (file.startsWith('teleport/')) return name === 'vue' ? undefined : 'depends on vue alone'
  if (!(name in manifest.dependencies || name in manifest.peerDependencies)) return 'needs it in package.json'
  const isOptional = name in manifest.peerDependenciesMeta
  return isOptional && isLoadedAtOnce && INTEGRATIONS[name] !== file
    ? 'must work without this optional peer'
    : undefined
}

function problemWithPath(file, specifier) {
  const target = posix.join(posix.dirname(file), specifier)
  const layer = Object.keys(LAYERS).find((prefix) => file.startsWith(prefix))
  if (target.includes('/test-support/')) return 'is published, and test support is not'
  return [layer, ...LAYERS[layer]].some((prefix) => target.startsWith(prefix))
    ? undefined
    : 'is in a lower layer'
}

function violationsIn(file, code) {
  return [...code.matchAll(IMPORT)].flatMap(([, isType, imported, isLater, loaded, , augmented]) => {
    const specifier = imported ?? loaded ?? augmented
    const problem = specifier.startsWith('.')
      ? problemWithPath(file, specifier)
      : problemWithPackage(file, specifier, !isType && !isLater)
    return problem ? [`${file} imports ${specifier}, but ${problem}`] : []
  })
}

test('packages and layers import only in the directions of docs/architecture.md', () => {
  const files = ['core', 'server', 'teleport']
    .flatMap((name) =>
      readdirSync(new URL(`${name}/src`, packages), { recursive: true }).map(
        (file) => `${name}/src/${file.replaceAll(sep, '/')}`,
      ),
    )
    .filter((file) => file.endsWith('.ts') && !/\.test\.ts$|\/test-support\//.test(file))
  expect(files).toContain('core/src/kernel/runtime.ts')
  expect(files.flatMap((file) => violationsIn(file, readFileSync(new URL(file, packages), 'utf8')))).toEqual(
    [],
  )
})

test.each([
  ['core/src/kernel/a.ts', "import {\n  b,\n} from '../features/b.js'"],
  ['core/src/kernel/a.ts', "const load = () => import('../features/b.js')"],
  ['core/src/shared/a.ts', "declare module '../kernel/api.js' {}"],
  ['core/src/features/a.ts', "export * from '../../../server/src/errors.js'"],
  ['core/src/features/a.ts', "import 'node:fs'"],
  ['server/src/features/a.ts', "import type { B } from '../../../core/src/kernel/b.js'"],
  ['server/src/features/a.ts', "import { b } from '../entries/node/request.js'"],
  ['server/src/features/a.ts', "import { createClient } from '@redis/client'"],
  ['server/src/kernel/a.ts', "import { z } from 'zod'"],
  ['teleport/src/a.ts', "import { b } from '../../core/src/shared/values.js'"],
])('finds that %s may not say %j', (file, code) => {
  expect(violationsIn(file, code)).toHaveLength(1)
})
