import { existsSync, lstatSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, relative, resolve } from 'node:path'
import { createInterface } from 'node:readline/promises'
import { parseArgs } from 'node:util'
import { UsageError } from '../command.js'
import { OWN_FOLDER, TARBALL, packOwnPackage } from './own-package.js'

const STARTER = join(OWN_FOLDER, 'packages/cli/starter')
const VENDORED = `vendor/${TARBALL}`
/** npm leaves a `.gitignore` out of a package, so the starter has these files without their dots. */
const DOT_FILES = ['gitignore', 'dockerignore']

async function askForFolder(): Promise<string> {
  if (!process.stdin.isTTY || !process.stdout.isTTY) return ''
  const terminal = createInterface(process.stdin, process.stdout)
  // The question rejects at Ctrl+C and Ctrl+D.
  const answer = await terminal.question('Folder for the new application: ').catch(() => '')
  terminal.close()
  return answer.trim()
}

/** A name that npm accepts. */
const packageNameOf = (folder: string): string =>
  basename(folder)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{Mark}/gu, '')
    .match(/[a-z\d]+/g)
    ?.join('-') ?? 'app'

/** The starter's files, by their paths in the new project. */
function starterFiles(name: string): Map<string, Buffer | string> {
  const files = new Map<string, Buffer | string>()
  for (const path of readdirSync(STARTER, { recursive: true, encoding: 'utf8' })) {
    if (statSync(join(STARTER, path)).isFile())
      files.set(DOT_FILES.includes(path) ? `.${path}` : path, readFileSync(join(STARTER, path)))
  }
  const manifest = JSON.parse(String(files.get('package.json'))) as { dependencies: object }
  const dependencies = { ...manifest.dependencies, livue: `file:${VENDORED}` }
  return files.set('package.json', `${JSON.stringify({ ...manifest, name, dependencies }, null, 2)}\n`)
}

/** What stands where a new file must go: an entry of that name, or a file in place of one of its folders. */
function obstacleTo(path: string): string | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) ? path : obstacleAbove(path)
  } catch {
    return obstacleAbove(path)
  }
}

function obstacleAbove(path: string): string | undefined {
  const parent = dirname(path)
  if (parent === path) return undefined
  if (!existsSync(parent)) return obstacleAbove(parent)
  return statSync(parent).isDirectory() ? undefined : parent
}

function write(folder: string, files: Map<string, Buffer | string>): void {
  try {
    for (const [path, content] of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true })
      writeFileSync(join(folder, path), content, { flag: 'wx' })
    }
  } catch (error) {
    throw new UsageError(`The application could not be written to ${folder}. ${(error as Error).message}`)
  }
}

export async function run(args: string[]): Promise<number> {
  const { positionals } = parseArgs({ args, allowPositionals: true })
  const given = positionals[0] ?? (await askForFolder())
  if (!given || positionals.length > 1) throw new UsageError('Name one folder: livue create my-app')

  const folder = resolve(given)
  const files = starterFiles(packageNameOf(folder))
  const obstacles = new Set(
    [...files.keys(), VENDORED].flatMap((path) => obstacleTo(join(folder, path)) ?? []),
  )
  if (obstacles.size > 0) {
    const list = [...obstacles].map((path) => `  ${relative('.', path)}`).join('\n')
    throw new UsageError(
      `Nothing was written, because these exist already:\n${list}\nName another folder, or move them.`,
    )
  }
  write(folder, files.set(VENDORED, packOwnPackage()))

  const enter = folder === resolve() ? [] : [`cd ${/^[\w./-]+$/.test(given) ? given : JSON.stringify(given)}`]
  console.log([`Created ${folder}. To run it:\n`, ...enter, 'npm install', 'npm run dev'].join('\n  '))
  return 0
}
