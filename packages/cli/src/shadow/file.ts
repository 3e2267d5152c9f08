import type { Catalogue } from '../analysis/catalogue.js'
import { compileError } from '../analysis/compile-errors.js'
import { classNameOf, settingOf } from '../analysis/setting.js'
import type { View } from '../analysis/view.js'
import { ts, visit, type TS } from '../project/typescript.js'
import { Shadow } from './shadow.js'
import { writeView } from './view.js'
import type { FileContext } from './writer.js'

/** Generated code in place of a range of the file. */
interface Replacement {
  start: number
  end: number
  write(): void
}

/**
 * A view becomes `$$LiVue.view(html, ($$holes) => { its expressions }, [its holes])`. The holes stay
 * where they are, so each keeps the type that it has there.
 */
function replacementsFor(context: FileContext, view: View, isTyped: boolean): Replacement[] {
  const { shadow, catalogue } = context
  const { node, holeRanges } = view
  const setting = settingOf(view, catalogue)
  const mistake = compileError(view, setting)
  if (mistake) {
    const start = view.positionOf(mistake.offset)
    shadow.problems.push({ start, end: start, message: mistake.message })
  }
  if (!isTyped) return []

  let borrowed: string[] = []
  const edges = [node.tag.end, ...holeRanges.flat(), node.end]
  const whole = { source: { start: node.getStart(), end: node.end }, origin: 'file', isAnchor: true } as const
  const between = view.strings.map((_, index): Replacement => {
    const write = (): void => {
      if (index > 0) shadow.write('),')
      else {
        shadow.write(',async($$holes):Promise<void>=>{')
        borrowed = writeView(context, view, setting)
        shadow.write('\n},[')
      }
      if (index < holeRanges.length) return shadow.write('(')
      shadow.write(`${borrowed.join()}]`)
      shadow.write(')', whole)
    }
    return { start: edges[index * 2] as number, end: edges[index * 2 + 1] as number, write }
  })
  return [
    { start: node.getStart(), end: node.getStart(), write: () => shadow.write('$$LiVue.view(', whole) },
    ...between,
  ]
}

/** Names each component class that has no name, so that its views can refer to its type. */
function classNames({ shadow, catalogue }: FileContext, file: TS.SourceFile): Replacement[] {
  const names: Replacement[] = []
  visit(file, (node) => {
    if (!ts.isClassLike(node) || node.name || !catalogue.componentAt(node)) return
    const end = node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ClassKeyword)?.end
    if (end) names.push({ start: end, end, write: () => shadow.write(` ${classNameOf(node)}`) })
  })
  return names
}

/** The shadow of a file, if it has views or registers components. JavaScript gets only the compiler's errors. */
export function shadowOf(file: TS.SourceFile, catalogue: Catalogue): Shadow | undefined {
  const views = catalogue.viewsOf(file)
  const registered = new Map(
    catalogue.registrations.filter((one) => one.file === file).map(({ key, reference }) => [key, reference]),
  )
  if (views.length + registered.size === 0) return undefined
  const isTyped = /\.[cm]?tsx?$/.test(file.fileName)
  const shadow = new Shadow()
  let count = 0
  const context: FileContext = { shadow, catalogue, hoisted: [], unique: () => `$$${++count}` }
  const replacements = [
    ...views.flatMap((view) => replacementsFor(context, view, isTyped)),
    ...(isTyped ? classNames(context, file) : []),
  ]

  let position = 0
  const copyTo = (end: number): void =>
    shadow.write(file.text.slice(position, end), { source: { start: position, end }, origin: 'file' })
  for (const replacement of replacements.sort(
    (one, other) => one.start - other.start || one.end - other.end,
  )) {
    copyTo(replacement.start)
    replacement.write()
    position = replacement.end
  }
  copyTo(file.text.length)
  for (const write of context.hoisted) write()
  if (isTyped && registered.size > 0) {
    const members = [...registered].map(([key, reference]) => `${JSON.stringify(key)}:typeof ${reference}`)
    shadow.write(`\n;declare global{interface $$LiVueChildren{${members.join(';')}}}`)
  }
  return shadow
}
