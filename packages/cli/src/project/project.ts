import { dirname, resolve } from 'node:path'
import { Catalogue } from '../analysis/catalogue.js'
import { UsageError } from '../command.js'
import { shadowOf } from '../shadow/file.js'
import type { Shadow } from '../shadow/shadow.js'
import { readViewTypes } from '../view-types.js'
import { Files, type Text } from './files.js'
import { createRegistry, createService } from './service.js'
import { ts, type TS } from './typescript.js'

/** A path as TypeScript writes it. */
export const normalize = (path: string): string => resolve(path).replaceAll('\\', '/')

export function findConfig(from: string): string | undefined {
  const found = ts.findConfigFile(normalize(from), (path) => ts.sys.fileExists(path))
  return found && normalize(found)
}

function readConfig(path: string): TS.ParsedCommandLine {
  const fail = ({ messageText }: TS.Diagnostic): never => {
    throw new UsageError(ts.flattenDiagnosticMessageText(messageText, '\n'))
  }
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: fail }
  return ts.getParsedCommandLineOfConfigFile(path, undefined, host) as TS.ParsedCommandLine
}

interface Shadowed extends Text {
  shadow: Shadow
  source: TS.SourceFile
}

/**
 * One `tsconfig.json`, seen twice. The sources tell which views there are and what each class exposes.
 * From that come the shadows, which are what is checked.
 */
export class Project {
  config: TS.ParsedCommandLine
  readonly sources: TS.LanguageService
  readonly #shadows: TS.LanguageService
  readonly #shadowed = new Map<string, Shadowed>()
  readonly #viewTypes: Text = { text: readViewTypes(), version: 'fixed' }
  #viewTypesPath?: string
  #analysis?: { program: TS.Program; catalogue: Catalogue; done: Set<TS.SourceFile> }
  #layout = 0
  #shadowRevision = 0

  constructor(
    readonly configPath: string,
    readonly files: Files = new Files(),
  ) {
    this.config = readConfig(configPath)
    const shared = {
      configPath,
      files,
      registry: createRegistry(),
      config: () => this.config,
      layout: () => this.#layout,
    }
    const version = (): string => `${this.#layout} ${files.revision}`
    this.sources = createService({
      ...shared,
      version,
      rootNames: () => this.config.fileNames,
      textOf: (path) => files.get(path),
    })
    this.#shadows = createService({
      ...shared,
      version: () => `${version()} ${this.#shadowRevision}`,
      rootNames: () => [...this.config.fileNames, ...(this.#viewTypesPath ? [this.#viewTypesPath] : [])],
      textOf: (path) =>
        path === this.#viewTypesPath ? this.#viewTypes : (this.#shadowed.get(path) ?? files.get(path)),
    })
  }

  /** Takes in what has changed on disk, and says whether anything has. */
  reload(): boolean {
    const config = readConfig(this.configPath)
    const summarize = ({ fileNames, options, errors }: TS.ParsedCommandLine): string =>
      JSON.stringify([fileNames, options, errors.length])
    const isRearranged = summarize(config) !== summarize(this.config)
    if (isRearranged) {
      this.config = config
      this.#layout++
    }
    return this.files.dropStale() || isRearranged
  }

  get catalogue(): Catalogue {
    return this.#analyse().catalogue
  }

  #analyse(): { catalogue: Catalogue; done: Set<TS.SourceFile> } {
    const program = this.sources.getProgram() as TS.Program
    if (this.#analysis?.program !== program)
      this.#analysis = { program, catalogue: new Catalogue(program), done: new Set() }
    return this.#analysis
  }

  shadowAt(path: string): Shadow | undefined {
    return this.#shadowed.get(path)?.shadow
  }

  isViewTypes(path: string): boolean {
    return path === this.#viewTypesPath
  }

  /** The service that sees the shadows. A question about one file needs no new shadow of an unchanged other. */
  checked(only?: string): TS.LanguageService {
    const { catalogue, done } = this.#analyse()
    for (const source of catalogue.files) {
      const path = source.fileName
      const before = this.#shadowed.get(path)
      if (done.has(source) || (only !== undefined && only !== path && before?.source === source)) continue
      done.add(source)
      const shadow = shadowOf(source, catalogue)
      if (shadow?.text !== before?.text) this.#shadowRevision++
      const version =
        before && before.text === shadow?.text ? before.version : `shadow ${this.#shadowRevision}`
      if (shadow) this.#shadowed.set(path, { shadow, source, text: shadow.text, version })
      else this.#shadowed.delete(path)
      // Beside a view, it finds the same `livue` and `vue` as the view's file does.
      if (shadow) this.#viewTypesPath ??= `${dirname(path)}/livue-views.d.mts`
    }
    for (const path of this.#shadowed.keys()) {
      if (!catalogue.files.some(({ fileName }) => fileName === path)) this.#shadowed.delete(path)
    }
    this.#shadows.getProgram()
    return this.#shadows
  }
}
