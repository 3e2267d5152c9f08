import { dirname } from 'node:path'
import type { Files, Text } from './files.js'
import { ts, type TS } from './typescript.js'

/** Parsed files, which the service of the sources and that of the shadows share. */
export function createRegistry(): TS.DocumentRegistry {
  const parsed = new Map<string, { version: string; file: TS.SourceFile }>()
  const get: TS.DocumentRegistry['acquireDocumentWithKey'] = (
    fileName,
    path,
    _,
    settings,
    snapshot,
    version,
    kind,
    options,
  ) => {
    const key = `${settings} ${version.startsWith('shadow')} ${path}`
    let entry = parsed.get(key)
    if (entry?.version !== version) {
      const file = ts.createLanguageServiceSourceFile(
        fileName,
        snapshot,
        options ?? ts.ScriptTarget.Latest,
        version,
        false,
        kind,
      )
      parsed.set(key, (entry = { version, file }))
    }
    return entry.file
  }
  return {
    ...ts.createDocumentRegistry(),
    acquireDocumentWithKey: get,
    updateDocumentWithKey: get,
    releaseDocumentWithKey() {},
  }
}

export interface ServiceInput {
  configPath: string
  files: Files
  registry: TS.DocumentRegistry
  config(): TS.ParsedCommandLine
  rootNames(): string[]
  /** Differs whenever a file, the list of files or an option does. */
  version(): string
  /** Grows when files appear or go, so that imports are resolved again. */
  layout(): number
  textOf(path: string): Text | undefined
}

export function createService(input: ServiceInput): TS.LanguageService {
  const { configPath, files, registry } = input
  let layout = input.layout()
  const host: TS.LanguageServiceHost = {
    getProjectVersion: () => input.version(),
    getCompilationSettings: () => input.config().options,
    getProjectReferences: () => input.config().projectReferences,
    getScriptFileNames: () => input.rootNames(),
    getScriptVersion: (path) => input.textOf(path)?.version ?? '',
    getScriptSnapshot(path) {
      const found = input.textOf(path)
      return found && ts.ScriptSnapshot.fromString(found.text)
    },
    getCurrentDirectory: () => dirname(configPath),
    getDefaultLibFileName: (options) => ts.getDefaultLibFilePath(options),
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    fileExists: (path) => files.exists(path),
    readFile: (path) => files.get(path)?.text,
    directoryExists: (path) => ts.sys.directoryExists(path),
    getDirectories: (path) => ts.sys.getDirectories(path),
    readDirectory: (...args) => ts.sys.readDirectory(...args),
    realpath: (path) => ts.sys.realpath?.(path) ?? path,
  }
  const service = ts.createLanguageService(host, registry)
  return {
    ...service,
    getProgram() {
      // A program keeps its failed imports for as long as the importing file is unchanged.
      if (layout !== input.layout()) service.cleanupSemanticCache()
      layout = input.layout()
      return service.getProgram()
    },
  }
}
