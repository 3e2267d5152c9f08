import type { Rendered } from '../../kernel/render.js'
import type { SplitTemplate } from '../../view/compile/split.js'
import { memoize } from '../../view/memoize.js'

/** Text that suggests a use of Pinia. A false match only costs the browser a small download. */
const MENTION = /\buse(Global)?Store\b|\bstore\s*\(|\bstores\s*[.[]|\.stores?\b/

const scan = memoize((template: SplitTemplate) => ({ mentionsPinia: MENTION.test(template.members) }))

/** Whether the browser needs Pinia for a component: it declares a store, or its code names one. */
export function usesPinia({ run: { memo, effects }, templates }: Rendered): boolean {
  if (memo.stores) return true
  for (const template of templates.values()) if (scan(template).mentionsPinia) return true
  const { js, vueMethods } = effects
  return Boolean(js ?? vueMethods) && MENTION.test([...(js ?? []), ...Object.values(vueMethods ?? {})].join())
}
