import { writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { tsImport } from 'tsx/esm/api'
import { packagePath } from './bundle.js'

/** Puts the browser's scripts in the one file that the built server requires, so that they go into a bundle with it. */
export async function packScripts() {
  const source = pathToFileURL(packagePath('server', 'src/deferred.ts')).href
  const { loadBrowserScripts } = await tsImport(source, import.meta.url)
  writeFileSync(packagePath('core', 'dist/scripts.json'), JSON.stringify(loadBrowserScripts()))
}
