import type { Hover, Location, Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver'
import type { Project } from '../project/project.js'
import { ts, type TS } from '../project/typescript.js'
import type { Segment, Span } from '../shadow/shadow.js'
import { rangeOf, uriOf, type Cursor } from './workspace.js'

interface Place extends Span {
  file: TS.SourceFile
  segment?: Segment
}

/** The user's text for a span that TypeScript gives, unless that is generated code. */
function placeOf(project: Project, fileName: string, { start, length }: TS.TextSpan): Place | undefined {
  const span = { start, end: start + length }
  const shadow = project.shadowAt(fileName)
  // A library that only views use, such as Vue, is not among the sources.
  const file =
    project.sources.getProgram()?.getSourceFile(fileName) ??
    project.checked().getProgram()?.getSourceFile(fileName)
  if (!file || project.isViewTypes(fileName)) return undefined
  if (!shadow) return { file, ...span }
  const found = shadow.toSource(span)
  return found && !found.segment.isAnchor ? { file, ...found } : undefined
}

/** The cursor's position in the shadow, if it is in a view's code. The editor's own TypeScript serves the rest. */
export function positionInView({
  project,
  file,
  position,
}: Cursor): { position: number; segment: Segment } | undefined {
  project.checked(file.fileName)
  const [first] = project.shadowAt(file.fileName)?.toGenerated(position) ?? []
  return first?.segment.origin === 'file' ? undefined : first
}

export function hover(cursor: Cursor): Hover | undefined {
  const { project, file } = cursor
  const at = positionInView(cursor)
  const info = at && project.checked(file.fileName).getQuickInfoAtPosition(file.fileName, at.position)
  const place = info && placeOf(project, file.fileName, info.textSpan)
  if (!info || !place) return undefined
  const code = ts.displayPartsToString(info.displayParts).replaceAll('$$LiVue.', '')
  const value = `\`\`\`ts\n${code}\n\`\`\`\n${ts.displayPartsToString(info.documentation)}`.trim()
  return { contents: { kind: 'markdown', value }, range: rangeOf(file, place) }
}

export function definition(cursor: Cursor): Location[] {
  const { project, file } = cursor
  const at = positionInView(cursor)
  const found =
    (at && project.checked(file.fileName).getDefinitionAtPosition(file.fileName, at.position)) ?? []
  return found
    .flatMap(({ fileName, textSpan }) => placeOf(project, fileName, textSpan) ?? [])
    .map((place) => ({ uri: uriOf(place.file.fileName), range: rangeOf(place.file, place) }))
}

const positionsOf = (project: Project, { fileName }: TS.SourceFile, position: number): number[] =>
  project
    .shadowAt(fileName)
    ?.toGenerated(position)
    .map((one) => one.position) ?? [position]

/** The name under the cursor, or why it cannot be renamed. */
export function prepareRename({ project, file, position }: Cursor): Range | string {
  const service = project.checked()
  const [at] = positionsOf(project, file, position)
  const info =
    at === undefined
      ? undefined
      : service.getRenameInfo(file.fileName, at, { allowRenameOfImportPath: false })
  if (!info?.canRename) return info?.localizedErrorMessage ?? 'There is no name here to rename.'
  const isLiVues = service
    .getDefinitionAtPosition(file.fileName, at as number)
    ?.some(({ fileName }) => project.isViewTypes(fileName))
  const place = isLiVues ? undefined : placeOf(project, file.fileName, info.triggerSpan)
  return place ? rangeOf(file, place) : "This name is LiVue's own, and cannot be renamed."
}

/** Every place of a name. A nested view has its own copy of a loop or a script, so each find is followed in turn. */
function placesOfName({ project, file, position }: Cursor): Place[] {
  const service = project.checked()
  const places = new Map<string, Place>()
  const seen = new Set<string>()
  const pending = [{ file, start: position }]
  for (const { file: from, start } of pending) {
    for (const at of positionsOf(project, from, start)) {
      if (seen.has(`${from.fileName} ${at}`)) continue
      const found =
        service.findRenameLocations(from.fileName, at, false, false, {
          providePrefixAndSuffixTextForRename: false,
        }) ?? []
      for (const { fileName, textSpan } of found) {
        seen.add(`${fileName} ${textSpan.start}`)
        const place = placeOf(project, fileName, textSpan)
        if (!place || places.has(`${fileName} ${place.start}`)) continue
        places.set(`${fileName} ${place.start}`, place)
        pending.push(place)
      }
    }
  }
  return [...places.values()]
}

export function rename(cursor: Cursor, name: string): WorkspaceEdit {
  const changes: Record<string, TextEdit[]> = {}
  for (const place of placesOfName(cursor)) {
    const { file, start, end, segment } = place
    const spelled = segment?.lookup?.spell?.(name) ?? name
    const newText = segment?.shorthand ? segment.shorthand(file.text.slice(start, end), spelled) : spelled
    ;(changes[uriOf(file.fileName)] ??= []).push({ range: rangeOf(file, place), newText })
  }
  return { changes }
}
