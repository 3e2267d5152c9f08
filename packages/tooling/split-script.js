import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { browserConfig, packagePath, runVite } from './bundle.js'

// Runs first in the main script. Later parts get the script's own nonce and come from its own folder. A part
// that fails to load is tried again for 30 seconds, as the server may be restarting. Loading starts a microtask
// late, so that the entry has finished running and has exported `partAddress`.
const loaderFor = (entry) =>
  `const {src,nonce}=document.currentScript,parts={},made={},loads={},
require=n=>made[n]||(parts[n](made[n]={},require,load),made[n]),
fetchPart=n=>parts[n]||(loads[n]||=new Promise((ok,fail)=>{
const url=new URL(n,src).href,attempt=tries=>{
const s=Object.assign(document.createElement("script"),{src:require("./${entry}").partAddress(url),nonce,parts,onload:ok,
onerror(){s.remove();if(tries<16&&navigator.onLine)return setTimeout(attempt,Math.min(200<<tries,2400),tries+1);
delete loads[n];fail(Error("LiVue could not load "+url))}});document.head.append(s)};
Promise.resolve(0).then(attempt).catch(fail)})),
load=(...n)=>Promise.all(n.map(fetchPart)).then(()=>require(n[0]));`.replaceAll('\n', '')

/**
 * A classic script in which each `import()` loads another file on demand. Bundlers split only
 * modules, and a module could not set `window.LiVue` in time for the page's inline scripts. So the
 * parts are built as CommonJS and joined by the loader above.
 */
export async function bundleSplitScript(name, { entry, stem, plugins }) {
  const [{ output }] = await runVite(name, {
    ...browserConfig(),
    plugins,
    build: {
      write: false,
      minify: true,
      lib: { entry: packagePath(name, entry), formats: ['cjs'] },
      rolldownOptions: {
        preserveEntrySignatures: 'allow-extension',
        output: { entryFileNames: `${stem}.js`, chunkFileNames: `${stem}.[name].js` },
      },
    },
  })
  const chunks = new Map(output.map((chunk) => [chunk.fileName, chunk]))
  const withImports = (file, found = new Set()) => {
    if (!found.has(file))
      for (const imported of chunks.get(file).imports) withImports(imported, found.add(file))
    return found.add(file)
  }
  // The bundler's own helpers are too small to be worth a request.
  const helpers = [...chunks.keys()].filter((file) => file.endsWith('.rolldown-runtime.js'))
  const main = withImports(`${stem}.js`, new Set(helpers))
  const toLoad = (file) => [...withImports(file)].filter((part) => part === file || !main.has(part))
  const define = (file) => {
    const code = chunks.get(file).code.replace(
      /Promise\.resolve\(\)\.then\(\(\) ?=> ?require\(["'`]\.\/([^"'`]+)["'`]\)\)|\bimport\(["'`]\.\/([^"'`]+)["'`]\)/g,
      (_, required, imported) =>
        `__load(${toLoad(required ?? imported)
          .map((part) => `"./${part}"`)
          .join()})`,
    )
    return `parts["./${file}"]=(exports,require,__load)=>{"use strict";${code}\n};`
  }
  // The server takes every file that it finds for a part of this build.
  for (const file of readdirSync(packagePath(name, 'dist')))
    if (file.startsWith(`${stem}.`)) rmSync(packagePath(name, `dist/${file}`))
  for (const file of chunks.keys()) {
    const script = main.has(file)
      ? file === `${stem}.js` &&
        `(()=>{${loaderFor(file)}${[...main].map(define).join('')}require("./${file}")})()`
      : `document.currentScript.${define(file)}`
    if (script) writeFileSync(packagePath(name, `dist/${file}`), script)
  }
}
