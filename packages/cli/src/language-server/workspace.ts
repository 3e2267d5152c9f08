import { dirname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Position, Range } from 'vscode-languageserver'
import { Files } from '../project/files.js'
import { Project, findConfig, normalize } from '../project/project.js'
import { ts, type TS } from '../project/typescript.js'
import type { Span } from '../shadow/shadow.js'

export const pathOf = (uri: string): string | undefined =>
  uri.startsWith('file:') ? normalize(fileURLToPath(uri)) : undefined

export const uriOf = (path: string): string => pathToFileURL(path).href

export const rangeOf = (file: TS.SourceFile, { start, end }: Span): Range => ({
  start: file.getLineAndCharacterOfPosition(start),
  end: file.getLineAndCharacterOfPosition(end),
})

/** A position in one of a project's files, as the user has it. */
export interface Cursor {
  project: Project
  file: TS.SourceFile
  position: number
}

/** The projects of the files that an editor has open. */
export class Workspace {
  readonly #projects = new Map<string, Project>()
  readonly #open = new Map<string, string>()

  get openUris(): string[] {
    return [...this.#open.keys()]
  }

  /** Gives a document's text, or with none closes it. */
  update(uri: string, text?: string): void {
    const path = pathOf(uri)
    if (!path) return
    if (text === undefined) this.#open.delete(uri)
    else this.#open.set(uri, text)
    for (const { files } of this.#projects.values()) files.override(path, text)
  }

  reload(): void {
    for (const project of this.#projects.values()) project.reload()
  }

  #projectAt(configPath: string): Project {
    let project = this.#projects.get(configPath)
    if (!project) {
      const files = new Files()
      for (const [uri, text] of this.#open) files.override(pathOf(uri) as string, text)
      this.#projects.set(configPath, (project = new Project(configPath, files)))
    }
    return project
  }

  /** The nearest project that has a file, or one that it refers to. */
  find(uri: string): Omit<Cursor, 'position'> | undefined {
    const path = pathOf(uri)
    const nearest = path && findConfig(dirname(path))
    const configs = new Set(nearest ? [nearest] : [])
    for (const config of configs) {
      const project = this.#projectAt(config)
      const file = project.sources.getProgram()?.getSourceFile(path as string)
      if (file) return { project, file }
      for (const reference of project.config.projectReferences ?? [])
        configs.add(ts.resolveProjectReferencePath(reference))
    }
    return undefined
  }

  cursorAt({
    textDocument,
    position: { line, character },
  }: {
    textDocument: { uri: string }
    position: Position
  }): Cursor | undefined {
    const found = this.find(textDocument.uri)
    const start = found?.file.getLineStarts()[line]
    return found && start !== undefined
      ? { ...found, position: Math.min(start + character, found.file.getLineEndOfPosition(start)) }
      : undefined
  }
}
