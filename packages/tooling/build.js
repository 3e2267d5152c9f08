// Builds every package. It also runs as `prepare` in a git install, so it must not call pnpm.
// `node packages/tooling/build.js core --no-types` builds one package without declarations, which is faster.
import { rmSync } from 'node:fs'
import { emitTypes, packagePath } from './bundle.js'
import { packScripts } from './pack-scripts.js'

const flags = process.argv.slice(2)
const all = ['teleport', 'core', 'server', 'cli']
const named = all.filter((name) => flags.includes(name))

for (const name of named.length > 0 ? named : all) {
  const withTypes = !flags.includes('--no-types')
  if (withTypes) rmSync(packagePath(name, 'dist'), { recursive: true, force: true })
  await import(`../${name}/build.js`)
  if (name === 'core') await packScripts()
  // Nothing imports the command, so it needs no declarations.
  if (withTypes && name !== 'cli') emitTypes(name)
}
