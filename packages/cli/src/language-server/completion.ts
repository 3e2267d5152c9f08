import type { CompletionItem, CompletionItemKind } from 'vscode-languageserver'
import { modifiersFor } from '../../../protocol/src/syntax/known-modifiers.js'
import { DIRECTIVES } from '../shadow/known-directives.js'
import { positionInView } from './navigation.js'
import type { Cursor } from './workspace.js'

// The protocol's numbers. Its package is an optional peer, which only the command's entry loads.
const KINDS = { method: 2, variable: 6, class: 7, property: 10, keyword: 14 } as const

const itemsOf = (labels: string[], kind: CompletionItemKind, sortText?: string): CompletionItem[] =>
  labels.map((label) => ({ label, kind, sortText }))

/** Completes a child's tag, a directive or a modifier, from the text of the view before the cursor. */
function completeMarkup({ project }: Cursor, before: string): CompletionItem[] | undefined {
  if (/<livue:[\w-]*$/.test(before))
    return itemsOf(
      project.catalogue.childNames.filter((name) => !/[A-Z]/.test(name)),
      KINDS.class,
    )
  const [, attribute] = /<[\w:.-]+(?:"[^"]*"|'[^']*'|[^"'<>])*\s([^\s"'<>=]+)$/.exec(before) ?? []
  if (!attribute) return undefined
  const [, name = 'on', argument = ''] = /^(?:[vx]-([\w-]+):?|@)([\w:-]*)\./.exec(attribute) ?? []
  if (/^([vx]-|@).*\./.test(attribute))
    return itemsOf(modifiersFor({ name, argument, modifiers: [], isOnComponent: false }), KINDS.keyword)
  return /^v-[\w-]*$/.test(attribute)
    ? itemsOf(
        Object.keys(DIRECTIVES)
          .filter((one) => one !== 'data')
          .map((one) => `v-${one}`),
        KINDS.keyword,
      )
    : undefined
}

function completeCode(cursor: Cursor): CompletionItem[] {
  const { project, file } = cursor
  const at = positionInView(cursor)
  if (!at) return []
  const { locals = [], exposure, spell } = at.segment.lookup ?? {}
  const { entries = [] } =
    project.checked(file.fileName).getCompletionsAtPosition(file.fileName, at.position, {}) ?? {}
  // Anything else is a name of the file round the view, which the browser does not have.
  const members = entries.filter(
    ({ name, kind }) =>
      !name.startsWith('$$') &&
      /^(property|method|getter|var|const|let|function|alias|class|module)$/.test(kind),
  )
  const items = members.map(({ name, kind }) => ({
    label: spell?.(name) ?? name,
    kind: kind === 'method' || exposure?.actions.includes(name) ? KINDS.method : KINDS.property,
    sortText: exposure?.names.includes(name) ? '1' : '2',
  }))
  return [...itemsOf(locals, KINDS.variable, '0'), ...items]
}

export function complete(cursor: Cursor): CompletionItem[] {
  const { project, file, position } = cursor
  const view = project.catalogue.viewsOf(file).findLast((one) => one.offsetOf(position) !== undefined)
  if (!view) return []
  const markup =
    view.language === 'html' && completeMarkup(cursor, view.text.slice(0, view.offsetOf(position)))
  if (markup) return markup
  if (/[\w$]/.test(file.text[position - 1] ?? '')) return completeCode(cursor)
  // `form.` does not parse, so a name stands in for the one that is not typed yet.
  project.files.override(file.fileName, `${file.text.slice(0, position)}name_${file.text.slice(position)}`)
  try {
    return completeCode(cursor)
  } finally {
    project.files.override(file.fileName, file.text)
  }
}
