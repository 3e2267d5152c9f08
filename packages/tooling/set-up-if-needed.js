// Installs and builds only what is missing or out of date, so that `npm run test:unit` starts at once.
import { execSync } from 'node:child_process'
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('../..', import.meta.url))
const run = (command) => execSync(command, { cwd: root, stdio: 'inherit' })
const read = (path) => existsSync(join(root, path)) && readFileSync(join(root, path), 'utf8')
const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0

function isOutOfDate(output, sourceFolders) {
  const builtAt = changedAt(output)
  return sourceFolders.some((folder) =>
    readdirSync(join(root, folder), { recursive: true }).some(
      (file) => /(?<!\.test)\.ts$/.test(file) && changedAt(join(folder, file)) > builtAt,
    ),
  )
}

// pnpm keeps a copy of the lockfile that it last installed.
if (read('node_modules/.pnpm/lock.yaml') !== read('pnpm-lock.yaml')) run('npm run setup')

// Unit tests import the source, but the server's tests serve the built browser scripts.
const browserSources = ['protocol', 'core', 'teleport'].map((name) => `packages/${name}/src`)
if (isOutOfDate('packages/core/dist/livue.js', browserSources))
  run('node packages/tooling/build.js teleport core --no-types')
