import { readFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { isBuiltin } from 'node:module'
import { isAbsolute, relative } from 'node:path'
import jsTokens from 'js-tokens'
import { LiVueError } from '../../../errors.js'
import { loadEsbuild } from '../decorators.js'

const SERVER_ENTRY = /^livue\/(server|hono|node|testing|vite)$/
const SERVER_FILE = /\.server\.[^/]+$/
/** Packages for browsers often mention `fs` or `crypto` in code that they never run there, but not these. */
const NEVER_IN_BROWSERS = /^(node:)?(net|tls|dns(\/promises)?|http2|dgram|cluster|child_process|sqlite)$/

const fileOf = (id: string): string => id.replace(/\?.*/s, '')
const isPackage = (file: string): boolean => file.includes('/node_modules/')

/** Whether a package's `browser` field replaces this module, as one that runs on both sides does. */
function replacesInBrowsers(file: string, specifier: string): boolean {
  const folder = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0]
  try {
    const { browser } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')) as { browser?: unknown }
    return Object.hasOwn(Object(browser) as object, specifier)
  } catch {
    return false
  }
}

function readsEnvironment(code: string): boolean {
  const READ = /\bprocess\.env\b(?!\.NODE_ENV\b)/
  const isCode = ({ type }: { type: string }): boolean => !/Comment$|^StringLiteral$/.test(type)
  return (
    READ.test(code) &&
    READ.test(
      [...jsTokens(code)]
        .filter(isCode)
        .map(({ value }) => value)
        .join(''),
    )
  )
}

/** Follows what views import into the browser, and refuses anything that shows itself to be server code. */
export class ServerCodeGuard {
  /** For each file that a view reaches, the file that first imported it. */
  readonly #importers = new Map<string, string>()

  constructor(
    readonly root: string,
    readonly serverEntry?: string,
  ) {}

  follows(id: string): boolean {
    return this.#importers.has(fileOf(id))
  }

  /** `importer` is a view's own file, or one that this guard follows. */
  checkSpecifier(specifier: string, importer: string): void {
    const file = fileOf(importer)
    const needsNode =
      isPackage(file) && NEVER_IN_BROWSERS.test(specifier) && !replacesInBrowsers(file, specifier)
    if (SERVER_ENTRY.test(specifier) || needsNode) this.#refuse(file, `imports ${specifier}`)
  }

  /** `resolved` is absent if nothing has that name. */
  async checkResolved(specifier: string, importer: string, resolved?: string): Promise<void> {
    const [from, file] = [fileOf(importer), fileOf(resolved ?? '')]
    // An installed package may have the name of one of Node's modules, as `buffer` does.
    const isFile = isAbsolute(file)
    if (isBuiltin(specifier) && !isFile && !isPackage(from)) this.#refuse(from, `imports ${specifier}`)
    if (!isFile) return
    if (!this.#importers.has(file)) this.#importers.set(file, from)
    if (isPackage(file)) return
    if (file === this.serverEntry) this.#refuse(file, "is the server's entry")
    if (SERVER_FILE.test(file)) this.#refuse(file, 'has ".server" in its name')
  }

  /**
   * Reads a script before Vite does. `?raw` and `?url` would ship it without resolving its imports,
   * and an error in a later step shows the file's text in the browser.
   */
  async checkFile(id: string): Promise<void> {
    const file = fileOf(id)
    if (isPackage(file) || !/\.[cm]?[jt]sx?$/.test(file)) return
    const { transform } = await loadEsbuild()
    // This drops the imports of types. Vite reports a file that is missing or does not parse.
    const { code } = await readFile(file, 'utf8')
      .then((source) => transform(source, { loader: file.endsWith('x') ? 'tsx' : 'ts' }))
      .catch(() => ({ code: '' }))
    for (const [, specifier = ''] of code.matchAll(/^(?:import |(?:import|export|\}).* from )"(.+)";$/gm))
      if (SERVER_ENTRY.test(specifier) || specifier.startsWith('node:'))
        this.#refuse(file, `imports ${specifier}`)
    this.checkCode(code, file)
  }

  checkCode(code: string, id: string): void {
    if (!isPackage(id) && readsEnvironment(code)) this.#refuse(fileOf(id), 'reads process.env')
  }

  #refuse(file: string, reason: string): never {
    const chain = new Set<string>()
    for (let at: string | undefined = file; at && !chain.has(at); at = this.#importers.get(at)) chain.add(at)
    const paths = [...chain].reverse().map((path) => relative(this.root, path))
    throw new LiVueError(
      'vite.server-code',
      `A view's import would bring server code to the browser: ${paths.join(' → ')} ${reason}. Pass the value in a \${} or call an action, use \`import type\` for a type, or move what the browser needs to a module of its own.`,
    )
  }
}
