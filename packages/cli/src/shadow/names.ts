// Names that a view writes as text, such as the action in `livue.call('save')`.
import { slice, type Code, type Writer } from './writer.js'

/** `action` and `field` say what the name must be. A `target` of `v-loading` is either. */
export type NameKind = 'action' | 'field' | 'target'

/** The generated variable that holds the names of each kind. */
export const HOLDERS: Record<NameKind, string> = {
  action: '$$actions',
  field: '$$fields',
  target: '$$targets',
}

const NOUNS: Record<NameKind, string> = {
  action: 'action',
  field: 'state field',
  target: 'action or state field',
}

const NAMED_BY: [RegExp, NameKind][] = [
  [/^(call|stream|callWithConfirm|runAction|runActionWithConfirm|isCallingAction|runFormSubmit)$/, 'action'],
  [
    /^(get|set|toggle|watch|isDirty|getOriginal|resetProperty|upload|uploadMultiple|removeUpload|cancelUpload|uploadProgressOf)$/,
    'field',
  ],
  [/^(isLoading|loadingAttrs)$/, 'target'],
]

/** What the first argument of a function of `livue` names. */
export const kindNamedBy = (method: string): NameKind | undefined =>
  NAMED_BY.find(([pattern]) => pattern.test(method))?.[1]

/** Writes an expression that reads the name, or the path that it begins. */
export function writeName(writer: Writer, kind: NameKind, code: Code): void {
  const [path = '', first = ''] = /^([a-z_][\w$]*)(?:\.[a-z_][\w$]*)*/i.exec(code.text) ?? []
  const { component } = writer.setting
  // A composable's action has a dot in its name.
  if (!component || !first || code.text.includes('livueHole') || (kind !== 'field' && path !== first))
    return writer.write('$$LiVue.unchecked')
  const lookup = { lacks: `${component.name} has no ${NOUNS[kind]}`, exposure: component.exposure }
  writer.member(HOLDERS[kind], first, slice(code, 0, first.length), lookup)
  for (const { 0: step, index } of path.matchAll(/(?<=\.)[\w$]+/g)) {
    writer.write('?.')
    writer.copy(slice(code, index, index + step.length))
  }
}
