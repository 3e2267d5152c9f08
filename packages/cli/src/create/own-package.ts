import { execSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { UsageError } from '../command.js'

interface Manifest {
  version: string
  files: string[]
  bin: Record<string, string>
}

/** The folder of the `livue` package that is running. This file is built into `packages/cli/dist`. */
export const OWN_FOLDER = fileURLToPath(new URL('../../../', import.meta.url))

const manifest = JSON.parse(readFileSync(join(OWN_FOLDER, 'package.json'), 'utf8')) as Manifest

export const TARBALL = `livue-${manifest.version}.tgz`

/**
 * Packs the running package. The address that it came from would not do as a dependency: a tarball may
 * be moved, a branch moves on, and a Docker build can reach neither a local file nor a private repository.
 */
export function packOwnPackage(): Buffer {
  const copy = mkdtempSync(join(tmpdir(), 'livue-pack-'))
  try {
    const folders = manifest.files.map((pattern) => pattern.replace('/**', ''))
    for (const path of [...folders, ...Object.values(manifest.bin), 'README.md', 'LICENSE'])
      if (existsSync(join(OWN_FOLDER, path)))
        cpSync(join(OWN_FOLDER, path), join(copy, path), { recursive: true })
    // Without `prepare`, which npm would run, and which needs the source.
    const built = { ...manifest, scripts: undefined, devDependencies: undefined }
    writeFileSync(join(copy, 'package.json'), JSON.stringify(built, null, 2))
    execSync('npm pack --silent --pack-destination .', { cwd: copy, stdio: 'pipe' })
    return readFileSync(join(copy, TARBALL))
  } catch (error) {
    throw new UsageError(
      `LiVue could not be packed for the new project, which needs npm. ${(error as Error).message}`,
    )
  } finally {
    rmSync(copy, { recursive: true, force: true })
  }
}
