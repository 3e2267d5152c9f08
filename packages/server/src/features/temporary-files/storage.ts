import { lstat, mkdir, open, readdir, rm, unlink } from 'node:fs/promises'
import { tmpdir, userInfo } from 'node:os'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { LiVueError } from '../../errors.js'

/**
 * Where uploads and downloads wait. Every process of an application must reach the same one.
 * Keys are made by the server, of letters, digits and hyphens.
 */
export interface FileStorage {
  /** Must read `content` as it writes, and fail if `content` does. */
  write(key: string, content: AsyncIterable<Uint8Array>): Promise<void>
  /** Gives nothing for a key that it does not have. */
  read(key: string): Promise<AsyncIterable<Uint8Array> | undefined>
  /** Gives false for a key that it did not have, if it can tell. */
  delete(key: string): Promise<boolean | void>
  /** Every key, for the sweep. Leave it out if the storage expires files by itself. */
  keys?(): Promise<Iterable<string>> | AsyncIterable<string>
}

function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error
  return undefined
}

/** Writes a new file, and its folder if need be. If the content fails, no part of it is left. */
export async function saveFile(
  path: string,
  content: AsyncIterable<Uint8Array>,
  mode?: number,
): Promise<void> {
  await mkdir(dirname(path), { recursive: true })
  const file = await open(path, 'wx', mode)
  try {
    await pipeline(content, file.createWriteStream())
  } catch (error) {
    await rm(path, { force: true })
    throw error
  }
}

/** Keeps files in a folder that only this user of the machine can open. It is made on first use. */
export function diskStorage(directory: string): FileStorage {
  return {
    async write(key, content) {
      await mkdir(directory, { recursive: true, mode: 0o700 })
      await saveFile(join(directory, key), content, 0o600)
    },
    read: async (key) => (await open(join(directory, key)).catch(ignoreMissing))?.createReadStream(),
    delete: (key) =>
      unlink(join(directory, key)).then(
        () => true,
        (error: Error) => ignoreMissing(error) ?? false,
      ),
    keys: async () => (await readdir(directory).catch(ignoreMissing)) ?? [],
  }
}

/** The machine's temporary folder is writable by all its users, so another user may already own a folder of our name. */
export function defaultStorage(): FileStorage {
  const uid = process.getuid?.()
  const directory = join(tmpdir(), `livue-files-${uid ?? userInfo().username}`)
  const disk = diskStorage(directory)
  return {
    ...disk,
    async write(key, content) {
      await mkdir(directory, { recursive: true, mode: 0o700 })
      if (uid !== undefined && (await lstat(directory)).uid !== uid) {
        throw new LiVueError(
          'files.directory',
          `${directory} belongs to another user. Remove it, or name a folder in createLiVue({ files: { storage } }).`,
        )
      }
      await disk.write(key, content)
    },
  }
}
