// node packages/cli/vscode/pack.js [file] packs the extension, as livue.vsix by default.
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createVSIX } from '@vscode/vsce'
import { build } from 'esbuild'

const cwd = fileURLToPath(new URL('.', import.meta.url))

await build({
  absWorkingDir: cwd,
  entryPoints: ['extension.js'],
  outfile: 'dist/extension.cjs',
  bundle: true,
  platform: 'node',
  target: 'node18',
  external: ['vscode'],
})
await createVSIX({
  cwd,
  packagePath: resolve(process.argv[2] ?? 'livue.vsix'),
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
})
