import { execFileSync } from 'node:child_process'
import { appendFileSync, readFileSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, isAbsolute, join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { transform } from 'esbuild'
import { build } from 'vite'

export const packagePath = (name, path = '') => fileURLToPath(new URL(`../${name}/${path}`, import.meta.url))

const isBareImport = (id) => !id.startsWith('.') && !id.startsWith('\0') && !isAbsolute(id)

export const runVite = (name, config) =>
  build({
    configFile: false,
    logLevel: 'warn',
    root: packagePath(name),
    ...config,
    build: { target: 'es2022', emptyOutDir: false, ...config.build },
  })

/** Vite leaves standard decorators as they are, and Node cannot run them. */
const lowerDecorators = {
  name: 'lower-decorators',
  transform: {
    filter: { code: /^\s*(export )?@\w/m },
    handler: async (code) => (await transform(code, { supported: { decorators: false } })).code,
  },
}

/** Readable ES modules with every dependency external. `entries` maps output names to source files. */
export function bundleModules(name, entries, { server = false, plugins = [] } = {}) {
  const entry = Object.fromEntries(
    Object.entries(entries).map(([out, file]) => [out, packagePath(name, file)]),
  )
  return runVite(name, {
    plugins: server ? [lowerDecorators, ...plugins] : plugins,
    build: {
      ssr: server,
      minify: false,
      lib: { entry, formats: ['es'] },
      rolldownOptions: {
        external: isBareImport,
        output: { entryFileNames: '[name].js', chunkFileNames: 'chunk-[name].js' },
      },
    },
  })
}

export const browserConfig = (mode = 'production') => ({
  define: { 'process.env.NODE_ENV': JSON.stringify(mode), __VUE_PROD_DEVTOOLS__: 'false' },
})

/** One minified script, classic unless `format` is `es`. `globals` maps imports that stay external to the expressions that supply them. */
export function bundleScript(
  name,
  { entry, file, global = '_', globals = {}, plugins = [], mode, format = 'iife' },
) {
  return runVite(name, {
    ...browserConfig(mode),
    plugins,
    build: {
      minify: true,
      lib: { entry: packagePath(name, entry), name: global, formats: [format], fileName: () => file },
      rolldownOptions: {
        checks: { bundlerTimings: false },
        external: Object.keys(globals),
        output: { globals, exports: 'named', ...(format === 'es' && { minify: true }) },
      },
    },
  })
}

export function emitTypes(name) {
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'))
  const tsc = join(typescript, 'bin', 'tsc')
  execFileSync(process.execPath, [tsc, '-p', packagePath(name, 'tsconfig.json')], { stdio: 'inherit' })
  linkAugmentations(packagePath(name, 'dist/types'), `${name}/src`)
}

/**
 * Imports every module augmentation from the entry's declaration file. Features add options and methods that
 * way, and TypeScript omits the imports that would load them.
 */
function linkAugmentations(folder, entryFolder) {
  const imports = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.d.ts'))
    .filter((file) => /^declare module '\./m.test(readFileSync(join(folder, file), 'utf8')))
    .map((file) => `import '../../${file.replaceAll(sep, '/').replace(/\.d\.ts$/, '.js')}';\n`)
  appendFileSync(join(folder, entryFolder, 'index.d.ts'), imports.sort().join(''))
}
