import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { minifySync as minifyWithSwc } from '@swc/core'
import { minifySync as minifyWithOxc } from 'vite'
import { browserConfig, packagePath, runVite } from './bundle.js'
import { linkParts } from './link-parts.js'

/** Each minifier finds savings that the other misses. Oxc goes last, as its short names compress better. */
function minifyOnce(code) {
  const compress = { passes: 2, sequences: false, inline: 0 }
  const compressed = minifyWithSwc(code, { ecma: 2022, compress }).code
  const { code: minified, errors } = minifyWithOxc('script.js', compressed, {
    compress: { target: 'es2022' },
  })
  if (errors.length > 0) throw new Error(errors[0].message)
  return minified
}

const minify = (code) => minifyOnce(minifyOnce(code))

/**
 * A classic script, `<stem>.js`, in which each `import()` loads a part, `<stem>.<name>.js`. Bundlers split only
 * modules, and a module could not set `window.LiVue` in time for the page's inline scripts.
 */
export async function bundleSplitScript(name, { entry, stem, plugins, banner = '' }) {
  const [{ output }] = await runVite(name, {
    ...browserConfig(),
    plugins,
    build: {
      write: false,
      minify: false,
      lib: { entry: packagePath(name, entry), formats: ['es'] },
      rolldownOptions: {
        checks: { bundlerTimings: false },
        optimization: { inlineConst: { mode: 'all', pass: 2 } },
        preserveEntrySignatures: 'allow-extension',
        output: { entryFileNames: `${stem}.js`, chunkFileNames: `${stem}.[name].js` },
      },
    },
  })
  const nameOf = (file) => file.slice(`${stem}.`.length, -'.js'.length)
  for (const [file, script] of linkParts(output, { nameOf, minify }))
    writeFileSync(packagePath(name, `dist/${file}`), banner + script)
}

/** Call before a build, since the server takes every script that it finds for a part of it. */
export function removeScripts(name) {
  for (const file of readdirSync(packagePath(name, 'dist')))
    if (file.startsWith('livue.')) rmSync(packagePath(name, `dist/${file}`))
}
