import type { Rendered } from '../../kernel/render.js'
import type { SplitTemplate } from '../../view/compile/split.js'

/** A false match costs the browser only a small download. */
const MENTION = /\buse(Global)?Store\b|\bstore\s*\(|\bstores\s*[.[]|\.stores?\b/

const checked = new WeakMap<SplitTemplate, boolean>()

function mentionsStores(template: SplitTemplate): boolean {
  let mentions = checked.get(template)
  if (mentions === undefined) checked.set(template, (mentions = MENTION.test(template.members)))
  return mentions
}

/** Whether the browser needs Pinia for a component: it declares a store, or its code names one. */
export function usesStores({ run: { memo, effects }, templates }: Rendered): boolean {
  if (memo.stores) return true
  for (const template of templates.values()) if (mentionsStores(template)) return true
  const { js, vueMethods } = effects
  return Boolean(js ?? vueMethods) && MENTION.test([...(js ?? []), ...Object.values(vueMethods ?? {})].join())
}
