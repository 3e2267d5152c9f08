import { existsSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import type { Plugin, ResolvedConfig, UserConfig, ViteBuilder } from 'vite'
import { BUILD_LOCATION, RUNTIME_CHUNK, importsChunk } from '../../features/view-assets/manifest.js'
import { stylesOf, type LiVuePluginOptions } from './options.js'
import { RUNTIME_ID, type Catalogue } from './views/catalogue.js'

/** Under `/livue/`, so that `livue.fetch` serves these files and the application needs no route for them. */
const ASSETS_FOLDER = 'livue/assets'

/** Whether the application has a browser entry of its own, as one with `customVue` does. */
function hasEntry({ root = '.', build, environments }: UserConfig): boolean {
  const isNamed = [build, environments?.client?.build].some(
    (options) => options?.lib || options?.rolldownOptions?.input || options?.rollupOptions?.input,
  )
  return isNamed || existsSync(resolve(root, 'index.html'))
}

function environmentsFor(config: UserConfig, serverEntries: string[]): UserConfig['environments'] {
  const folder = config.build?.outDir ?? 'dist'
  const manifest = config.build?.manifest || true
  const ssr = (outDir: string): NonNullable<UserConfig['environments']>[string] => ({
    build: {
      ssr: true,
      outDir,
      copyPublicDir: false,
      rollupOptions: {
        input: serverEntries.map((path) => resolve(config.root ?? '.', path)),
        output: { entryFileNames: '[name].js' },
      },
    },
  })
  // An application with an entry of its own serves that whole folder, so the server must not be in it.
  if (hasEntry(config))
    return { client: { build: { manifest } }, ssr: ssr(`${folder.replace(/\/$/, '')}-server`) }
  return {
    client: {
      build: {
        manifest,
        outDir: join(folder, 'client'),
        rollupOptions: {
          // An in-app visit knows the runtime by its file name, and loads the page in full if it is a new one.
          output: { entryFileNames: `${ASSETS_FOLDER}/[hash]/[name].js` },
        },
      },
    },
    ssr: ssr(join(folder, 'server')),
  }
}

/** The statement that tells a chunk of the server where the browser's files are. */
function locationFor(
  { root, base, environments }: ResolvedConfig,
  chunkFile: string,
  options: LiVuePluginOptions,
): string {
  const { outDir = '', manifest } = environments.client?.build ?? {}
  const chunkFolder = dirname(resolve(root, environments.ssr?.build.outDir ?? '', chunkFile))
  const folder = `${relative(chunkFolder, resolve(root, outDir)).replaceAll(sep, '/')}/`
  const rest = JSON.stringify({
    base,
    styles: stylesOf(root, options),
    manifest: typeof manifest === 'string' ? manifest : '.vite/manifest.json',
  })
  return `globalThis[Symbol.for('${BUILD_LOCATION}')] = { ...${rest}, folder: new URL(${JSON.stringify(folder)}, import.meta.url) };`
}

/** Makes `vite build` build the server, and then the browser's files. */
export function build(catalogue: Catalogue, options: LiVuePluginOptions): Plugin {
  const { server, listen } = options
  const hasBrowserFiles = (): boolean => catalogue.needsRuntime || [options.styles ?? []].flat().length > 0
  let hasOwnEntry = false
  /** The whole application's configuration, while both halves are being built. */
  let whole: ResolvedConfig | undefined

  async function buildApp(builder: ViteBuilder): Promise<void> {
    const { ssr, client } = builder.environments
    whole = builder.config
    if (ssr) await builder.build(ssr)
    if (client && (hasOwnEntry || hasBrowserFiles())) await builder.build(client)
  }

  return {
    name: 'livue:build',
    apply: 'build',
    sharedDuringBuild: true,
    config(config, { isSsrBuild }) {
      if (!server || isSsrBuild || config.builder?.buildApp) return undefined
      hasOwnEntry = hasEntry(config)
      return {
        builder: { buildApp },
        environments: environmentsFor(config, listen ? [server, listen] : [server]),
        build: hasOwnEntry ? {} : { assetsDir: ASSETS_FOLDER },
      }
    },
    // Without an entry of the application's own, Vite would look for index.html.
    options(input) {
      return whole && this.environment.name === 'client' && !hasOwnEntry ? { ...input, input: [] } : undefined
    },
    buildStart() {
      if (this.environment.name !== 'client' || !whole) return
      const { root } = whole
      for (const path of stylesOf(root, options)) this.emitFile({ type: 'chunk', id: resolve(root, path) })
      if (catalogue.needsRuntime) this.emitFile({ type: 'chunk', id: RUNTIME_ID, name: RUNTIME_CHUNK })
      for (const [moduleId, { id }] of catalogue.modules)
        this.emitFile({ type: 'chunk', id: moduleId, name: importsChunk(id), preserveSignature: false })
    },
    buildEnd() {
      const [first] = catalogue.modules.values()
      if (first && !whole)
        this.error(
          `A view in ${first.file} has imports, which need a build for the browser too. Set livue({ server }), and run \`vite build\` without --ssr.`,
        )
    },
    renderChunk(code, { fileName }) {
      if (this.environment.name !== 'ssr' || !whole || !hasBrowserFiles()) return undefined
      // On a line that is there already, so that the source map's lines stay right.
      return {
        code: code.replace(
          /^(#!.*\n)?/,
          (first) => first + locationFor(whole as ResolvedConfig, fileName, options),
        ),
        map: null,
      }
    },
  }
}
