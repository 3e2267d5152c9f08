import type { WireValue, WireView } from '../../../../protocol/src/wire.js'
import { isLinked } from '../../../../protocol/src/wire/children.js'
import { FirstPaint } from '../../kernel/print.js'
import type { Rendered } from '../../kernel/render.js'

/** Copies a view, outermost part first. A part for which `replace` returns a value is replaced by it. */
function mapParts(value: WireValue, replace: (part: object) => WireValue | void): WireValue {
  if (typeof value !== 'object' || value === null) return value
  const inside = (inner: WireValue): WireValue => mapParts(inner, replace)
  const replaced = replace(value)
  if (replaced) return replaced
  if (Array.isArray(value)) return value.map(inside) as WireView
  if ('l' in value) return { l: value.l.map(inside) }
  return 'n' in value ? { n: value.n, v: inside(value.v) } : value
}

/** A reply may have no view, or under `@Fragment` just a list of named parts. */
function nextView(before: WireView | undefined, sent: WireValue | undefined): WireView | undefined {
  if (Array.isArray(sent)) return sent
  if (!before || !(sent instanceof Object && 'l' in sent)) return before
  const parts = [...sent.l] as { n: string; v: WireValue }[]
  return mapParts(before, (part) => {
    const index = 'n' in part ? parts.findIndex(({ n }) => n === part.n) : -1
    return index === -1 ? undefined : parts.splice(index, 1)[0]
  }) as WireView
}

/** Applies a new render to the displayed tree, in place, as the browser does with a reply. */
export function takeIn(shown: Rendered, rendered: Rendered): void {
  const { run, snapshot } = rendered
  const view = nextView(shown.view, rendered.view)
  const children = new Map<string, Rendered>()
  mapParts(view ?? null, (part) => {
    if (!('c' in part)) return
    const id = part.c as string
    const [kept, sent] = [shown.children.get(id), rendered.children.get(id)]
    if (kept && sent) takeIn(kept, sent)
    const child = kept ?? sent
    if (child) children.set(id, child)
  })
  const templates = new Map([...shown.templates, ...rendered.templates])
  Object.assign(shown, { run, snapshot, view, templates, children })
}

export const withDescendants = (shown: Rendered): Rendered[] => [
  shown,
  ...[...shown.children.values()].flatMap(withDescendants),
]

/** The `held.children` of a request: the children that the browser already has. */
export function heldChildren({ children }: Rendered): Record<string, string | true> {
  const held: Record<string, string | true> = {}
  for (const [id, child] of children) {
    if (isLinked(child.run.memo)) Object.assign(held, { [id]: child.snapshot }, heldChildren(child))
    else held[id] = true
  }
  return held
}

/** Without scope ids, and the attributes and comments that guide the browser's first mount. */
export function markupOf(shown: Rendered, root = shown): string {
  const paint = new FirstPaint(shown.run.exchange)
  const inside = shown === root ? undefined : paint.printInside(root, shown.run.id)
  return (inside ?? paint.print(shown)).replace(
    / data-v-[\da-f]+(-s)?(="")?(?=[ >])| data-livue-(id|snapshot|bind|stand-in|partial|painted|submit|v[\da-f]{8})(="[^"]*")?|<!--([?[\]]?|v-if|teleport \w+|\/?livue:[^>]*)-->/g,
    '',
  )
}

const CHARACTERS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", nbsp: ' ' }

export function textOf(markup: string): string {
  return markup
    .replace(/<(style|script)\b.*?<\/\1>|<!--.*?-->|<(?:[^>"]|"[^"]*")*>/gs, '')
    .replace(/&(amp|lt|gt|quot|#39|nbsp);/g, (_, name: string) => CHARACTERS[name] ?? '')
    .replace(/\s+/g, ' ')
    .trim()
}
