import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const root = new URL('../../..', import.meta.url)

/** A name that is listed here is a promise to users. Add one only if it is meant to stay. */
const API = {
  livue: 'default',
  'livue/server': `
    Action Attribute Component Composable Computed Confirm Css Defer ErrorBoundary Fragment Guarded
    Island Isolate Js Json Layout Lazy LiVueError Live Modelable ObservedBy On Optimistic PiniaStore
    Presence RateLimit Reactive Renderless Session State TabSync Title Transition Upload UploadedFile Url
    UsePagination Validate ValidationError Vue WithDirtyTracking component createLiVue
    defineAttribute html js memoryStore renderFragment unsafeHtml`,
  'livue/hono': 'honoContext livueMiddleware',
  'livue/node': 'livueMiddleware nodeRequest toRequest',
  'livue/testing': 'testComponent',
  'livue/vite': 'default',
  'livue/teleport': `
    Portal PortalTarget TeleportOrigin TeleportPlugin TeleportTarget createPortalTarget createWormhole
    default mountPortalTarget provideWormhole useWormhole`,
}

test('each entry point of the built package exports its API, and nothing else', () => {
  const { exports } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))
  const entries = Object.keys(exports).flatMap((path) =>
    /\.js(on)?$/.test(path) ? [] : `livue${path.slice(1)}`,
  )
  const script = `const found = {}
    for (const entry of ${JSON.stringify(entries)}) found[entry] = Object.keys(await import(entry))
    console.log(JSON.stringify(found))`
  const found = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: root,
    encoding: 'utf8',
  })
  const wanted = Object.entries(API).map(([entry, names]) => [entry, names.trim().split(/\s+/).sort()])
  expect(JSON.parse(found)).toEqual(Object.fromEntries(wanted))
})
