// @vitest-environment happy-dom
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { development, features as browserFeatures } from '../../core/src/entries/features.js'
import { formFeatures } from '../../core/src/features/forms/forms.js'
import { installApi as installBrowserApi } from '../../core/src/kernel/install-api.js'
import { RuntimeImpl } from '../../core/src/kernel/runtime-impl.js'
import type { Runtime } from '../../core/src/kernel/types.js'
import { features as serverFeatures } from '../../server/src/features/index.js'
import { installApi as installServerApi } from '../../server/src/kernel/api.js'
import { App } from '../../server/src/kernel/app.js'

const packages = join(import.meta.dirname, '../..')
const page = readFileSync(join(packages, '../docs/architecture.md'), 'utf8')

const codeSpans = (text: string) => [...text.matchAll(/`([^`\n]+)`/g)].map((match) => match[1]!)

/** The table under a heading, as step → wrappers. */
function documentedWrappers(heading: string) {
  const section = page.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`)) ?? ''
  const rows = section.matchAll(/^\| `(\w+)` *\|[^|]*\|([^|]*)\|$/gm)
  return Object.fromEntries([...rows].map((row) => [row[1], codeSpans(row[2]!)]))
}

const isOutermost = (option: unknown) => (option as { isOutermost?: boolean } | undefined)?.isOutermost

/** Attaches the features one at a time, and records which steps each one wraps. */
function attachedWrappers<Kernel extends Runtime | App>(
  kernel: Kernel,
  features: ((kernel: Kernel) => void)[],
) {
  const steps = Object.entries(kernel.steps).map(([name, step]) => ({
    name,
    wrap: vi.spyOn(step, 'wrap'),
    wrappers: [] as string[],
  }))
  for (const feature of features) {
    feature(kernel)
    for (const { wrap, wrappers } of steps) {
      if (wrap.mock.calls.length > 0)
        wrappers[isOutermost(wrap.mock.calls[0]![1]) ? 'unshift' : 'push'](feature.name)
      wrap.mockClear()
    }
  }
  return Object.fromEntries(steps.map(({ name, wrappers }) => [name, wrappers]))
}

test('every file and folder that docs/architecture.md names exists', () => {
  // A span that begins with a slash is a URL, and one that begins with `livue` is a built script or an import.
  const paths = codeSpans(page).filter((span) => /^(?!\/|livue)[\w./-]*(\/|\.[jt]s)[\w./-]*$/.test(span))
  expect(paths).toContain('core/src/kernel/pool.ts')
  const exists = (path: string) => existsSync(join(packages, path.startsWith('.ci/') ? '..' : '', path))
  expect(paths.filter((path) => !exists(path))).toEqual([])
})

test("docs/architecture.md gives the browser's wrappers in their real order", () => {
  const runtime = new RuntimeImpl()
  installBrowserApi(runtime)
  expect(documentedWrappers('Browser wrappers')).toEqual(
    attachedWrappers(runtime, [...browserFeatures, development, ...formFeatures]),
  )
})

test("docs/architecture.md gives the server's wrappers in their real order", () => {
  // With these options, the features that wrap only when they are needed do so too.
  const app = new App({ secret: 's'.repeat(32), dev: true, onTiming() {} })
  installServerApi(app)
  expect(documentedWrappers('Server wrappers')).toEqual(attachedWrappers(app, serverFeatures))
})
