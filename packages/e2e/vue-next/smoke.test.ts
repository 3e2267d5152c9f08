// The smoke suite on Vue's next minor release: its compiler on the server, and in the browser its
// development build, bundled with `livue` as an application would. A warning from Vue fails a test.
import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { parse } from '@vue/compiler-dom'
import { buildSync } from 'esbuild'
import { expect, test, vi } from 'vitest'
import { smokeCases } from '../smoke/cases.js'
import { inEachEngine, type EngineTest } from '../support/engines/index.js'

function requireBesideVueNext(name: string) {
  return createRequire(realpathSync(new URL('../node_modules/vue-next/package.json', import.meta.url)))(name)
}

vi.mock('@vue/compiler-dom', () => requireBesideVueNext('@vue/compiler-dom'))
vi.mock('@vue/shared', () => requireBesideVueNext('@vue/shared'))

const folder = fileURLToPath(new URL('.', import.meta.url))
const { outputFiles } = buildSync({
  stdin: {
    contents: `import 'livue'; import { version } from 'vue'; window.vueVersion = version`,
    resolveDir: folder,
  },
  absWorkingDir: folder,
  alias: { vue: 'vue-next' },
  tsconfigRaw: {},
  define: {
    'process.env.NODE_ENV': '"development"',
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
  bundle: true,
  write: false,
})

/** Serves the bundle in place of the script that the server injects. */
const onVueNext = (engineTest: EngineTest): EngineTest =>
  engineTest.extend({
    open: ({ open }, use) =>
      use(async (subject, options = {}) => {
        const opened = await open(subject, {
          ...options,
          routes(app, livue) {
            app.get('/livue/*', (c, next) =>
              c.req.path.endsWith('/livue.slim.js')
                ? c.body(outputFiles[0].text, 200, { 'Content-Type': 'text/javascript; charset=utf-8' })
                : next(),
            )
            options.routes?.(app, livue)
          },
        })
        expect(await opened.page.evaluate('window.vueVersion')).toMatch(/^3\.6\./)
        return opened
      }),
  })

test("the server has Vue 3.6's compiler", () => {
  expect(parse).toBe(requireBesideVueNext('@vue/compiler-dom').parse)
})

inEachEngine((engineTest) => smokeCases(onVueNext(engineTest)))
